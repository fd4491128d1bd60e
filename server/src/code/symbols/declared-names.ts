import type { Span } from '../../core';
import type { Kind } from './extraction/facts';
import type { Resolver } from './resolution/resolver';
import { Binding, Scope, startOf, type Use } from './resolution/scopes';

export interface DeclaredName extends Span {
  readonly name: string;
  readonly kind: Kind;
  /** Every span that a rename must change in this file, this one included, in order. */
  uses(): Span[];
}

/** The names that a file itself chooses, each at its first declaration. */
export function declaredNames(resolver: Resolver): DeclaredName[] {
  return resolver.file.bindings
    .filter((binding) => binding.home.names.get(binding.name)![0] === binding && !isImposed(binding, resolver))
    .map((binding) => ({
      start: binding.start,
      end: binding.start + binding.name.length,
      name: binding.name,
      kind: binding.kind,
      uses: () => usesOf(binding, resolver),
    }));
}

export function usesOf(binding: Binding, resolver: Resolver): Span[] {
  const { name, home } = binding;
  const { bindings, references } = resolver.file;
  // Members of one name in one file are renamed together: one may override another, and most receivers are not evident.
  const isSame = (other: unknown): boolean =>
    other instanceof Binding &&
    other.name === name &&
    (other.home === home || (home.holdsMembers && other.home.holdsMembers));
  const meansIt = (use: Use): boolean => {
    const { receiver, role } = use.item;
    if (!receiver) return resolver.lookup(name, use.scope, startOf(use))?.some(isSame) ?? false;
    const owner = resolver.inference.receiver(receiver, use);
    const entries = owner && owner.kind !== 'parameter' && resolver.closures.find(owner.table, name);
    if (entries) return entries.some(isSame);
    if (role !== 'label') return home.holdsMembers;
    return (home.holdsMembers && owner?.kind !== 'parameter') || isPassedByName(use, binding);
  };
  const starts = [
    ...bindings.filter(isSame).map(({ start }) => start),
    ...references.filter((use) => use.item.name === name && meansIt(use)).map(startOf),
  ];
  return [...new Set(starts)].sort((a, b) => a - b).map((start) => spanOf(start, binding));
}

function spanOf(start: number, { name }: Binding): Span {
  return { start, end: start + name.length };
}

/** A keyword argument goes with the parameter of that name, if the file has only one. */
function isPassedByName({ scope }: Use, binding: Binding): boolean {
  const parameters = scope.file.bindings.filter(({ name, kind }) => kind === 'parameter' && name === binding.name);
  return parameters.length === 1 && parameters[0] === binding;
}

/** An import, the key of an object, or a name that a base class or a header has, or may have, chosen first. */
function isImposed({ kind, name, home, declaration }: Binding, resolver: Resolver): boolean {
  if (name.startsWith('[')) return true;
  if (kind === 'import' || home.kind === 'object' || declaration.value.op === 'module') return true;
  if (!home.bases) return false;
  return resolver.closures.of(home).some((table) => {
    if (!(table instanceof Scope)) {
      return table.names.has(name) || (home.kind === 'class' && table.admits !== undefined);
    }
    return table !== home && table.names.has(name);
  });
}
