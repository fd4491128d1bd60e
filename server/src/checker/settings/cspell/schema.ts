import type { Schema } from '@cfworker/json-schema';

/** The part of cspell's settings that Emend reads. Any other key is allowed. */
export interface CspellFile extends CspellSection {
  readonly import?: string | string[];
  readonly globRoot?: string;
  readonly files?: CspellGlob[];
  readonly ignorePaths?: CspellGlob[];
  readonly enableGlobDot?: boolean;
  readonly noConfigSearch?: boolean;
  readonly overrides?: CspellSection[];
}

export type CspellGlob = string | { readonly glob?: string; readonly root?: string };

export interface CspellWords {
  readonly words?: string[];
  readonly userWords?: string[];
  readonly ignoreWords?: string[];
  readonly flagWords?: string[];
}

/** The top of a file, an override, or an entry of `languageSettings`. */
export interface CspellSection extends CspellWords {
  readonly filename?: CspellGlob | CspellGlob[];
  readonly languageId?: string | string[];
  readonly locale?: string | string[];
  /** An old name for `locale`. */
  readonly local?: string | string[];
  readonly languageSettings?: CspellSection[];
  readonly enabled?: boolean;
  readonly language?: string;
  readonly caseSensitive?: boolean;
  readonly allowCompoundWords?: boolean;
  readonly minWordLength?: number;
  readonly unknownWords?: string;
  readonly ignoreRegExpList?: string[];
  readonly includeRegExpList?: string[];
  readonly patterns?: CspellPattern[];
  readonly dictionaries?: string[];
  readonly noSuggestDictionaries?: string[];
  readonly dictionaryDefinitions?: CspellDictionary[];
}

export interface CspellPattern {
  readonly name?: string;
  readonly pattern?: string | string[];
}

export interface CspellDictionary extends CspellWords {
  readonly name?: string;
  readonly path?: string;
  /** Once, `path` named only the folder. */
  readonly file?: string;
  readonly type?: string;
  readonly noSuggest?: boolean;
  readonly ignoreForbiddenWords?: boolean;
}

const text: Schema = { type: 'string' };
const flag: Schema = { type: 'boolean' };
const texts: Schema = { type: 'array', items: text };
const textOrTexts: Schema = { type: ['string', 'array'], items: text };
const glob: Schema = { type: ['string', 'object'], properties: { glob: text, root: text } };
const globs: Schema = { type: 'array', items: glob };

function objects(properties: Record<string, Schema>): Schema {
  return { type: 'array', items: { type: 'object', properties } };
}

const words = { words: texts, userWords: texts, ignoreWords: texts, flagWords: texts };

const shared = {
  ...words,
  languageId: textOrTexts,
  enabled: flag,
  language: text,
  caseSensitive: flag,
  allowCompoundWords: flag,
  minWordLength: { type: 'number' },
  unknownWords: text,
  ignoreRegExpList: texts,
  includeRegExpList: texts,
  patterns: objects({ name: text, pattern: textOrTexts }),
  dictionaries: texts,
  noSuggestDictionaries: texts,
  dictionaryDefinitions: objects({
    ...words,
    name: text,
    path: text,
    file: text,
    type: text,
    noSuggest: flag,
    ignoreForbiddenWords: flag,
  }),
} satisfies Record<string, Schema>;

const section = { ...shared, languageSettings: objects({ ...shared, locale: textOrTexts, local: textOrTexts }) };

export const CSPELL_SCHEMA: Schema = {
  type: 'object',
  properties: {
    ...section,
    import: textOrTexts,
    globRoot: text,
    files: globs,
    ignorePaths: globs,
    enableGlobDot: flag,
    noConfigSearch: flag,
    overrides: objects({ ...section, filename: { ...glob, type: ['string', 'object', 'array'], items: glob } }),
  },
};
