import { extname } from 'node:path';
import { Tally } from '../tally';

/** Where versions end file names, there are hundreds of extensions, and they would bury the summary. */
const MAX_NAMED = 8;

/** The files that a run came upon and could not read as any language, by extension. */
export class UncheckedFiles extends Tally {
  /** Files without an extension count under the empty string. */
  override add(path: string): void {
    super.add(extname(path).toLowerCase());
  }

  summary(): string {
    const ranked = this.ranked();
    const named = ranked
      .slice(0, MAX_NAMED)
      .map(([extension, count]) => `${count} ${extension || 'without an extension'}`);
    const others = ranked.slice(MAX_NAMED).reduce((sum, [, count]) => sum + count, 0);
    return [...named, ...(others > 0 ? [`${others} more`] : [])].join(', ');
  }
}
