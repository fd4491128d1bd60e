import type { Span } from '../../../core/problem';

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
export type Role = 'value' | 'call' | 'type' | 'index' | 'receiver' | 'path' | 'write' | 'label' | 'import' | 'macro';

/** An `object` holds members as a class does, but its `this` may be anything; so may that of an `unbound` function. */
export type ScopeKind = 'file' | 'module' | 'class' | 'object' | 'function' | 'unbound' | 'block';

/** The scope that takes a declaration or a base, if not the innermost. `exports` is what importers of the file see. */
export type Destination = 'outer' | 'function' | 'class' | 'object' | 'items' | 'file' | 'exports';

/** The part of a language's expressions and types whose meaning is evident without type inference. */
export type Expression =
  | { readonly op: 'unknown' | 'self' | 'thisModule' | 'parentModule' }
  | { readonly op: 'name'; readonly name: string; readonly start: number; readonly role?: Role }
  | { readonly op: 'member'; readonly of: Expression; readonly name: string; readonly role?: Role }
  | { readonly op: 'call' | 'instance' | 'expansion'; readonly of: Expression }
  /** What a pointer or an array leads to, unless its class has the member `overload`. */
  | { readonly op: 'pointee'; readonly of: Expression; readonly overload: string }
  | { readonly op: 'literal'; readonly type: string }
  | { readonly op: 'module'; readonly specifier: string }
  | { readonly op: 'scope'; readonly start: number };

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
  readonly facts: Fact[];
}

export interface Declaration {
  readonly fact: 'declaration';
  readonly name: string;
  readonly start: number;
  readonly kind: Kind;
  /** For a function, what it returns. */
  readonly value: Expression;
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
  readonly role: Role;
  /** Present for a member. */
  readonly receiver: Expression | undefined;
  /** It stands where an undeclared name may be right, as under `#ifdef`. */
  readonly doubtful: boolean;
}

export interface ModuleReference {
  readonly fact: 'module';
  readonly specifier: string;
  /** Of the specifier, inside any quotes. */
  readonly start: number;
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

/** The name that an expression ends in: `c` for `a.b.c`. */
export function lastName(expression: Expression | undefined): string | undefined {
  return expression?.op === 'name' || expression?.op === 'member' ? expression.name : undefined;
}
