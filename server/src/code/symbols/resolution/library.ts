import { append } from '../../../core';
import { UNKNOWN, type Expression, type Kind, type Parameter } from '../extraction/facts';
import type { Generics } from './generics';
import { type StandardLibrary, NO_NAMES, type Listing, type ExternalEntry, type Table } from './scopes';
import { bareEntry, UNSEEN } from './tables';

/** The tables of a library that have a fixed part to play. */
export const GLOBALS = '*globals';
/** Names that are never questioned, but not suggested either. */
export const KNOWN_NAMES = '*known';
export const KNOWN_MEMBERS = '*known-members';
export const KNOWN_MODULES = '*known-modules';
/** Names that are right, but lack their import. */
export const IMPORTABLE = '*importable';
/** The members that every object has. */
export const EVERY_OBJECT = '*object';
/** Names and members that win over their rarer neighbours. */
export const POPULAR = '*popular';
const COMMON_TYPES = '*common-types';
/** As a base: the table may hold any name. */
export const OPEN = '?';
export const ANY_KEYWORD = '**';
export const MODULE_PREFIX = '@';
const PLAIN_NAME = /(?<=[\t @/])[a-z]+(?=[,.\s])/g;

export const KIND_LETTERS = {
  variable: 'v',
  field: 'p',
  function: 'f',
  macro: '!',
  class: 'c',
  type: 't',
  module: 'm',
};
const KINDS_BY_LETTER = new Map(Object.entries(KIND_LETTERS).map(([kind, letter]) => [letter, kind as Kind]));

/**
 * The names of a standard library. Each line is a table: its id, its bases and its entries, with tabs between the three
 * and spaces within them. An entry is `name,kind,table,parameters`, or the start of that. Lines with the same id add up,
 * and primes tell apart ids that read alike. A line is parsed only when it is asked for.
 */
export class Library implements StandardLibrary {
  readonly names: Listing = {
    label: '',
    names: NO_NAMES,
    bases: () => [GLOBALS, KNOWN_NAMES].flatMap((id) => this.table(id) ?? []),
  };
  private lines: Map<string, string[]> | undefined;
  private words: Set<string> | undefined;
  private readonly tables = new Map<string, Listing | undefined>();

  constructor(
    private readonly readFiles: () => string[],
    private readonly generics: Generics,
  ) {}

  table(id: string): Listing | undefined {
    if (!this.tables.has(id)) this.tables.set(id, this.parse(id));
    return this.tables.get(id);
  }

  module(specifier: string): Listing | undefined {
    return this.index.has(MODULE_PREFIX + specifier) ? this.table(MODULE_PREFIX + specifier) : undefined;
  }

  hasModule(specifier: string): boolean {
    return specifier.startsWith('node:') || this.index.has(MODULE_PREFIX + specifier);
  }

  hasName(word: string): boolean {
    this.words ??= new Set(this.readFiles().flatMap((text) => text.match(PLAIN_NAME) ?? []));
    return this.words.has(word);
  }

  moduleNames(): string[] {
    return [...this.index.keys()].filter((id) => id.startsWith(MODULE_PREFIX)).map((id) => id.slice(1));
  }

  lists(id: string, name: string): boolean {
    const table = this.table(id);
    return table !== undefined && [table, ...table.bases()].some(({ names }) => names.has(name));
  }

  commonTypes(): readonly Table[] {
    return this.table(COMMON_TYPES)?.bases() ?? [];
  }

  private get index(): Map<string, string[]> {
    if (this.lines) return this.lines;
    this.lines = new Map();
    for (const line of this.readFiles().flatMap((text) => text.split('\n'))) {
      if (!line.startsWith('#')) append(this.lines, line.slice(0, line.indexOf('\t')), line);
    }
    return this.lines;
  }

  private parse(id: string): Listing | undefined {
    const rows = this.index.get(id)?.map((line) => line.trimEnd().split('\t'));
    const generic = this.generics.of(id);
    if (!rows && !generic) return undefined;
    const column = (at: number): string[] => rows?.flatMap((row) => (row[at] ? row[at].split(' ') : [])) ?? [];
    const label = id.startsWith('*') ? '' : id.replace(MODULE_PREFIX, '').replace(/'+$/, '');
    const origin = id.startsWith(MODULE_PREFIX) && label ? `in ${label}` : 'in the standard library';
    const names = new Map<string, ExternalEntry[]>();
    const baseIds = column(1);
    const bases = (): Table[] => baseIds.map((base) => this.table(base) ?? UNSEEN);
    const home: Listing = { label, names, bases, typeParameters: generic?.typeParameters ?? [] };
    for (const entry of column(2)) {
      const [name, letter, target, parameters] = entry.split(',') as [string, string?, string?, string?];
      const table = (): Table | undefined => (target ? this.table(target) : undefined);
      const declaration = parameters === undefined ? undefined : { value: signatureOf(parameters, target) };
      append(names, name, { name, kind: KINDS_BY_LETTER.get(letter ?? 'f')!, origin, table, declaration });
    }
    this.tables.set(id, home);
    for (const [name, declaration] of generic?.members ?? []) {
      const listed = name.startsWith('[') ? bareEntry(name, 'field') : inherited(home, name);
      if (listed) {
        names.set(name, [
          {
            ...listed,
            kind: declaration.kind ?? listed.kind,
            origin,
            declaration: { ...declaration, value: withKeywords(declaration.value, listed) },
            home,
          },
        ]);
      }
    }
    return home;
  }
}

/** Each parameter is `name`, `:table`, or `**` for any keyword. */
function signatureOf(written: string, result: string | undefined): Expression {
  const valueOf = (type: string | undefined): Expression => (type ? { op: 'table', type } : UNKNOWN);
  const parameters = written.split(';').map((parameter): Parameter => {
    const [name, type] = parameter.split(':');
    return name === ANY_KEYWORD ? { name: '', value: UNKNOWN, rest: 'keywords' } : { name, value: valueOf(type) };
  });
  return { op: 'function', parameters, result: valueOf(result) };
}

/** A generic signature tells only the types of its parameters, so it takes the names from the listed one. */
function withKeywords(value: Expression, { declaration }: ExternalEntry): Expression {
  if (value.op !== 'function' || declaration?.value.op !== 'function') return value;
  const keywords = declaration.value.parameters!.filter(({ name, rest }) => name || rest);
  const added = keywords.filter(({ name }) => !value.parameters!.some((own) => name && own.name === name));
  return { ...value, parameters: [...value.parameters!, ...added] };
}

function inherited(table: Table, name: string): ExternalEntry | undefined {
  const tables = new Set([table as Listing]);
  for (const { names, bases } of tables) {
    if (names.has(name)) return names.get(name)![0] as ExternalEntry;
    for (const base of bases()) tables.add(base as Listing);
  }
  return undefined;
}
