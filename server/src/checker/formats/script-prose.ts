import { shiftPassage, type Work } from '../../core';
import type { Extract, Extractor } from '../../prose';
import { CodeProseExtractor } from '../code-prose';
import type { Engines } from '../engines';

/** Adds to the text of a component the comments and strings of its scripts and styles. */
export class ScriptProseExtractor implements Extractor {
  /** By a block's number and language. */
  private readonly scripts = new Map<string, CodeProseExtractor>();

  constructor(
    private readonly engines: Engines,
    private readonly document: Extractor,
  ) {}

  *extract(text: string): Work<Extract> {
    const extract = yield* this.document.extract(text);
    const sources = extract.fences.filter(({ isSource }) => isSource);
    if (sources.length === 0) return extract;
    const passages = [...extract.passages];
    for (const [index, { start, text, tag, body }] of sources.entries()) {
      const scanner = this.engines.scannerNamed(tag);
      if (!scanner) continue;
      const key = `${index} ${tag}`;
      if (!this.scripts.has(key)) this.scripts.set(key, new CodeProseExtractor(scanner));
      const script = yield* this.scripts.get(key)!.extract(text.slice(body!.start, body!.end));
      for (const passage of script.passages) passages.push(shiftPassage(passage, start + body!.start));
    }
    return { ...extract, passages: passages.sort((a, b) => a.start - b.start) };
  }
}
