import type { Kind } from '../extraction/facts';
import { EVERY_OBJECT, GLOBALS } from '../resolution/library';
import type { Resolver } from '../resolution/resolver';
import { startOf, type Scope, type Use, type SymbolEntry, type Table } from '../resolution/scopes';
import { bareEntry } from '../resolution/tables';
import { inheritsNames, visibleAmong } from '../resolution/visibility';
import type { Nearness, Typo } from './typo';

/** How much less likely a name is for being declared further away, in edits. */
export const DISTANCE = {
  local: 0,
  closure: 0.1,
  member: 0.15,
  file: 0.2,
  inherited: 0.3,
  library: 0.55,
  workspace: 0.8,
};

/** A table in which a name was looked for. */
export interface SearchedTable {
  readonly table: Table;
  readonly distance: number;
  /** Narrows a name's entries to those that are visible where it is used. */
  readonly visible?: (name: string) => readonly SymbolEntry[] | undefined;
}

export interface NameCandidate {
  readonly entry: SymbolEntry;
  readonly nearness: Nearness;
  readonly distance: number;
}

/** Where a bare name can come from, nearest first. */
export function tablesForName(use: Use, resolver: Resolver): SearchedTable[] {
  const searched: SearchedTable[] = [];
  const add = (tables: readonly Table[], distance: number): void => {
    for (const table of tables) searched.push({ table, distance });
  };
  let functions = 0;
  for (let next: Scope | undefined = use.scope; next; next = next.sealed ? undefined : next.parent) {
    const scope = next;
    const inFunction = functions > 0;
    const local = inFunction ? DISTANCE.closure : DISTANCE.local;
    searched.push({
      table: scope,
      distance: scope.isLocal ? local : scope.kind === 'class' ? DISTANCE.member : DISTANCE.file,
      visible: (name) => visibleAmong(scope.names.get(name)!, scope, startOf(use), inFunction),
    });
    if (inheritsNames(scope)) add(resolver.closures.of(scope).slice(1), DISTANCE.inherited);
    if (scope.kind === 'function' || scope.kind === 'unbound') functions++;
  }
  add(resolver.closures.of(resolver.outside(resolver.file)), DISTANCE.inherited);
  const globals = resolver.file.source.language.library.table(GLOBALS);
  if (globals) add(resolver.closures.of(globals), DISTANCE.library);
  return searched;
}

export function tablesForMember(table: Table, resolver: Resolver): SearchedTable[] {
  const searched = resolver.closures
    .of(table)
    .map((part, index) => ({ table: part, distance: Math.min(index, 4) * 0.03 }));
  const common = resolver.file.source.language.library.table(EVERY_OBJECT);
  const shared = common ? resolver.closures.of(common) : [];
  return [...searched, ...shared.map((part) => ({ table: part, distance: DISTANCE.inherited }))];
}

export function candidatesIn(searched: readonly SearchedTable[], typo: Typo): NameCandidate[] {
  const candidates: NameCandidate[] = [];
  for (const { table, distance, visible } of searched) {
    for (const [name, entries] of table.names) {
      const nearness = typo.nearnessTo(name);
      if (!nearness) continue;
      for (const entry of (visible ? visible(name) : entries) ?? []) candidates.push({ entry, nearness, distance });
    }
  }
  return candidates;
}

export function asCandidates(entries: readonly SymbolEntry[], typo: Typo, distance: number): NameCandidate[] {
  return entries.flatMap((entry) => {
    const nearness = typo.nearnessTo(entry.name);
    return nearness ? { entry, nearness, distance } : [];
  });
}

const STATEMENT_BEFORE = /(?<=(?:^|[\r\n;{}):]|\belse)[ \t]*)/y;
const STATEMENT_AFTER = /[ \t]*(?:$|[\r\n;#}([\w"'*-])/y;

/** A misspelt keyword can parse as a name: `retrun;`, `Ture`, `flaot x`. */
export function keywordCandidates(use: Use, typo: Typo): NameCandidate[] {
  const { text, language } = use.scope.file.source;
  const { statement = [], value = [], type = [] } = language.settings.keywords;
  const { role } = use.item;
  STATEMENT_BEFORE.lastIndex = startOf(use);
  STATEMENT_AFTER.lastIndex = startOf(use) + typo.name.length;
  const beginsStatement = STATEMENT_BEFORE.test(text) && STATEMENT_AFTER.test(text);
  // A statement's keyword takes the place of whatever the parser made of the word.
  const groups: [readonly string[], Kind][] = [
    [beginsStatement ? statement : [], role === 'type' ? 'type' : role === 'call' ? 'function' : 'constant'],
    [role === 'value' || role === 'receiver' ? value : [], 'constant'],
    [type, 'type'],
  ];
  const entries = groups.flatMap(([names, kind]) => names.map((name) => bareEntry(name, kind)));
  return asCandidates(entries, typo, DISTANCE.file);
}
