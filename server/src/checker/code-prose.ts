import { maskComment, regionsOf, type Region, type CommentScanner, stringPassages } from '../code';
import { countBefore, detached, editBetween, shiftPassage, type Passage, type Span, type Work } from '../core';
import { emptyExtract, type Extract, type Extractor, withoutListings, plainPassages } from '../prose';

const REGIONS_PER_STEP = 500;
/** On either side of a part that is extracted alone. */
const NEAR_REGIONS = 4;

/** It keeps no old version of the file alive. */
interface ReadRegion extends Pick<Region, 'kind' | 'delimiter' | 'opensWithName' | 'text'> {
  readonly passages: readonly Passage[];
}

/** The prose of a source file: `code` finds and masks its comments, and `prose` reads them as plain text. */
export class CodeProseExtractor implements Extractor {
  /** The regions of the last version that was read whole, in order. */
  private last: readonly ReadRegion[] = [];
  private starts: readonly number[] = [];
  private text = '';

  constructor(private readonly scanner: CommentScanner) {}

  *extract(text: string, near?: Span): Work<Extract> {
    if (near) return this.extractNear(text, near);
    const extract = emptyExtract();
    const recall = recaller(this.last);
    const regions: ReadRegion[] = [];
    const starts: number[] = [];
    for (const region of regionsOf(text, this.scanner)) {
      const read = recall(region) ?? readRegion(region);
      for (const passage of read.passages) extract.passages.push(shiftPassage(passage, region.start));
      starts.push(region.start);
      if (regions.push(read) % REGIONS_PER_STEP === 0) yield;
    }
    [this.last, this.starts, this.text] = [regions, starts, text];
    return extract;
  }

  /** Takes up the scan at a region that lies before all that has changed. */
  private extractNear(text: string, near: Span): Extract {
    const unchanged = Math.min(editBetween(this.text, text).start, near.start);
    const first = countBefore(this.starts, (start) => start < unchanged) - 1 - NEAR_REGIONS;
    const extract = emptyExtract();
    const recall = recaller(this.last, Math.max(0, first));
    let beyond = 0;
    for (const region of regionsOf(text, this.scanner, this.starts[first])) {
      if (region.start > near.end && ++beyond > NEAR_REGIONS) break;
      const { passages } = recall(region) ?? readRegion(region);
      for (const passage of passages) extract.passages.push(shiftPassage(passage, region.start));
    }
    return extract;
  }
}

/** Finds regions again. Most follow the one found before, and comparing a text costs less than hashing it. */
function recaller(known: readonly ReadRegion[], next = 0): (region: Region) => ReadRegion | undefined {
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
