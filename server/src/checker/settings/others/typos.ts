import { basename, dirname, join } from 'node:path';
import type { Schema } from '@cfworker/json-schema';
import { type Config, type Layer, memoized } from '../config';
import { dialectOf } from '../dialects';
import { joinExemptions } from '../exemptions';
import { readGlobs } from '../layers';
import { applyOptions } from '../options';
import type { OpenSource, SettingsSource } from '../source';
import type { KeyPath } from '../validate';
import type { WatchedFiles } from '../watched-files';
import { compileForeignPattern } from './foreign-pattern';
import { PathRules, gitignoreRule } from './path-rules';
import { builtInTypeOf } from './typos-types';

/** `[default]`, or `[type.NAME]`. */
interface Section {
  readonly 'extend-glob'?: string[];
  readonly 'check-file'?: boolean;
  readonly 'check-filename'?: boolean;
  readonly locale?: string;
  /** Each maps to itself if it is right, to its correction, or to nothing if it is only forbidden. */
  readonly 'extend-words'?: Record<string, string>;
  readonly 'extend-identifiers'?: Record<string, string>;
  readonly 'extend-ignore-re'?: string[];
  readonly 'extend-ignore-words-re'?: string[];
  readonly 'extend-ignore-identifiers-re'?: string[];
}

interface TyposFile {
  readonly files: { readonly 'extend-exclude'?: string[] } & Record<`ignore-${string}`, boolean | undefined>;
  readonly default: Section;
  readonly type: Record<string, Section>;
}

interface Part {
  readonly values: Section;
  readonly at: KeyPath;
}

const texts: Schema = { type: 'array', items: { type: 'string' } };
const corrections: Schema = { type: 'object', additionalProperties: { type: 'string' } };
const section: Schema = {
  type: 'object',
  properties: { locale: { type: 'string' }, 'extend-words': corrections, 'extend-identifiers': corrections },
  patternProperties: { '^check-': { type: 'boolean' }, '^extend-(glob|ignore-.*)$': texts },
};
const SCHEMA: Schema = {
  type: 'object',
  properties: {
    files: { type: 'object', properties: { 'extend-exclude': texts } },
    default: section,
    type: { type: 'object', additionalProperties: section },
  },
};

/** In the order in which typos looks, each with the tables that may hold its settings. */
const PLACES = new Map<string, readonly KeyPath[]>([
  ['typos.toml', [[]]],
  ['_typos.toml', [[]]],
  ['.typos.toml', [[]]],
  ['Cargo.toml', ['workspace', 'package'].map((table) => [table, 'metadata', 'typos'])],
  ['pyproject.toml', [['tool', 'typos']]],
]);

