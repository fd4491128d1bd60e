import { maskComment, regionsOf, type Region, type CommentScanner, stringPassages } from '../code';
import { detached, shiftPassage, type Passage, type Work } from '../core';
import { emptyExtract, type Extract, type Extractor, withoutListings, plainPassages } from '../prose';

const REGIONS_PER_STEP = 500;

/** It keeps no old version of the file alive. */
interface ReadRegion extends Pick<Region, 'kind' | 'delimiter' | 'opensWithName' | 'text'> {
  readonly passages: readonly Passage[];
}

/** The prose of a source file: `code` finds and masks its comments, and `prose` reads them as plain text. */
export class CodeProseExtractor implements Extractor {
  /** The regions of the last version, in order. */
  private last: readonly ReadRegion[] = [];

  constructor(private readonly scanner: CommentScanner) {}

  *extract(text: string): Work<Extract> {
    const extract = emptyExtract();
    const recall = recaller(this.last);
    const regions: ReadRegion[] = [];
    for (const region of regionsOf(text, this.scanner)) {
      const read = recall(region) ?? readRegion(region);
      for (const passage of read.passages) extract.passages.push(shiftPassage(passage, region.start));
      if (regions.push(read) % REGIONS_PER_STEP === 0) yield;
    }
    this.last = regions;
    return extract;
  }
}

/** Finds regions again. Most follow the one found before, and comparing a text costs less than hashing it. */
function recaller(known: readonly ReadRegion[]): (region: Region) => ReadRegion | undefined {
  let next = 0;
  let indexes: Map<string, number> | undefined;
  return (region) => {
    const isAt = (index: number): boolean => index < known.length && isSame(known[index], region);
    let index = next;
    if (!isAt(index)) {
      index = (indexes ??= new Map(known.map(({ text }, at) => [text, at]))).get(region.text) ?? Infinity;
    }
    if (!isAt(index)) return undefined;
    next = index + 1;
    return known[index];
  };
}

function isSame(read: ReadRegion, { kind, delimiter, opensWithName, text }: Region): boolean {
  return (
    read.kind === kind && read.delimiter === delimiter && read.opensWithName === opensWithName && read.text === text
  );
}

function readRegion(region: Region): ReadRegion {
  const { kind, delimiter, opensWithName, text } = region;
  const passages =
    kind === 'comment' || kind === 'docstring'
      ? withoutListings(plainPassages(maskComment(region), 'comment'), text)
      : stringPassages(region);
  return { kind, delimiter, opensWithName, text: detached(text), passages };
}
