import { lastName, type Call, type Expression, type Parameter } from '../extraction/facts';
import type { NameLookup } from '../resolution/name-lookup';
import { Binding, Scope, type Table } from '../resolution/scopes';
import { bareEntry, merged, NOTHING, UNSEEN } from '../resolution/tables';
import { isType } from '../resolution/visibility';
import {
  asKind,
  deferred,
  isKnown,
  unionOf,
  withTypes,
  type Deferred,
  type Meaning,
  type PlacedSignature,
  type TypedSite,
  type Evaluator,
} from './meaning';

/** What calls give, and what they take. */
export class Calls {
  constructor(
    private readonly inference: Evaluator,
    private readonly resolver: NameLookup,
  ) {}

  evaluate(call: Call, site: TypedSite): Meaning | undefined {
    const callee = this.inference.evaluate(call.of, site, 'call');
    if (!isKnown(callee)) return undefined;
    const given = call.arguments?.map((each) => deferred(() => this.inference.evaluate(each, site, 'value')));
    if (call.op === 'call') return this.resultOf(callee, given);
    return this.parametersOf(callee, given, lastName(call.of) ?? '');
  }

  resultOf(callee: Meaning | undefined, given?: readonly Deferred[]): Meaning | undefined {
    if (!isKnown(callee)) return undefined;
    if (callee.kind === 'class') return asKind('variable', callee);
    const results = this.signaturesOf(callee, given).map((placed) => {
      const { result, bodyScope } = placed.signature;
      if (bodyScope === undefined) return this.inference.evaluate(result, placed, 'value');
      const scope = placed.scope.file.functionAt.get(placed.offset + bodyScope);
      return scope && this.inference.evaluate(result, { scope, offset: placed.offset }, 'value');
    });
    return unionOf(results);
  }

  withTypeArguments(generic: Meaning, typeArguments: readonly Deferred[]): Meaning {
    const signatures = generic.signatures!.map((placed) => {
      const { typeParameters = [], ...signature } = placed.signature;
      return { ...placed, signature, types: withTypes(placed.types, typeParameters, typeArguments) };
    });
    return { ...generic, signatures };
  }

  /** Its members are the keywords. A class without a constructor of its own takes its fields. */
  private parametersOf(callee: Meaning, given: readonly Deferred[] | undefined, label: string): Meaning | undefined {
    const { closures, file } = this.resolver;
    let callable: Meaning | undefined = callee;
    if (isType(callee) && !callee.signatures) {
      const { constructors } = file.source.language.settings;
      const found = preferring(
        constructors.filter((name) => closures.find(callee.table, name)),
        (name) => closures.find(callee.table, name)![0] instanceof Binding,
      );
      if (found.length === 0) return closures.of(callee.table).some(isClass) ? asKind('variable', callee) : undefined;
      callable = unionOf(found.map((name) => this.inference.members.named(callee, name, 'call')));
    }
    const signatures = isKnown(callable) ? this.signaturesOf(callable, given) : [];
    if (signatures.length === 0) return undefined;
    const slot = (key: number | string): Meaning | undefined =>
      unionOf(signatures.flatMap((placed) => this.parameterAt(placed, key)));
    const tables = [keywordsOf(signatures, label)];
    if (isType(callee) && this.isRecord(callee.table)) tables.unshift(callee.table);
    else if (signatures.some(takesAnyKeyword)) tables.push(UNSEEN);
    return { kind: 'parameter', table: merged(tables), slot };
  }

  /** It declares fields and no constructor, so its base or a decorator makes one that takes them. */
  private isRecord(table: Table): boolean {
    const own = this.resolver.closures.of(table).find(isClass) as Scope | undefined;
    if (!own || own.file.source.language.settings.constructors.some((name) => own.names.has(name))) return false;
    return [...own.names.values()].some(([{ declaration }]) => declaration.annotated);
  }

