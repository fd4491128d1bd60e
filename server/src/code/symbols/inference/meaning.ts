import type { Kind, Signature, Expression, Part, UseRole } from '../extraction/facts';
import type { FactSite, Table, SymbolEntry } from '../resolution/scopes';
import { merged, NOTHING, UNSEEN } from '../resolution/tables';

/** What an expression stands for. */
export interface Meaning {
  readonly kind: Kind;
  /** Its members. */
  readonly table: Table;
  readonly typeArguments?: readonly Deferred[];
  /** The same by name, for the declarations of its members. */
  readonly types?: Types;
  /** The members of a union. */
  readonly alternatives?: readonly Meaning[];
  /** A function's overloads. */
  readonly signatures?: readonly PlacedSignature[];
  /** A generic type, given its arguments. */
  instantiate?(typeArguments: readonly Deferred[]): Meaning | undefined;
  /** What stands at a position of a tuple, or at a position or keyword of a parameter list. */
  slot?(key: number | string): Meaning | undefined;
}

/** Most type arguments are never asked for, and some lead back to the type that has them. */
export type Deferred = () => Meaning | undefined;
export type Types = ReadonlyMap<string, Deferred>;

/** A place in a file, with what the type parameters there stand for. */
export interface TypedSite extends FactSite {
  readonly types?: Types;
}

export interface PlacedSignature extends TypedSite {
  readonly signature: Signature;
}

/** The answer to a question that is still being worked out. */
export const CIRCULAR: Meaning = { kind: 'type', table: UNSEEN };
/** `null` and its like, which add no members to a union. */
export const NULL: Meaning = { kind: 'type', table: NOTHING };
const ANYTHING: Meaning = { kind: 'variable', table: UNSEEN };

/** A union of more is a closed set of tags or nodes, which the code narrows before it uses one. */
const MAX_ALTERNATIVES = 200;

export function deferred(compute: Deferred): Deferred {
  let meaning: Meaning | undefined;
  let isStarted = false;
  return () => {
    if (!isStarted) {
      isStarted = true;
      meaning = compute();
    }
    return meaning;
  };
}

export function withTypes(outer: Types | undefined, names: readonly string[], values: readonly Deferred[]): Types {
  const types = new Map(outer);
  names.forEach((name, index) => types.set(name, values[index] ?? (() => undefined)));
  return types;
}

export function isKnown(meaning: Meaning | undefined): meaning is Meaning {
  return meaning !== undefined && meaning !== CIRCULAR && meaning !== NULL;
}

/** A value of a type, or the type of a value. */
export function asKind(kind: 'variable' | 'type', meaning: Meaning | undefined): Meaning | undefined {
  if (!isKnown(meaning)) return meaning === NULL ? NULL : undefined;
  return meaning.kind === kind || meaning.kind === 'function' ? meaning : { ...meaning, kind };
}

/** It has the members of all of them, and may have any other if one of them is unknown. */
export function unionOf(meanings: readonly (Meaning | undefined)[]): Meaning | undefined {
  if (meanings.length === 1) return meanings[0];
  const alternatives: Meaning[] = [];
  for (const meaning of meanings) {
    if (meaning === CIRCULAR || meaning === NULL) continue;
    for (const each of meaning?.alternatives ?? [meaning ?? ANYTHING]) {
      if (!alternatives.some((other) => isAlike(other, each))) alternatives.push(each);
    }
    if (alternatives.length > MAX_ALTERNATIVES) return undefined;
  }
  const first = alternatives.find((each) => each !== ANYTHING);
  if (!first || alternatives.length === 1) return first;
  if (alternatives.every(({ kind }) => kind === 'function')) {
    return { ...first, signatures: alternatives.flatMap(({ signatures }) => signatures!) };
  }
  const { kind } = alternatives.find((each) => each !== ANYTHING && each.kind !== 'function') ?? ANYTHING;
  const tables = alternatives.map(({ table }) => table);
  return { kind, table: merged([...new Set(tables)]), alternatives };
}

function isAlike(a: Meaning, b: Meaning): boolean {
  const isPlain = ({ types, typeArguments, signatures, slot }: Meaning): boolean =>
    !(types || typeArguments || signatures || slot);
  return a === b || (a.table === b.table && a.kind === b.kind && isPlain(a) && isPlain(b));
}

export function functionOf(signature: Signature, { scope, offset, types }: TypedSite): Meaning {
  return { kind: 'function', table: NOTHING, signatures: [{ signature, scope, offset, types }] };
}

/** What the parts of inference ask of one another. */
export interface Evaluator {
  evaluate(expression: Expression, site: TypedSite, role: UseRole): Meaning | undefined;
  combine(entries: readonly SymbolEntry[] | undefined, types?: Types): Meaning | undefined;
  readonly members: {
    named(owner: Meaning, name: string, role: UseRole): Meaning | undefined;
    part(whole: Meaning, part: Part): Meaning | undefined;
  };
  readonly calls: { resultOf(callee: Meaning | undefined): Meaning | undefined };
}
