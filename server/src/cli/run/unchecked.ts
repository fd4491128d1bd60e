import { extname } from 'node:path';
import { Tally } from '../tally';

/** The files that a run came upon and could not read as any language, by extension. */
export class UncheckedFiles extends Tally {
  /** Files without an extension count under the empty string. */
  override add(path: string): void {
    super.add(extname(path).toLowerCase());
  }

  summary(): string {
    return this.ranked()
      .map(([extension, count]) => `${count} ${extension || 'without an extension'}`)
      .join(', ');
  }
}