  private parameterAt(placed: PlacedSignature, key: number | string): (Meaning | undefined)[] {
    const { parameters } = placed.signature;
    if (!parameters) return [undefined];
    const rest = parameters.findIndex((parameter) => parameter.rest);
    if (typeof key === 'number' && rest >= 0 && key >= rest) {
      return [this.inference.evaluate({ op: 'part', of: parameters[rest].value, part: 'item' }, placed, 'value')];
    }
    const parameter = typeof key === 'number' ? parameters[key] : parameters.find(({ name }) => name === key);
    return parameter ? [this.inference.evaluate(parameter.value, placed, 'value')] : [];
  }

  /** The overloads that can take the arguments, with their type parameters inferred from them. */
  private signaturesOf(callee: Meaning, given: readonly Deferred[] = []): PlacedSignature[] {
    const all = (callee.alternatives ?? [callee]).flatMap(
      (each) => each.signatures ?? this.inference.members.part(each, 'call')?.signatures ?? [],
    );
    let fit = all;
    if (all.length > 1) {
      fit = preferring(fit, ({ signature }) => signature.isOverload === true);
      fit = preferring(fit, ({ signature: { parameters } }) => !parameters || takes(parameters, given.length));
    }
    return fit.map((placed) => {
      const { typeParameters, parameters = [] } = placed.signature;
      if (!typeParameters?.length) return placed;
      const inferred = typeParameters.map((name) =>
        deferred(() =>
          firstKnown(parameters, ({ value, rest }, at) => (rest ? undefined : this.infer(name, value, given[at]))),
        ),
      );
      return { ...placed, types: withTypes(placed.types, typeParameters, inferred) };
    });
  }

  /** What a type variable must be, for a value to be of the declared type. */
  private infer(variable: string, declared: Expression, value: Deferred | undefined): Meaning | undefined {
    if (!value) return undefined;
    const within =
      (take: (whole: Meaning) => Meaning | undefined): Deferred =>
      () => {
        const whole = value();
        return isKnown(whole) ? take(whole) : undefined;
      };
    switch (declared.op) {
      case 'name':
      case 'typeVariable':
        return declared.name === variable ? value() : undefined;
      case 'instance':
        return this.infer(variable, declared.of, value);
      case 'function':
        return this.infer(
          variable,
          declared.result,
          within((callback) => this.resultOf(callback)),
        );
      case 'union': {
        const items = declared.items.filter(({ op }) => op !== 'null');
        return items.length === 1 ? this.infer(variable, items[0], value) : undefined;
      }
      case 'generic': {
        const { of, items } = declared;
        const name = 'type' in of ? of.type : lastName(of);
        if (name === ANY_ITERABLE) {
          return this.infer(
            variable,
            items[0],
            within((whole) => this.inference.members.part(whole, 'item')),
          );
        }
        return firstKnown(items, (item, at) =>
          this.infer(
            variable,
            item,
            within(({ table, typeArguments }) => (table.label === name ? typeArguments?.[at]?.() : undefined)),
          ),
        );
      }
      default:
        return undefined;
    }
  }
}

/** As the type of a parameter, it stands for whatever can be looped over. */
const ANY_ITERABLE = 'Iterable';

function isClass(table: Table): boolean {
  return table instanceof Scope && table.kind === 'class';
}

function takesAnyKeyword({ signature: { parameters } }: PlacedSignature): boolean {
  return parameters?.some(({ rest }) => rest === 'keywords') ?? true;
}

function keywordsOf(signatures: readonly PlacedSignature[], label: string): Table {
  const keywords = signatures
    .flatMap(({ signature }) => signature.parameters ?? [])
    .filter(({ name, rest }) => name && !rest);
  return { ...NOTHING, label, names: new Map(keywords.map(({ name }) => [name, [bareEntry(name, 'field')]])) };
}

function takes(parameters: readonly Parameter[], count: number): boolean {
  return parameters.length >= count || parameters.some(({ rest }) => rest);
}

function preferring<Item>(items: Item[], isPreferred: (item: Item) => boolean): Item[] {
  return items.some(isPreferred) ? items.filter(isPreferred) : items;
}

function firstKnown<Item>(
  items: readonly Item[],
  meaningOf: (item: Item, index: number) => Meaning | undefined,
): Meaning | undefined {
  for (const [index, item] of items.entries()) {
    const meaning = meaningOf(item, index);
    if (isKnown(meaning)) return meaning;
  }
  return undefined;
}