/** Spares most manifests a parse. */
const MENTION =
  /^[^#\r\n]*\b(?:tool|metadata)["']?\s*\.\s*["']?typos\b|^[ \t]*typos[ \t]*(?:\.\s*(?:default|files|type)\b|=\s*\{\s*(?:default|files|type)\b)/m;

const GIT_SWITCHES = ['ignore-files', 'ignore-vcs', 'ignore-global', 'ignore-parent'] as const;
const IGNORE_FILE = '.ignore';

export const TYPOS_NAMES = [...PLACES.keys()];

export function findTyposFile(files: WatchedFiles, folder: string): string | undefined {
  const paths = TYPOS_NAMES.filter((name) => files.list(folder).includes(name)).map((name) => join(folder, name));
  return paths.find((path) => isTyposFile(path) || files.mentions(path, MENTION));
}

export function isTyposFile(path: string): boolean {
  return /typos.*\.toml$/i.test(basename(path));
}

/** Reads the settings of typos, as they hold when it runs in `folder`. */
export function readTypos(files: WatchedFiles, open: OpenSource, path: string, folder = dirname(path)): Config {
  const source = open(path, 'warning');
  const roots = PLACES.get(basename(path)) ?? [[]];
  const root = roots.find((at) => source.has(at)) ?? roots[0];
  const file = source.validated<TyposFile>(SCHEMA, root);
  const general: Part = { values: file.default ?? {}, at: [...root, 'default'] };
  const types = Object.entries(file.type ?? {}).map(([name, values]) => {
    const at = [...root, 'type', name];
    return { name, values, at, globs: readGlobs(source, [...at, 'extend-glob'], folder, values['extend-glob']) };
  });
  const layerFor = memoized<Layer>();
  return {
    layers: [
      ({ path }) => {
        // A file has one type, which its name alone decides.
        const name = path === undefined || types.length === 0 ? undefined : basename(path);
        const own = name === undefined ? undefined : types.findLast(({ globs }) => globs.matches(join(folder, name)));
        const type = own ?? types.find((each) => name !== undefined && each.name === builtInTypeOf(name));
        return layerFor(type?.name ?? '', () => layerOf(source, type ? [general, type] : [general]));
      },
    ],
    ignoredPaths: exclusions(files, source, [...root, 'files'], file.files ?? {}, folder),
    wordLists: [],
  };
}

function exclusions(
  files: WatchedFiles,
  source: SettingsSource,
  at: KeyPath,
  values: TyposFile['files'],
  folder: string,
): PathRules[] {
  const switchedOff = GIT_SWITCHES.find((key) => values[key] === false);
  if (switchedOff) {
    const message = `Emend does not follow "${switchedOff}". It skips what Git ignores, unless it is run with --no-ignore.`;
    source.report([...at, switchedOff], message, 'information', 'key');
  }
  const excluded = source.attemptEach([...at, 'extend-exclude'], values['extend-exclude'], (written, at) => {
    const rules = gitignoreRule(written);
    for (const { pattern } of rules) source.track(at, pattern);
    return rules;
  });
  const ignoreFile = join(folder, IGNORE_FILE);
  const readsIgnoreFile = (values['ignore-dot'] ?? values['ignore-files']) !== false && files.isFile(ignoreFile);
  const ignored = source.attempt(at, () =>
    readsIgnoreFile
      ? files
          .text(ignoreFile)
          .split(/[\r\n]+/)
          .flatMap(gitignoreRule)
      : [],
  );
  const hidden = values['ignore-hidden'] === true ? gitignoreRule('.*') : [];
  return [new PathRules(folder, excluded.flat()), new PathRules(folder, [...hidden, ...(ignored ?? [])])];
}

function layerOf(source: SettingsSource, parts: readonly Part[]): Layer {
  const values: Section = Object.assign({}, ...parts.map(({ values }) => values));
  const patterns = (key: Extract<keyof Section, `${string}-re`>): RegExp[] =>
    parts.flatMap(({ values, at }) =>
      source.attemptEach([...at, key], values[key], (written, at) =>
        source.track(at, compileForeignPattern(written, 'rust')),
      ),
    );
  const entries = (
    key: 'extend-words' | 'extend-identifiers',
    keyOf: (word: string) => string,
  ): [string[], [string, string][]] => {
    const all = new Map(
      parts.flatMap(({ values }) => Object.entries(values[key] ?? {})).map((entry) => [keyOf(entry[0]), entry]),
    );
    const isRight = ([word, right]: [string, string]): boolean => keyOf(word) === keyOf(right);
    return [
      [...all.values()].filter(isRight).map(([word]) => word),
      [...all.values()].filter((entry) => !isRight(entry)),
    ];
  };
  const [ignoreWords, wrongWords] = entries('extend-words', (word) => word.toLowerCase());
  const [names, wrongNames] = entries('extend-identifiers', (name) => name);
  const isOff = values['check-file'] === false;
  const fileNames = values['check-filename'];
  const options = {
    dialect: values.locale === 'en' ? undefined : dialectOf(values.locale),
    ignoreWords,
    forbiddenWords: [...wrongWords, ...wrongNames].map(([word, right]) => `${word}->${right}`),
    rules: {
      ...(isOff && { spelling: false, grammar: false }),
      ...(fileNames !== undefined && { 'spelling/file-name': fileNames }),
    },
  };
  const exemptions = {
    wholeFile: isOff,
    patterns: patterns('extend-ignore-re'),
    wordPatterns: patterns('extend-ignore-words-re'),
    namePatterns: patterns('extend-ignore-identifiers-re'),
    names,
  };
  return {
    apply(base) {
      const { prose, ...rest } = applyOptions(base, options);
      const exactlyForbidden = [...prose.exactlyForbidden, ...wrongNames.map(([name]) => name)];
      return {
        ...rest,
        prose: { ...prose, exactlyForbidden },
        exemptions: joinExemptions(base.exemptions, exemptions),
      };
    },
  };
}
