/**
 * Works out what expressions are from the types that are declared. Whatever it cannot follow is unknown, never wrong.
 * It must not know syntax trees, or which names are suggested.
 */
import { lastName, partName, UNKNOWN, type Expression, type Kind, type UseRole } from '../extraction/facts';
import type { NameLookup } from '../resolution/name-lookup';
import {
  Binding,
  classAround,
  Scope,
  type PlacedBase,
  type SymbolEntry,
  type ExternalEntry,
  type Table,
} from '../resolution/scopes';
import { merged, NOTHING, unseen, UNSEEN } from '../resolution/tables';
import { isForward, isType } from '../resolution/visibility';
import { Calls } from './calls';
import {
  asKind,
  CIRCULAR,
  deferred,
  functionOf,
  isKnown,
  NULL,
  unionOf,
  withTypes,
  type Deferred,
  type Meaning,
  type TypedSite,
  type Types,
  type Evaluator,
} from './meaning';
import { Members } from './members';

/** Aliases, imports and assignments that lead to one another. Keeps a long chain inside the stack. */
const MAX_CHAIN = 150;
/** For one expression. Generic aliases can double the work at each step of a chain. */
const MAX_STEPS = 20_000;

export class Inference implements Evaluator {
  readonly members: Members;
  readonly calls: Calls;
  private readonly meanings = new Map<SymbolEntry, Meaning | undefined>();
  private readonly unions = new Map<readonly SymbolEntry[], Meaning | undefined>();
  /** The last value of each call, with the offset of its fragment, since two fragments may share their facts. */
  private readonly results = new Map<Expression, { readonly offset: number; readonly meaning: Meaning | undefined }>();
  private readonly expanding = new Set<SymbolEntry>();
  private chain = 0;
  private steps = 0;

  constructor(private readonly resolver: NameLookup) {
    this.members = new Members(this, resolver);
    this.calls = new Calls(this, resolver);
  }

  evaluate(expression: Expression, site: TypedSite, role: UseRole): Meaning | undefined {
    if (this.chain === 0) this.steps = 0;
    if (this.chain > MAX_CHAIN || this.steps++ > MAX_STEPS) return undefined;
    this.chain++;
    const meaning = this.evaluateStep(expression, site, role);
    this.chain--;
    return meaning;
  }

  /** An expression as something whose members can be looked up. */
  receiver(expression: Expression, site: TypedSite): Meaning | undefined {
    const meaning = expression === UNKNOWN ? undefined : this.evaluate(expression, site, 'receiver');
    return isKnown(meaning) && meaning.kind !== 'function' ? meaning : undefined;
  }

  /** `types` are those of the receiver, for a member of a generic type. */
  meaningOf(entry: SymbolEntry, types?: Types): Meaning | undefined {
    if (types) return this.readEntry(entry, types);
    if (this.meanings.has(entry)) return this.meanings.get(entry);
    this.meanings.set(entry, CIRCULAR);
    const meaning = this.readEntry(entry, undefined);
    this.meanings.set(entry, meaning);
    return meaning;
  }

  /** A name with several declarations may be any of them. A declared type covers the assignments beside it. */
  combine(entries: readonly SymbolEntry[] | undefined, types?: Types): Meaning | undefined {
    if (!entries || entries.length === 0) return undefined;
    if (entries.length === 1) return this.meaningOf(entries[0], types);
    if (!types && this.unions.has(entries)) return this.unions.get(entries);
    const isAnnotated = (entry: SymbolEntry): boolean =>
      entry instanceof Binding && entry.declaration.annotated === true;
    const isCovered = (entry: SymbolEntry): boolean =>
      entry instanceof Binding && /^(variable|field)$/.test(entry.kind) && !isAnnotated(entry);
    const hasType = entries.some(isAnnotated);
    const meanings = entries
      .filter((entry) => !isForward(entry))
      .map((entry) => this.meaningOf(entry, types) ?? (hasType && isCovered(entry) ? NULL : undefined));
    const union = unionOf(meanings);
    if (!types && !meanings.includes(CIRCULAR)) this.unions.set(entries, union);
    return union;
  }

  baseTable(base: PlacedBase, holder: Scope): Table {
    const { of, only } = base.item;
    if (of.op === 'expansion') return { ...NOTHING, expands: lastName(of.of) ?? '' };
    const meaning = this.evaluate(of, base, holder.kind === 'class' ? 'type' : 'import');
    if (meaning === NULL && holder.kind === 'class') return NOTHING;
    if (isKnown(meaning) && meaning.kind !== 'function') return meaning.table;
    return only ? unseen(only) : UNSEEN;
  }

