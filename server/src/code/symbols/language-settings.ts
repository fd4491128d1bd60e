import type { Kind, Part, UseRole } from './extraction/facts';

/** What `grammars/<id>/symbols.json` holds, over that of the language's base. See docs/contributing/language-data.md. */
export interface SymbolSettings {
  /** Languages with the same one can use each other's files. */
  readonly modules: 'python' | 'node' | 'include' | 'go' | 'rust' | 'java' | 'none';
  readonly exports: 'all' | 'declared' | 'marked';
  readonly functions: readonly string[];
  readonly declaresOutward?: string;
  readonly orderedLocals: boolean;
  readonly implicitMembers: boolean;
  readonly classVariablesHidden: boolean;
  readonly assignmentChangesType: boolean;
  readonly assignmentAddsMembers: boolean;
  readonly membersFromElsewhere?: 'subclasses' | 'traits';
  readonly constructors: readonly string[];
  readonly partMethods: Readonly<Partial<Record<Part, string>>>;
  readonly ambientGlobals: boolean;
  readonly textualMacros: boolean;
  readonly entryPoint?: string;
  readonly headers?: string;
  readonly localNames?: string;
  readonly unseenNames?: string;
  readonly unseenMembers?: string;
  readonly nameVouchers: readonly string[];
  readonly memberVouchers: readonly string[];
  readonly keywords: Readonly<Partial<Record<'statement' | 'value' | 'type', readonly string[]>>>;
  readonly fits: Readonly<Partial<Record<UseRole, Readonly<Partial<Record<Kind, number | null>>>>>>;
}

export const DEFAULT_SYMBOL_SETTINGS: SymbolSettings = {
  modules: 'none',
  exports: 'all',
  functions: [],
  orderedLocals: false,
  implicitMembers: false,
  classVariablesHidden: false,
  assignmentChangesType: false,
  assignmentAddsMembers: false,
  constructors: [],
  partMethods: {},
  ambientGlobals: false,
  textualMacros: false,
  nameVouchers: [],
  memberVouchers: [],
  keywords: {},
  fits: {},
};

const STORAGE = { variable: 0, parameter: 0, field: 0 };
const VALUES = { ...STORAGE, constant: 0, import: 0, macro: 0 };
const CALLABLES = { function: 0, method: 0, class: 0, macro: 0, import: 0 };

/** How oddly each kind of name sits in each role, in edits. A kind that is not listed cannot stand there. */
const FITS: Record<UseRole, Partial<Record<Kind, number>>> = {
  value: { ...VALUES, function: 0.4, method: 0.4, class: 0.3, module: 0.5 },
  call: { ...CALLABLES, variable: 0.4, parameter: 0.4, field: 0.4, constant: 0.3, type: 0.6 },
  type: { class: 0, type: 0, import: 0, module: 0.4, macro: 0.4 },
  index: { ...VALUES, class: 0.4, type: 0.4 },
  receiver: { ...VALUES, module: 0, class: 0, type: 0.4, function: 0.8, method: 0.8 },
  path: { module: 0, class: 0, type: 0, import: 0 },
  write: { ...STORAGE, constant: 0.8, import: 0.8, macro: 0.8, method: 0.8 },
  label: { field: 0, variable: 0 },
  import: { ...VALUES, ...CALLABLES, type: 0, module: 0 },
  macro: { macro: 0, import: 0 },
};

/** Infinity if a name of that kind cannot stand in that role. */
export function misfit(settings: SymbolSettings, role: UseRole, kind: Kind): number {
  const own = settings.fits[role]?.[kind];
  return (own === undefined ? FITS[role][kind] : own) ?? Infinity;
}
