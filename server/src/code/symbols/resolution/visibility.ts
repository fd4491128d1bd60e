import { UNKNOWN, type Kind, type UseRole } from '../extraction/facts';
import { misfit } from '../language-settings';
import { type FileScopes, Binding, type Scope, type SymbolEntry } from './scopes';

/** Whether the names of a scope's bases can be used bare inside it. */
export function inheritsNames(scope: Scope): boolean {
  if (!scope.bases) return false;
  return !scope.holdsMembers || scope.file.source.language.settings.implicitMembers;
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
  if (implicitMembers || !scope.holdsMembers) return bindings;
  const visible = bindings.filter(({ kind }) =>
    classVariablesHidden && inFunction ? kind === 'type' : kind !== 'field' && kind !== 'method',
  );
  return visible.length > 0 ? visible : undefined;
}

/** The entries that suit a role best. */
export function fitting(
  entries: readonly SymbolEntry[],
  role: UseRole,
  file: FileScopes,
): readonly SymbolEntry[] | undefined {
  if (role === 'label') return entries;
  const { settings } = file.source.language;
  const cost = (entry: SymbolEntry): number => misfit(settings, role, entry.kind);
  if (entries.length === 1 || entries.every(({ kind }) => kind === entries[0].kind)) {
    return cost(entries[0]) < Infinity ? entries : undefined;
  }
  const possible = entries.filter((entry) => cost(entry) < Infinity);
  // A type's name may also be that of a value, such as the object that holds its static members.
  const best =
    role === 'import' ? [] : possible.filter((entry) => (role === 'type' ? isType(entry) : entry.kind !== 'type'));
  return best.length > 0 ? best : possible.length > 0 ? possible : undefined;
}

export function isType({ kind }: { readonly kind: Kind }): boolean {
  return kind === 'class' || kind === 'type';
}

/** A class that is only announced, as by `class Node;`. */
export function isForward(entry: SymbolEntry): boolean {
  return entry instanceof Binding && entry.kind === 'class' && entry.declaration.value === UNKNOWN;
}