  /** A value of the type that an expression names. */
  instanceOf(expression: Expression, site: TypedSite): Meaning | undefined {
    const type = withoutNamespaces(this.evaluate(expression, site, 'type'));
    return type && (isType(type) || type.kind === 'function') ? asKind('variable', type) : undefined;
  }

  private evaluateStep(expression: Expression, site: TypedSite, role: UseRole): Meaning | undefined {
    const { resolver, members } = this;
    const { scope, offset } = site;
    const { file } = scope;
    const kind = role === 'type' ? 'type' : 'variable';
    switch (expression.op) {
      case 'name': {
        const { name, start } = expression;
        const argument = role === 'type' ? site.types?.get(name) : undefined;
        if (argument) return asKind('type', argument());
        return this.combine(resolver.lookup(name, scopeAt(site, start), offset + start, expression.role ?? role));
      }
      case 'typeVariable':
        return asKind(kind, site.types?.get(expression.name)?.());
      case 'member': {
        const receiver = this.receiver(expression.of, site);
        const member = receiver && members.named(receiver, expression.name, expression.role ?? role);
        return expression.role === 'label' ? asKind(kind, member) : member;
      }
      case 'part': {
        const whole = this.evaluate(expression.of, site, 'value');
        return isKnown(whole) ? asKind(kind, members.part(whole, expression.part)) : undefined;
      }
      case 'call':
      case 'parameters': {
        const known = site.types ? undefined : this.results.get(expression);
        if (known?.offset === offset) return known.meaning;
        const meaning = this.calls.evaluate(expression, site);
        if (!site.types) this.results.set(expression, { offset, meaning });
        return meaning;
      }
      case 'function':
        return functionOf(expression, site);
      case 'instance':
        return asKind(kind, this.instanceOf(expression.of, site));
      case 'typeof': {
        const value = this.evaluate(expression.of, site, 'value');
        return value?.kind === 'class' ? undefined : asKind(kind, value);
      }
      case 'generic':
        return this.instantiate(expression.of, this.instancesOf(expression.items, site), site, role);
      case 'union':
        return unionOf(expression.items.map((item) => this.evaluate(item, site, role)));
      case 'tuple':
        return this.tupleOf(expression.items, site, role);
      case 'pointee': {
        const pointer = this.receiver(expression.of, site);
        if (!pointer || !resolver.closures.find(pointer.table, expression.overload)) return pointer;
        return members.part(pointer, 'index');
      }
      case 'literal': {
        const { library } = file.source.language;
        const entries = resolver.closures.find(library.names, expression.type)?.filter(isType);
        return meaningWith(kind, this.combine(entries)?.table ?? library.table(expression.type));
      }
      case 'table':
        return meaningWith(kind, file.source.language.library.table(expression.type));
      case 'self':
        return asKind(kind, this.classOf(scopeAt(site, expression.start)));
      case 'super': {
        const bases = classAround(scopeAt(site, expression.start))?.bases ?? [];
        const superclass = unionOf(bases.map((base) => this.evaluate(base.item.of, base, 'type')));
        return role === 'call' ? superclass : asKind(kind, superclass);
      }
      case 'scope': {
        const table = file.scopeAt.get(offset + expression.start);
        return table && { kind: table.kind === 'object' ? 'variable' : 'class', table, types: site.types };
      }
      case 'returned': {
        const result = functionAround(scopeAt(site, expression.start))?.result;
        return result && this.evaluate({ op: 'part', of: result.item, part: 'awaited' }, result, role);
      }
      case 'enclosing': {
        const subject = file.subjectAt.get(offset);
        return subject && this.evaluate(subject.item, subject, role);
      }
      case 'module':
        return meaningWith('module', resolver.modules.table(expression.specifier, scope));
      case 'thisModule':
        return meaningWith('module', moduleAround(scope));
      case 'parentModule': {
        const { parent } = moduleAround(scope);
        return meaningWith('module', parent ? moduleAround(parent) : resolver.modules.table('super', scope));
      }
      case 'null':
        return NULL;
      case 'expansion':
      case 'unknown':
        return undefined;
    }
  }

  private instancesOf(types: readonly Expression[], site: TypedSite): Deferred[] {
    return types.map((type) => deferred(() => this.instanceOf(type, site)));
  }

  private instantiate(of: Expression, typeArguments: Deferred[], site: TypedSite, role: UseRole): Meaning | undefined {
    const generic = withoutNamespaces(this.evaluate(of, site, role));
    if (!isKnown(generic)) return generic;
    if (generic.instantiate && generic.kind !== 'variable') return generic.instantiate(typeArguments);
    if (generic.kind === 'function') return this.calls.withTypeArguments(generic, typeArguments);
    if (isType(generic) || of.op === 'literal' || of.op === 'table') {
      const instance = { ...generic, typeArguments };
      const isPointer = !(generic.table instanceof Scope) && generic.table.names.has(partName('pointee'));
      return isPointer
        ? asKind(isType(generic) ? 'type' : 'variable', this.members.part(instance, 'pointee'))
        : instance;
    }
    return role === 'type' ? undefined : this.members.part(generic, 'index');
  }

