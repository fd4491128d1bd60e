import type { Span } from '../../../core';

/** What a piece of source says about names. Offsets count from the start of the fragment that holds the fact. */
export type Fact = ScopeFact | Declaration | Reference | ModuleReference | Base | Mention | Nested;

export const KINDS = [
  'variable',
  'parameter',
  'constant',
  'field',
  'function',
  'method',
  'macro',
  'class',
  'type',
  'module',
  'import',
] as const;
export type Kind = (typeof KINDS)[number];

/** What the syntax does with a name, which limits what may stand there. */
export type UseRole =
  'value' | 'call' | 'type' | 'index' | 'receiver' | 'path' | 'write' | 'label' | 'import' | 'macro';

/** An `object` holds members as a class does, but its `this` may be anything; so may that of an `unbound` function. */
export type ScopeKind = 'file' | 'module' | 'class' | 'object' | 'function' | 'unbound' | 'block';

/** The scope that takes a declaration or a base, if not the innermost. `exports` is what importers of the file see. */
export type Destination = 'outer' | 'function' | 'class' | 'object' | 'items' | 'file' | 'exports';

/** The part of a language's expressions and types whose meaning follows from what is declared. */
export type Expression =
  /** `returned` is what the function round it must return; `enclosing` is the subject of a `Nested` list. */
  | { readonly op: 'unknown' | 'null' | 'thisModule' | 'parentModule' | 'enclosing' }
  | { readonly op: 'self' | 'super' | 'scope' | 'returned'; readonly start: number }
  | { readonly op: 'name'; readonly name: string; readonly start: number; readonly role?: UseRole }
  | { readonly op: 'member'; readonly of: Expression; readonly name: string; readonly role?: UseRole }
  | { readonly op: 'instance' | 'typeof' | 'expansion'; readonly of: Expression }
  | { readonly op: 'part'; readonly of: Expression; readonly part: Part }
  /** What a pointer or an array leads to, unless its class has the member `overload`. */
  | { readonly op: 'pointee'; readonly of: Expression; readonly overload: string }
  /** A type with its type arguments; or a value with its subscripts, which look the same in some languages. */
  | { readonly op: 'generic'; readonly of: Expression; readonly items: readonly Expression[] }
  | { readonly op: 'union' | 'tuple'; readonly items: readonly Expression[] }
  /** A value of the library's global type, or of its table, of this name. */
  | { readonly op: 'literal' | 'table'; readonly type: string }
  | { readonly op: 'typeVariable'; readonly name: string }
  | { readonly op: 'module'; readonly specifier: string }
  | Call
  | Signature;

/** The result of a call, or the parameters that its arguments go to. */
export interface Call {
  readonly op: 'call' | 'parameters';
  readonly of: Expression;
  readonly arguments?: readonly Expression[];
}

/** What syntax takes out of a value: by looping over it, indexing it, awaiting it and so on; or a tuple's position. */
export type Part =
  'item' | 'index' | 'slice' | 'awaited' | 'unwrapped' | 'entered' | 'call' | 'positions' | 'pointee' | number;

/** The name of the member that stands for a part, which no program can write. */
export function partName(part: Part): string {
  return `[${part}]`;
}

export interface Signature {
  readonly op: 'function';
  readonly typeParameters?: readonly string[];
  /** Absent if they are not known. */
  readonly parameters?: readonly Parameter[];
  readonly result: Expression;
  /** Set if the result is the function's body, which has a meaning only in the scope that starts here. */
  readonly bodyScope?: number;
  /** It is one of the declarations that hide the declaration of their implementation. */
  readonly isOverload?: boolean;
}

export interface Parameter {
  readonly name: string;
  readonly value: Expression;
  /** It takes all further arguments of this kind. */
  readonly rest?: 'positions' | 'keywords';
}

export const UNKNOWN: Expression = { op: 'unknown' };

export interface ScopeFact extends Span {
  readonly fact: 'scope';
  readonly kind: ScopeKind;
  /** Its names are also those of the scope round it, as with an enum of C. */
  readonly inline: boolean;
  /** It does not see the scopes round it. */
  readonly sealed: boolean;
  /** The type whose members it defines from outside. */
  readonly owner: Expression | undefined;
  readonly bases: readonly Expression[];
  /** What a function must return. */
  readonly result: Expression | undefined;
  readonly facts: Fact[];
}

export interface Declaration {
  readonly fact: 'declaration';
  readonly name: string;
  readonly start: number;
  readonly kind: Kind;
  readonly value: Expression;
  readonly typeParameters?: readonly string[];
  /** The value is a declared type, which a later assignment cannot change. */
  readonly annotated?: boolean;
  /** It is an array or a pointer. */
  readonly indexable?: boolean;
  readonly visibleFrom?: number;
  readonly exported?: boolean;
  readonly destination?: Destination;
  readonly owner?: Expression;
}

export interface Reference {
  readonly fact: 'reference';
  readonly name: string;
  readonly start: number;
  readonly role: UseRole;
  /** Present for a member. */
  readonly receiver: Expression | undefined;
  /** It stands where an undeclared name may be right, as under `#ifdef`. */
  readonly doubtful: boolean;
  /** It is both a key and a variable, as in `{ name }`. */
  readonly isShorthand?: boolean;
}

export interface ModuleReference {
  readonly fact: 'module';
  readonly specifier: string;
  /** Of the specifier, inside any quotes. */
  readonly start: number;
  /** It may exist on another platform only. */
  readonly doubtful: boolean;
}

/** A source of more names for a scope: a wildcard import, an include, an embedded type. */
export interface Base {
  readonly fact: 'base';
  readonly of: Expression;
  readonly destination?: Destination;
  /** The only names that it can supply if it is unseen. */
  readonly only?: RegExp;
  /** It is there on some platforms only, so code that runs on all of them does not need it. */
  readonly optional?: boolean;
}

/** Text that may declare any word in it: a macro's body, or what did not parse. */
export interface Mention extends Span {
  readonly fact: 'mention';
}

/** A long list of statements or members, each read and cached alone. */
export interface Nested {
  readonly fact: 'nested';
  /** What each part is, or is expected to be. */
  readonly subject: Expression | undefined;
  readonly parts: { readonly offset: number; readonly fragment: Fragment }[];
}

export interface Fragment {
  /** Absent if it is not to be reused. */
  readonly cacheKey: string | undefined;
  /** Its node's type and state and its inherited flags, which must also agree for it to be reused. */
  readonly reading: number;
  readonly facts: Fact[];
  readonly nested: Nested[];
  /** Where parsing went wrong. */
  readonly damage: Span[];
}

/** The name that an expression ends in: `c` for `a.b.c` and for `c<T>`. */
export function lastName(expression: Expression | undefined): string | undefined {
  if (expression?.op === 'generic') return lastName(expression.of);
  return expression?.op === 'name' || expression?.op === 'member' ? expression.name : undefined;
}
