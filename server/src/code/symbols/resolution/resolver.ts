import { lastName, UNKNOWN, type Expression, type Kind, type Role } from '../extraction/facts';
import type { Modules } from '../modules/modules';
import { Closures } from './closures';
import type { FileScopes } from './file-scopes';
import { Binding, classAround, Scope, type PlacedBase, type Site } from './scopes';
import { merged, NOTHING, unseen, UNSEEN, type Entry, type Table } from './tables';
import { fitting, inheritsNames, isType, visibleAmong } from './visibility';

/** Aliases, imports and assignments that lead to one another. Keeps a long chain inside the stack. */
const MAX_CHAIN = 200;

/** What an expression stands for. */
export interface Meaning {
  readonly kind: Kind;
  /** Its members; for a function, those of its result. */
  readonly table: Table;
}

const CIRCULAR: Meaning = { kind: 'type', table: UNSEEN };

/** Finds what names and expressions mean. It remembers its answers, so it lasts until a file changes. */
export class Resolver {
  readonly closures = new Closures((base, holder) => this.baseTable(base, holder));
  private readonly meanings = new Map<Entry, Meaning | undefined>();
  private readonly unions = new Map<readonly Entry[], Table>();
  private readonly outsides = new Map<FileScopes, Table>();
  private chain = 0;

  constructor(
    readonly file: FileScopes,
    readonly modules: Modules,
  ) {}

  /** The declarations that a name refers to at an offset. With a role, only those that can play it. */
  lookup(name: string, from: Scope, at: number, role?: Role): readonly Entry[] | undefined {
    const { file } = from;
    let inFunction = false;
    for (let scope: Scope | undefined = from; scope; scope = scope.sealed ? undefined : scope.parent) {
      const own = scope.names.get(name);
      let entries: readonly Entry[] | undefined = own && visibleAmong(own, scope, at, inFunction);
      // A file's own package hides what it imports by wildcard.
      if (!scope.parent) entries ??= this.closures.find(this.outside(file), name);
      if (inheritsNames(scope) && (!entries || entries[0].kind === 'module' || isForward(entries[0]))) {
        entries = (own && !entries ? undefined : this.closures.find(scope, name)) ?? entries;
      }
      if (entries && role) entries = fitting(entries, role, file);
      if (entries) return entries;
      inFunction ||= scope.kind === 'function';
    }
    const entries = this.closures.find(file.source.language.library.names, name);
    return entries && role ? fitting(entries, role, file) : entries;
  }

  /** The package that a file belongs to without importing it. */
  outside(file: FileScopes): Table {
    let table = this.outsides.get(file);
    if (!table) this.outsides.set(file, (table = this.modules.surroundings(file)));
    return table;
  }

  evaluate(expression: Expression, site: Site, role: Role): Meaning | undefined {
    if (this.chain > MAX_CHAIN) return undefined;
    this.chain++;
    const meaning = this.evaluateStep(expression, site, role);
    this.chain--;
    return meaning;
  }

  /** The table in which the members of an expression are looked up. */
  membersOf(expression: Expression, site: Site): Meaning | undefined {
    const meaning = expression === UNKNOWN ? undefined : this.evaluate(expression, site, 'receiver');
    return meaning?.kind === 'function' || meaning === CIRCULAR ? undefined : meaning;
  }

  meaningOf(entry: Entry): Meaning | undefined {
    if (this.meanings.has(entry)) return this.meanings.get(entry);
    this.meanings.set(entry, CIRCULAR);
    const meaning = entry instanceof Binding ? this.meaningOfBinding(entry) : meaningWith(entry.kind, entry.table());
    this.meanings.set(entry, meaning);
    return meaning;
  }

