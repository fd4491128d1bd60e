import { append } from '../../../core/list-map';
import type { Span } from '../../../core/problem';
import type { Base, Declaration, Expression, Kind, Reference, ScopeKind } from '../extraction/facts';
import type { FileScopes } from './file-scopes';
import { NO_NAMES } from './tables';

/** Where a fact stands: its scope, and the offset of its fragment in the file. */
export interface Site {
  readonly scope: Scope;
  readonly offset: number;
}

export interface Placed<Item> extends Site {
  readonly item: Item;
}

export type PlacedBase = Placed<Omit<Base, 'fact'>>;
export type Use = Placed<Reference>;

export function startOf({ item, offset }: Use): number {
  return offset + item.start;
}

export class Binding implements Site {
  readonly name: string;
  readonly kind: Kind;
  readonly start: number;

  /** `home` holds the name, and `scope` gives its value a meaning: they differ for `self.x = y`. */
  constructor(
    readonly declaration: Declaration,
    readonly home: Scope,
    readonly scope: Scope,
    readonly offset: number,
  ) {
    this.name = declaration.name;
    this.kind = declaration.kind;
    this.start = offset + declaration.start;
  }

  /** Whether another file could use it by importing it, or by being loaded beside it. */
  get isOffered(): boolean {
    const { file, kind, holdsMembers } = this.home;
    const { text, language } = file.source;
    const { headers, ambientGlobals } = language.settings;
    if (file.isProgram || holdsMembers || (headers !== undefined && !file.isHeader)) return false;
    if (ambientGlobals && kind === 'file' && (file.exports.names.size === 0 || /\bdeclare\b/.test(text))) return true;
    // Every script has variables of its own, with names like those of the next.
    const isPlainVariable = this.kind === 'variable' && !this.declaration.exported && !/^\p{Lu}/u.test(this.name);
    return (kind === 'module' || file.exports.names.has(this.name)) && (!isPlainVariable || file.isHeader);
  }

  get visibleFrom(): number {
    return this.offset + (this.declaration.visibleFrom ?? this.declaration.start);
  }
}

export class Scope implements Span {
  label = '';
  names = NO_NAMES as ReadonlyMap<string, readonly Binding[]>;
  bases: PlacedBase[] | undefined;
  owner: Placed<Expression> | undefined;
  /** What a function must return. */
  result: Placed<Expression> | undefined;
  inline = false;
  sealed = false;
  readonly isLocal: boolean;
  readonly holdsMembers: boolean;

  constructor(
    readonly file: FileScopes,
    readonly parent: Scope | undefined,
    readonly kind: ScopeKind,
    readonly start: number,
    readonly end: number,
  ) {
    this.isLocal = kind === 'block' || kind === 'function' || kind === 'unbound';
    this.holdsMembers = kind === 'class' || kind === 'object';
  }

  add(binding: Binding): void {
    if (this.names === NO_NAMES) this.names = new Map();
    append(this.names as Map<string, Binding[]>, binding.name, binding);
  }

  addBase(base: PlacedBase): void {
    (this.bases ??= []).push(base);
  }
}

/** The scope that says what `self` is, if any does. */
export function classAround(from: Scope): Scope | undefined {
  for (let scope: Scope | undefined = from; scope; scope = scope.parent) {
    if (scope.kind === 'class' || scope.owner) return scope;
    if (scope.kind === 'object' || scope.kind === 'unbound') return undefined;
  }
  return undefined;
}
