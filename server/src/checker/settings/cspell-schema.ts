import type { Schema } from '@cfworker/json-schema';

/** The part of cspell's settings that Emend reads. Any other key is allowed, and passed over. */
export interface CspellFile extends CspellSection {
  readonly import: string | string[];
  readonly globRoot: string;
  readonly ignorePaths: string[];
  readonly overrides: CspellSection[];
  readonly languageSettings: CspellSection[];
}

export interface CspellWords {
  readonly words?: string[];
  readonly userWords?: string[];
  readonly ignoreWords?: string[];
  readonly flagWords?: string[];
}

export interface CspellSection extends CspellWords {
  readonly filename?: string | string[];
  readonly enabled?: boolean;
  readonly language?: string;
  readonly caseSensitive?: boolean;
  readonly ignoreRegExpList?: string[];
  readonly patterns?: CspellPattern[];
  readonly dictionaries?: string[];
  readonly dictionaryDefinitions?: CspellDictionary[];
}

export interface CspellPattern {
  readonly name?: string;
  readonly pattern?: string | string[];
}

export interface CspellDictionary extends CspellWords {
  readonly name?: string;
  readonly path?: string;
}

const text: Schema = { type: 'string' };
const flag: Schema = { type: 'boolean' };
const texts: Schema = { type: 'array', items: text };
const textOrTexts: Schema = { type: ['string', 'array'], items: text };

function objects(properties: Record<string, Schema>): Schema {
  return { type: 'array', items: { type: 'object', properties } };
}

const words = { words: texts, userWords: texts, ignoreWords: texts, flagWords: texts };

const section = {
  ...words,
  filename: textOrTexts,
  enabled: flag,
  language: text,
  caseSensitive: flag,
  ignoreRegExpList: texts,
  patterns: objects({ name: text, pattern: textOrTexts }),
  dictionaries: texts,
  dictionaryDefinitions: objects({ ...words, name: text, path: text }),
};

export const CSPELL_SCHEMA: Schema = {
  type: 'object',
  properties: {
    ...section,
    import: textOrTexts,
    globRoot: text,
    ignorePaths: texts,
    overrides: objects(section),
    languageSettings: objects(section),
  },
};
