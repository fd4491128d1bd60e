import { finish, type Work } from '../../../core/work';
import { lastName, UNKNOWN, type Base, type Expression, type Kind, type Role } from '../extraction/facts';
import { misfit } from '../language-settings';
import type { Modules } from '../modules/modules';
import { Binding, classAround, Scope, type FileScopes, type Placed, type Site } from './scopes';
import { merged, NOTHING, PARTIAL, unseen, UNSEEN, type Entry, type Table } from './tables';

/** Aliases, imports and assignments that lead to one another. Keeps a long chain inside the stack. */
const MAX_CHAIN = 200;
/** Characters of the files that one table draws on. The rest count as unseen, so that checking one file stays quick. */
const MAX_LENGTH_REACHED = 3_000_000;

/** What an expression stands for. */
export interface Meaning {
  readonly kind: Kind;
  /** Its members; for a function, those of its result. */
  readonly table: Table;
}

const CIRCULAR: Meaning = { kind: 'type', table: UNSEEN };

/** Finds what names and expressions mean. It remembers its answers, so it lasts for one check only. */
export class Resolver {
  private readonly closures = new Map<Table, readonly Table[]>();
  private readonly found = new Map<Table, Map<string, readonly Entry[] | undefined>>();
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
      if (!scope.parent) entries ??= this.find(this.outside(file), name);
      if (inheritsNames(scope) && (!entries || entries[0].kind === 'module' || isForward(entries[0]))) {
        entries = (own && !entries ? undefined : this.find(scope, name)) ?? entries;
      }
      if (entries && role) entries = fitting(entries, role, file);
      if (entries) return entries;
      inFunction ||= scope.kind === 'function';
    }
    const entries = this.find(this.libraryNames(file), name);
    return entries && role ? fitting(entries, role, file) : entries;
  }

  /** The package that a file belongs to without importing it. */
  outside(file: FileScopes): Table {
    let table = this.outsides.get(file);
    if (!table) this.outsides.set(file, (table = this.modules.surroundings(file)));
    return table;
  }

  /** A member of a class, or of its nearest base that has one; the parts of a module add up instead. */
  find(table: Table, name: string): readonly Entry[] | undefined {
    const own = table.names.get(name);
    if (table instanceof Scope && (!table.bases || (own && table.kind === 'class'))) return own;
    let known = this.found.get(table);
    if (!known) this.found.set(table, (known = new Map()));
    if (known.has(name)) return known.get(name);
    let entries: readonly Entry[] | undefined;
    for (const part of this.closure(table)) {
      const more = part.names.get(name);
      if (!more) continue;
      entries = entries ? [...entries, ...more] : more;
      if (part instanceof Scope ? part.kind === 'class' : more[0].kind !== 'module') break;
    }
    if (this.closures.get(table)?.at(-1) !== IN_PROGRESS) known.set(name, entries);
    return entries;
  }

  /** A table and all that it draws on, nearest first. */
  closure(table: Table): readonly Table[] {
    if (!this.closures.has(table)) finish(this.reach(table));
    return this.closures.get(table)!;
  }

  /** Works out a closure, with a pause after each file that has to be read for it. */
  *reach(table: Table): Work<void> {
    if (this.closures.has(table)) return;
    if (this.chain > MAX_CHAIN) return void this.closures.set(table, [table, UNSEEN]);
    // A base may be named through the very scope that it extends, as in `use self::Color::*`.
    this.closures.set(table, [table, IN_PROGRESS]);
    const tables = new Set([table]);
    const optional: Table[] = [];
    let isOptional = false;
    let length = 0;
    const add = (base: Table): unknown => tables.add(isOptional && base === UNSEEN ? PARTIAL : base);
    let done = 0;
    for (const part of tables) {
      if (part instanceof Scope && part === part.file.exports) length += part.end;
      if (length > MAX_LENGTH_REACHED) {
        tables.add(UNSEEN);
        break;
      }
      const parsed = this.modules.filesParsed;
      this.chain++;
      if (!(part instanceof Scope)) part.bases().forEach(add);
      for (const base of (part instanceof Scope && part.bases) || []) {
        if (base.item.of.op !== 'module') this.closures.set(table, [...tables, IN_PROGRESS]);
        const baseTable = this.baseTable(base, part as Scope);
        if (base.item.optional && !isOptional) optional.push(baseTable);
        else add(baseTable);
      }
      this.chain--;
      // All that an optional base leads to is optional too, so those come last.
      if (++done === tables.size) {
        isOptional = true;
        optional.splice(0).forEach(add);
      }
      if (this.modules.filesParsed !== parsed) yield;
    }
    this.closures.set(table, [...tables]);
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
        return this.combine(this.lookup(expression.name, scope, offset + expression.start, role));
      case 'member': {
        const table = this.membersOf(expression.of, site)?.table;
        const entries = table && this.find(table, expression.name);
        return this.combine(entries && fitting(entries, role, scope.file));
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
        return pointer && !this.find(pointer.table, expression.overload) ? pointer : undefined;
      }
      case 'literal':
        return instance(this.combine(this.find(this.libraryNames(scope.file), expression.type)?.filter(isType))?.table);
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
      if (
        !meaning ||
        (first && meaning !== CIRCULAR && (meaning.kind === 'function') !== (first.kind === 'function'))
      ) {
        return undefined;
      }
      if (meaning === CIRCULAR) continue;
      first ??= meaning;
      tables.add(meaning.table);
    }
    if (!first || tables.size === 1) return first;
    if (!this.unions.has(entries)) this.unions.set(entries, merged([...tables]));
    return { kind: first.kind, table: this.unions.get(entries)! };
  }

  private baseTable(base: Placed<Omit<Base, 'fact'>>, holder: Scope): Table {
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

  private extensionsOf({ name, scope }: Binding): Scope[] {
    const mates = this.closure(this.outside(scope.file)).flatMap((table) => (table instanceof Scope ? table.file : []));
    return [...new Set([scope.file, this.file, ...mates])].flatMap((file) => file.extensions.get(name) ?? []);
  }

  private libraryNames(file: FileScopes): Table {
    return file.source.language.library.names;
  }
}

