import { partName, type Part, type UseRole } from '../extraction/facts';
import type { NameLookup } from '../resolution/name-lookup';
import { Scope, type SymbolEntry, type Table } from '../resolution/scopes';
import { NOTHING } from '../resolution/tables';
import { fitting } from '../resolution/visibility';
import { isKnown, NULL, unionOf, withTypes, type Meaning, type Types, type Evaluator } from './meaning';

/** The members and parts of values, with the type arguments of their owners filled in. */
export class Members {
  private readonly genericBases = new Map<Table, boolean>();

  constructor(
    private readonly inference: Evaluator,
    private readonly resolver: NameLookup,
  ) {}

  named(owner: Meaning, name: string, role: UseRole): Meaning | undefined {
    if (owner.alternatives) {
      const having = owner.alternatives.filter((each) => this.has(each.table, name) || this.isIndexable(each.table));
      return unionOf(having.map((each) => this.named(each, name, role)));
    }
    if (owner.kind === 'parameter' && owner.slot) return owner.slot(name);
    const { closures, file } = this.resolver;
    const found = role === 'label' && this.isContainer(owner.table) ? undefined : closures.find(owner.table, name);
    if (!found) return role === 'label' || this.isOpen(owner.table) ? this.declaredPart(owner, 'index') : undefined;
    const entries = fitting(found, role, file);
    return entries && this.inference.combine(entries, this.typesFor(entries[0], owner));
  }

  part(whole: Meaning, part: Part): Meaning | undefined {
    if (whole.alternatives) {
      const parts = whole.alternatives.map(
        (each) => this.part(each, part) ?? (this.lacks(each, part) ? NULL : undefined),
      );
      return unionOf(parts);
    }
    if (typeof part === 'number') {
      const positions = this.declaredPart(whole, 'positions') ?? whole;
      return positions.slot
        ? positions.slot(part)
        : this.part(whole, this.has(whole.table, partName('index')) ? 'index' : 'item');
    }
    if (this.has(whole.table, partName(part))) return this.declaredPart(whole, part);
    const name = this.resolver.file.source.language.settings.partMethods[part];
    if (name === undefined || !this.has(whole.table, name)) return part === 'awaited' ? whole : undefined;
    const method = this.named(whole, name, 'call');
    if (part === 'call') return method;
    const result = part === 'awaited' ? undefined : this.inference.calls.resultOf(method);
    return part === 'item' && isKnown(result) ? this.declaredPart(result, part) : result;
  }

  /** Whether any key may stand in a literal or a subscript of this type. */
  isIndexable(table: Table): boolean {
    const { index } = this.resolver.file.source.language.settings.partMethods;
    return this.has(table, partName('index')) || (index !== undefined && this.has(table, index));
  }

  /** A library's collection, whose keys are not its members. */
  private isContainer(table: Table): boolean {
    const [index] = this.resolver.closures.find(table, partName('index')) ?? [];
    return index !== undefined && !('scope' in index);
  }

  private isOpen(table: Table): boolean {
    return this.resolver.closures.of(table).some((part) => 'admits' in part);
  }

  /** Whether a member of a union cannot be the one that is taken apart, as a string is not where a callback goes. */
  private lacks({ kind, table }: Meaning, part: Part): boolean {
    return (
      kind === 'function' ||
      !(this.isOpen(table) || this.has(table, partName(typeof part === 'number' ? 'item' : part)))
    );
  }

  private has(table: Table, name: string): boolean {
    return this.resolver.closures.find(table, name) !== undefined;
  }

  private declaredPart(whole: Meaning, part: Part): Meaning | undefined {
    const entries = this.resolver.closures.find(whole.table, partName(part));
    return entries && this.inference.combine(entries, this.typesFor(entries[0], whole));
  }

  /** What the type parameters stand for in the class that declares a member, which may be a base of the owner's. */
  private typesFor({ home }: SymbolEntry, owner: Meaning): Types | undefined {
    if (!home || owner.kind === 'module') return undefined;
    const isOwn = home === owner.table || (home instanceof Scope && !this.hasGenericBase(owner.table));
    const seen = isOwn ? owner : this.viewedAs(home, owner, owner.table, new Set());
    if (home instanceof Scope) return seen?.types;
    return withTypes(undefined, ['Self', ...home.typeParameters!], [() => owner, ...(seen?.typeArguments ?? [])]);
  }

  private hasGenericBase(table: Table): boolean {
    if (!this.genericBases.has(table)) {
      // A trait that an `impl` names passes no arguments to the type's own members.
      const hasOne = (part: Table): boolean =>
        part instanceof Scope && !part.owner && (part.bases ?? []).some(({ item }) => item.of.op === 'generic');
      this.genericBases.set(table, this.resolver.closures.of(table).some(hasOne));
    }
    return this.genericBases.get(table)!;
  }

  private viewedAs(home: Table, meaning: Meaning, table: Table, visited: Set<Table>): Meaning | undefined {
    if (table === home) return meaning;
    if (table === NOTHING || visited.has(table)) return undefined;
    visited.add(table);
    if (!(table instanceof Scope)) {
      // The library does not say how a type's arguments go to its bases.
      for (const part of table.typeParameters ? [] : table.bases()) {
        const found = this.viewedAs(home, meaning, part, visited);
        if (found) return found;
      }
      return undefined;
    }
    for (const { item, scope, offset } of table.bases ?? []) {
      const base = this.inference.evaluate(item.of, { scope, offset, types: meaning.types }, 'type');
      for (const each of base ? (base.alternatives ?? [base]) : []) {
        const found = this.viewedAs(home, each, each.table, visited);
        if (found) return found;
      }
    }
    return undefined;
  }
}
