import { finish, type Work } from '../../../core';
import { Scope, type PlacedBase, type SymbolEntry, type Table } from './scopes';
import { NOTHING, PARTIAL, UNSEEN } from './tables';

/** Characters of the files that one table draws on. The rest count as unseen, so that checking one file stays quick. */
const MAX_LENGTH_REACHED = 3_000_000;

/** Ends a closure that is still being worked out. */
const IN_PROGRESS = { ...NOTHING };

/** Searches tables together with all that they draw on: base classes, wildcard imports, headers. */
export class Closures {
  private readonly closures = new Map<Table, readonly Table[]>();
  private readonly found = new Map<Table, Map<string, readonly SymbolEntry[] | null>>();

  constructor(private readonly tableOf: (base: PlacedBase, holder: Scope) => Table) {}

  /** A member of a class, or of its nearest base that has one; the parts of a module add up instead. */
  find(table: Table, name: string): readonly SymbolEntry[] | undefined {
    if (table === NOTHING) return undefined;
    if (table instanceof Scope) {
      const own = table.names.get(name);
      if (!table.bases || (own && table.kind === 'class')) return own;
    }
    let known = this.found.get(table);
    if (!known) this.found.set(table, (known = new Map()));
    const remembered = known.get(name);
    if (remembered !== undefined) return remembered ?? undefined;
    const parts = this.of(table);
    let entries: readonly SymbolEntry[] | undefined;
    for (const part of parts) {
      const more = part.names.size > 0 ? part.names.get(name) : undefined;
      if (!more) continue;
      entries = entries ? [...entries, ...more] : more;
      if (part instanceof Scope ? part.kind === 'class' : more[0].kind !== 'module') break;
    }
    if (parts.at(-1) !== IN_PROGRESS) known.set(name, entries ?? null);
    return entries;
  }

  /** A table and all that it draws on, nearest first. */
  of(table: Table): readonly Table[] {
    return this.closures.get(table) ?? finish(this.reach(table));
  }

  /** Works out a closure, with a pause after each file in it, since that may have had to be parsed. */
  *reach(table: Table): Work<readonly Table[]> {
    const known = this.closures.get(table);
    if (known) return known;
    const tables = new Set([table]);
    const postponed: Table[] = [];
    let isOptional = false;
    let length = 0;
    let done = 0;
    const add = (base: Table): unknown => tables.add(isOptional && base === UNSEEN ? PARTIAL : base);
    for (const part of tables) {
      if (part instanceof Scope) {
        if (part === part.file.exports) {
          length += part.end;
          yield;
        }
        if (length > MAX_LENGTH_REACHED) break;
        for (const base of part.bases ?? []) {
          const baseTable = this.whileOpen(table, tables, base, part);
          if (base.item.optional && !isOptional) postponed.push(baseTable);
          else add(baseTable);
        }
      } else {
        part.bases().forEach(add);
      }
      // All that an optional base leads to is optional too, so those come last.
      if (++done === tables.size) {
        isOptional = true;
        postponed.splice(0).forEach(add);
      }
    }
    const closure = length > MAX_LENGTH_REACHED ? [...tables, UNSEEN] : [...tables];
    this.closures.set(table, closure);
    return closure;
  }

  /** A base may be named through the very table that it extends, as in `use self::Color::*`. */
  private whileOpen(table: Table, soFar: ReadonlySet<Table>, base: PlacedBase, holder: Scope): Table {
    if (base.item.of.op === 'module') return this.tableOf(base, holder);
    this.closures.set(table, [...soFar, IN_PROGRESS]);
    const baseTable = this.tableOf(base, holder);
    this.closures.delete(table);
    return baseTable;
  }
}