const IN_PROGRESS = { ...NOTHING };

/** Whether the names of a scope's bases can be used bare inside it. */
export function inheritsNames(scope: Scope): boolean {
  if (!scope.bases) return false;
  return (scope.kind !== 'class' && scope.kind !== 'object') || scope.file.source.language.settings.implicitMembers;
}

/** Those of a name's declarations in one scope that a bare use of it can mean. */
export function visibleAmong(
  bindings: readonly Binding[],
  scope: Scope,
  at: number,
  inFunction: boolean,
): readonly Binding[] | undefined {
  const { orderedLocals, implicitMembers, classVariablesHidden } = scope.file.source.language.settings;
  if (scope.isLocal) {
    if (!orderedLocals) return bindings;
    const latest = bindings.findLast((binding) => binding.kind !== 'variable' || binding.visibleFrom <= at);
    return latest && (bindings.length === 1 ? bindings : [latest]);
  }
  if (implicitMembers || (scope.kind !== 'class' && scope.kind !== 'object')) return bindings;
  const visible = bindings.filter(({ kind }) =>
    classVariablesHidden && inFunction ? kind === 'type' : kind !== 'field' && kind !== 'method',
  );
  return visible.length > 0 ? visible : undefined;
}

/** The entries that suit a role best. */
function fitting(entries: readonly Entry[], role: Role, file: FileScopes): readonly Entry[] | undefined {
  const { settings } = file.source.language;
  const cost = (entry: Entry): number => misfit(settings, role, entry.kind);
  if (entries.every(({ kind }) => kind === entries[0].kind)) return cost(entries[0]) < Infinity ? entries : undefined;
  const possible = entries.filter((entry) => cost(entry) < Infinity);
  // A type's name may also be that of a value, such as the object that holds its static members.
  const best =
    role === 'import' ? [] : possible.filter((entry) => (role === 'type' ? isType(entry) : entry.kind !== 'type'));
  return best.length > 0 ? best : possible.length > 0 ? possible : undefined;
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

function isType({ kind }: Entry | Meaning): boolean {
  return kind === 'class' || kind === 'type';
}

function isForward(entry: Entry): boolean {
  return entry instanceof Binding && entry.kind === 'class' && entry.declaration.value === UNKNOWN;
}