  private tupleOf(items: readonly Expression[], site: TypedSite, role: UseRole): Meaning {
    const slots =
      role === 'type'
        ? this.instancesOf(items, site)
        : items.map((item) => deferred(() => this.evaluate(item, site, 'value')));
    return {
      kind: role === 'type' ? 'type' : 'variable',
      table: site.scope.file.source.language.library.table('tuple') ?? UNSEEN,
      typeArguments: [deferred(() => unionOf(slots.map((slot) => slot())))],
      slot: (position) => slots[position as number]?.(),
    };
  }

  private readEntry(entry: SymbolEntry, types: Types | undefined): Meaning | undefined {
    const site = entry instanceof Binding ? entry : { scope: this.resolver.file.root, offset: 0 };
    const typed = types ? { scope: site.scope, offset: site.offset, types } : site;
    const { kind, name, declaration } = entry;
    if (!declaration) return this.readListed(entry as ExternalEntry, site);
    if (kind === 'import') return this.evaluate(declaration.value, typed, 'import');
    if (kind === 'class' || kind === 'type' || kind === 'module') return this.readType(entry, typed);
    if (entry instanceof Binding && !entry.declaration.annotated && kind !== 'function' && kind !== 'method') {
      const { source, written } = entry.scope.file;
      if (source.language.settings.assignmentChangesType && written.has(name)) return undefined;
    }
    const meaning = this.evaluate(declaration.value, typed, 'value');
    return meaning === CIRCULAR ? undefined : meaning;
  }

  private readListed(entry: ExternalEntry, site: TypedSite): Meaning | undefined {
    const meaning = meaningWith(entry.kind === 'function' ? 'variable' : entry.kind, entry.table());
    if (entry.kind !== 'function') return meaning;
    const types = withTypes(undefined, ['R'], [() => meaning]);
    return functionOf({ op: 'function', result: { op: 'typeVariable', name: 'R' } }, { ...site, types });
  }

  private readType(entry: SymbolEntry, site: TypedSite): Meaning | undefined {
    const { value, typeParameters } = entry.declaration!;
    const extensions = entry instanceof Binding ? this.resolver.extensionsOf(entry) : [];
    const read = (types: Types | undefined): Meaning | undefined => {
      const body = this.evaluate(value, { scope: site.scope, offset: site.offset, types }, 'type');
      if (!isKnown(body) || (body.kind === 'function' && extensions.length === 0)) return body;
      const table = merged([body.table, ...extensions]);
      return { ...body, kind: entry.kind, table, alternatives: extensions.length > 0 ? undefined : body.alternatives };
    };
    const plain = read(site.types);
    if (!typeParameters) return plain;
    const instantiate = (typeArguments: readonly Deferred[]): Meaning | undefined => {
      const types = withTypes(site.types, typeParameters, typeArguments);
      if (value.op === 'scope') return plain && { ...plain, types, typeArguments };
      if (this.expanding.has(entry)) return CIRCULAR;
      this.expanding.add(entry);
      const expansion = read(types);
      this.expanding.delete(entry);
      return expansion;
    };
    return { ...(isKnown(plain) ? plain : { kind: entry.kind, table: UNSEEN }), instantiate };
  }

  private classOf(from: Scope): Meaning | undefined {
    const scope = classAround(from);
    return scope?.owner ? this.evaluate(scope.owner.item, scope.owner, 'type') : meaningWith('class', scope);
  }
}

/** An expression may be asked for from inside a callback or a literal that it is outside of. */
function scopeAt({ scope, offset }: TypedSite, start: number): Scope {
  let around = scope;
  while (around.parent && (offset + start < around.start || offset + start >= around.end)) around = around.parent;
  return around;
}

function functionAround(from: Scope): Scope | undefined {
  let scope: Scope | undefined = from;
  while (scope && scope.kind !== 'function' && scope.kind !== 'unbound') scope = scope.parent;
  return scope;
}

function moduleAround(from: Scope): Scope {
  let scope = from;
  while (scope.kind !== 'module' && scope.parent) scope = scope.parent;
  return scope;
}

function meaningWith(kind: Kind, table: Table | undefined): Meaning | undefined {
  return table && { kind, table };
}

/** A namespace may share the name of a class, and is not meant where a type is. */
function withoutNamespaces(meaning: Meaning | undefined): Meaning | undefined {
  const others = meaning?.alternatives?.filter(({ kind }) => kind !== 'module');
  return others?.length && others.length < meaning!.alternatives!.length ? unionOf(others) : meaning;
}
