import { maskComment } from '../code/comments/comment-text';
import { regionsOf, type Region } from '../code/comments/regions';
import type { Scanner } from '../code/comments/scanner';
import { stringPassages } from '../code/comments/string-text';
import { detached } from '../core/masks';
import { shiftPassage, type Passage } from '../core/passage';
import type { Work } from '../core/work';
import { emptyExtract, type Extract, type Extractor } from '../prose/markup/extract';
import { plainPassages } from '../prose/markup/plain-text';

const REGIONS_PER_STEP = 500;

/** The prose of a source file: `code` finds and masks its comments, and `prose` reads them as plain text. */
export class CodeProseExtractor implements Extractor {
  /** By the source of each region of the last version. The stored key is reused, as it keeps no old text alive. */
  private known = new Map<string, { readonly key: string; readonly passages: readonly Passage[] }>();

  constructor(private readonly scanner: Scanner) {}

  *extract(text: string): Work<Extract> {
    const extract = emptyExtract();
    const known: typeof this.known = new Map();
    let count = 0;
    for (const region of regionsOf(text, this.scanner)) {
      const key = `${region.kind} ${region.opensWithName} ${region.text}`;
      const entry = known.get(key) ?? this.known.get(key) ?? { key: detached(key), passages: passagesOf(region) };
      known.set(entry.key, entry);
      for (const passage of entry.passages) extract.passages.push(shiftPassage(passage, region.start));
      if (++count % REGIONS_PER_STEP === 0) yield;
    }
    this.known = known;
    return extract;
  }
}

function passagesOf(region: Region): Passage[] {
  return region.kind === 'string' ? stringPassages(region) : plainPassages(maskComment(region), 'comment');
}
