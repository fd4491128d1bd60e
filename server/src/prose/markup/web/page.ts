/**
 * Readers for HTML, and for the components and templates that are written in it.
 * They must not parse a script: they only say where it is.
 */
import { asBreak, type Work } from '../../../core';
import { emptyExtract, type Extract, type Extractor } from '../extract';
import { listingOf } from '../fence';
import { ElementReader } from './element-reader';
import { maskDoubleBraces, maskSingleBraces } from './templates';

export type PageFlavour = 'html' | 'vue' | 'svelte' | 'astro' | 'jsx';

/** A static site's settings for the page, or Astro's script. */
const FRONT_MATTER = /^(\s*---[ \t]*(?=[\r\n]))([^]*?[\r\n])---/;

/** The text of a page or of a component. An end tag far below changes how a start tag reads, so it is read whole. */
export class PageExtractor implements Extractor {
  private last: { readonly text: string; readonly extract: Extract } | undefined;

  constructor(private readonly flavour: PageFlavour) {}

  *extract(text: string): Work<Extract> {
    if (this.last?.text !== text) this.last = { text, extract: yield* readPage(text, this.flavour) };
    return this.last.extract;
  }
}

export function* readPage(text: string, flavour: PageFlavour): Work<Extract> {
  const extract = emptyExtract();
  const [head = '', opening = '', script = ''] = FRONT_MATTER.exec(text) ?? [];
  if (head && flavour === 'astro') {
    const body = { start: opening.length, end: opening.length + script.length };
    extract.fences.push({ ...listingOf(text, { start: 0, end: head.length }, body, 'ts'), isSource: true });
  }
  const mask = flavour === 'html' || flavour === 'vue' ? maskDoubleBraces : maskSingleBraces;
  yield* new ElementReader(asBreak(head) + mask(text.slice(head.length)), flavour !== 'html', extract).read();
  extract.passages.sort((a, b) => a.start - b.start);
  return extract;
}
