/**
 * Lists the names of each language's standard library, one source file for each, as grammars/<id>/library.txt.
 * It must not know how a suggestion is ranked.
 */
import { KIND_LETTERS } from '../../../server/src/code/symbols/resolution/library';

export type LibraryKind = keyof typeof KIND_LETTERS;

const HEADER = '# Built by `npm run models`: see language-models/notices/standard-libraries.md.\n';

/** Collects the tables of a library, and writes them in the format that `Library` reads. */
export class LibraryText {
  private readonly tables = new Map<string, { bases: Set<string>; entries: Set<string> }>();

  has(id: string): boolean {
    return this.tables.has(id);
  }

  table(id: string): { bases: Set<string>; entries: Set<string> } {
    if (!this.tables.has(id)) this.tables.set(id, { bases: new Set(), entries: new Set() });
    return this.tables.get(id)!;
  }

  /** `target` is the table of the entry's members, of its type or of its result. */
  add(
    id: string,
    name: string,
    kind: LibraryKind = 'function',
    target?: string,
    parameters: readonly string[] = [],
  ): void {
    if (/[\s,]/.test(name)) return;
    const entry = [name, KIND_LETTERS[kind], target, parameters.join(';').replace(/;+$/, '')].join().replace(/,+$/, '');
    this.table(id).entries.add(entry === `${name},${KIND_LETTERS.function}` ? name : entry);
  }

  addBase(id: string, base: string): void {
    if (base !== id) this.table(id).bases.add(base);
  }

  toString(): string {
    const lines = [...this.tables].map(
      ([id, { bases, entries }]) => `${id}\t${[...bases].join(' ')}\t${[...entries].sort().join(' ')}\n`,
    );
    return HEADER + lines.sort().join('');
  }
}