  private evaluateStep(expression: Expression, site: Site, role: Role): Meaning | undefined {
    const { scope, offset } = site;
    switch (expression.op) {
      case 'name':
        return this.combine(this.lookup(expression.name, scope, offset + expression.start, expression.role ?? role));
      case 'member': {
        const table = this.membersOf(expression.of, site)?.table;
        const entries = table && this.closures.find(table, expression.name);
        return this.combine(entries && fitting(entries, expression.role ?? role, scope.file));
      }
      case 'call': {
        const callee = this.evaluate(expression.of, site, 'call');
        return callee?.kind === 'function' || callee?.kind === 'class' ? instance(callee.table) : undefined;
      }
      case 'instance': {
        const type = this.evaluate(expression.of, site, 'type');
        const namesType = type && (isType(type) || expression.of.op === 'self' || expression.of.op === 'literal');
        return namesType && type !== CIRCULAR ? instance(type.table) : undefined;
      }
      case 'pointee': {
        const pointer = this.membersOf(expression.of, site);
        return pointer && !this.closures.find(pointer.table, expression.overload) ? pointer : undefined;
      }
      case 'literal': {
        const entries = this.closures.find(scope.file.source.language.library.names, expression.type);
        return instance(this.combine(entries?.filter(isType))?.table);
      }
      case 'self':
        return instance(this.selfTable(scope));
      case 'scope': {
        const table = scope.file.scopeAt.get(offset + expression.start);
        return meaningWith(table?.kind === 'object' ? 'variable' : 'class', table);
      }
      case 'module':
        return meaningWith('module', this.modules.table(expression.specifier, scope));
      case 'thisModule':
        return meaningWith('module', moduleAround(scope));
      case 'parentModule': {
        const { parent } = moduleAround(scope);
        return meaningWith('module', parent ? moduleAround(parent) : this.modules.table('super', scope));
      }
      case 'expansion':
      case 'unknown':
        return undefined;
    }
  }

  private meaningOfBinding(binding: Binding): Meaning | undefined {
    const { kind, name, declaration, scope } = binding;
    const { value, annotated } = declaration;
    if (kind === 'import') return this.evaluate(value, binding, 'import');
    if (kind === 'class' || kind === 'type' || kind === 'module') {
      const body = this.evaluate(value, binding, 'type');
      if (body === CIRCULAR || !body) return body;
      return { kind, table: merged([body.table, ...this.extensionsOf(binding)]) };
    }
    const { assignmentChangesType } = scope.file.source.language.settings;
    if (assignmentChangesType && scope.file.written.has(name) && !annotated) return undefined;
    const meaning = this.evaluate(value, binding, 'value');
    if (kind === 'function' || kind === 'method') return meaningWith('function', meaning?.table);
    return meaning === CIRCULAR ? undefined : meaning;
  }

  /** A name with several declarations has the members of all of them, and is unknown if one of them is. */
  combine(entries: readonly Entry[] | undefined): Meaning | undefined {
    if (!entries || entries.length === 0) return undefined;
    if (entries.length === 1) return this.meaningOf(entries[0]);
    const tables = new Set<Table>();
    let first: Meaning | undefined;
    for (const entry of entries) {
      const meaning = isForward(entry) ? CIRCULAR : this.meaningOf(entry);
      if (meaning === CIRCULAR) continue;
      first ??= meaning;
      if (!meaning || (meaning.kind === 'function') !== (first!.kind === 'function')) return undefined;
      tables.add(meaning.table);
    }
    if (!first || tables.size === 1) return first;
    if (!this.unions.has(entries)) this.unions.set(entries, merged([...tables]));
    return { kind: first.kind, table: this.unions.get(entries)! };
  }

  private baseTable(base: PlacedBase, holder: Scope): Table {
    const { of, only } = base.item;
    if (of.op === 'expansion') return { ...NOTHING, expands: lastName(of.of) ?? '' };
    const meaning = this.evaluate(of, base, holder.kind === 'class' ? 'type' : 'import');
    if (meaning && meaning !== CIRCULAR && meaning.kind !== 'function') return meaning.table;
    return only ? unseen(only) : UNSEEN;
  }

  private selfTable(from: Scope): Table | undefined {
    const scope = classAround(from);
    return scope?.owner ? this.evaluate(scope.owner.item, scope.owner, 'type')?.table : scope;
  }

  /** The members that are defined outside a type: in its own file, in its package, or in the file under check. */
  private extensionsOf({ name, scope }: Binding): Scope[] {
    const files = new Set([scope.file, this.file]);
    for (const mate of this.closures.of(this.outside(scope.file))) if (mate instanceof Scope) files.add(mate.file);
    return [...files].flatMap((file) => file.extensions.get(name) ?? []);
  }
}

function moduleAround(from: Scope): Scope {
  let scope = from;
  while (scope.kind !== 'module' && scope.parent) scope = scope.parent;
  return scope;
}

function meaningWith(kind: Kind, table: Table | undefined): Meaning | undefined {
  return table && { kind, table };
}

function instance(table: Table | undefined): Meaning | undefined {
  return meaningWith('variable', table);
}

function isForward(entry: Entry): boolean {
  return entry instanceof Binding && entry.kind === 'class' && entry.declaration.value === UNKNOWN;
}
