import { basename, dirname, join, resolve } from 'node:path';
import type { Schema } from '@cfworker/json-schema';
import type { Config } from '../config';
import { exemptionsLayer, optionsLayer } from '../layers';
import type { OpenSource, SettingsSource } from '../source';
import type { KeyPath } from '../validate';
import type { WatchedFiles } from '../watched-files';
import { compileForeignPattern } from './foreign-pattern';
import { PathRules, fnmatchRule } from './path-rules';

/** One option, as the command line would give it. A switch has an empty value. */
interface Option {
  readonly value: string;
  readonly source: SettingsSource;
  readonly at: KeyPath;
}

/** A key in a later one replaces that in an earlier one. */
export const CODESPELL_NAMES = ['pyproject.toml', 'setup.cfg', '.codespellrc'];

/** Spares most manifests a parse. */
const MENTION =
  /^[ \t]*\[(?:tool\s*\.\s*)?["']?codespell["']?\s*\]|^[ \t]*(?:tool\.)?codespell(?:\.[\w-]+\s*=|\s*=\s*\{\s*(?:skip|ignore))/m;

const SCHEMA: Schema = {
  type: 'object',
  additionalProperties: { type: ['string', 'array', 'boolean', 'number'], items: { type: 'string' } },
};

/** A word that "[sic]" follows, perhaps after a closing quote. */
const BEFORE_SIC = /(?<![\p{L}'’-])[\p{L}'’-]+(?=["”)'’\s]*\[sic\])/giu;

/** The strongest of a folder's files that have settings for codespell. */
export function findCodespellFile(files: WatchedFiles, folder: string): string | undefined {
  return filesIn(files, folder).at(-1);
}

export function isCodespellFile(path: string): boolean {
  return /codespell/i.test(basename(path));
}

function filesIn(files: WatchedFiles, folder: string): string[] {
  const paths = CODESPELL_NAMES.filter((name) => files.list(folder).includes(name)).map((name) => join(folder, name));
  return paths.filter((path) => files.mentions(path, MENTION));
}

/** Reads the settings of codespell, as they hold when it runs in `folder`. */
export function readCodespell(files: WatchedFiles, open: OpenSource, path: string, folder = dirname(path)): Config {
  const paths = new Set([...(folder === dirname(path) ? filesIn(files, folder) : []), path]);
  const options = new Map([...paths].flatMap((each) => optionsIn(open(each, 'warning'))));
  const wordLists: string[] = [];

  const each = <Result>(key: string, read: (item: string, option: Option) => Result): Result[] => {
    const option = options.get(key);
    // codespell takes quotes and trailing comments for part of the list, which no writer means.
    const written = option?.value.replace(/(?:^|\s)[#;].*/g, '').split(/[,\n]/) ?? [];
    const items = written.map((item) => item.trim().replace(/^["']|["']$/g, ''));
    return items
      .filter(Boolean)
      .flatMap((item) => option!.source.attempt(option!.at, () => [read(item, option!)]) ?? []);
  };
  const linesIn = (key: string): string[] =>
    each(key, (name) => {
      // It stands for codespell's own dictionary.
      if (name === '-') return [];
      wordLists.push(resolve(folder, name));
      return files.text(resolve(folder, name)).split(/[\r\n]+/);
    }).flat();
  const pattern = (key: string, flags?: string): RegExp[] => {
    const { value, source, at } = options.get(key) ?? {};
    if (!value) return [];
    return source!.attemptEach(at!, value, () => source!.track(at!, compileForeignPattern(value, 'python', flags)));
  };

  const listed = [...each('ignore-words-list', (item) => item.split(/\s+/)).flat(), ...linesIn('ignore-words')];
  const words = listed.map((word) => word.trim()).filter((word) => /^[^\s#]+$/.test(word));
  const ignoreWords = words.filter((word) => word === word.toLowerCase());
  const skipped = each('skip', (item, { source, at }) => ({ pattern: source.track(at, fnmatchRule(item).pattern) }));
  const accepted = new Set(ignoreWords);
  const forbiddenWords = linesIn('dictionary').flatMap((line) => correctionIn(line, accepted));
  const dialect = each('builtin', (name) => name).includes('en-GB_to_en-US') ? 'american' : undefined;
  const rules = options.has('check-filenames') ? { 'spelling/file-name': true } : undefined;
  const exemptions = {
    names: words.filter((word) => !accepted.has(word)),
    lines: linesIn('exclude-file').flatMap((line) => line.trimEnd() || []),
    patterns: pattern('ignore-multiline-regex', 's'),
    linePatterns: [...pattern('ignore-regex'), ...(options.has('ignore-sic') ? [BEFORE_SIC] : [])],
  };
  const wordPattern = options.get('regex');
  const note = 'Emend does not follow "regex". It finds words by itself; "ignore-regex" can exempt some.';
  wordPattern?.source.report(wordPattern.at, note, 'information');
  return {
    layers: [optionsLayer({ ignoreWords, forbiddenWords, dialect, rules }), exemptionsLayer(exemptions)],
    ignoredPaths: [new PathRules(folder, skipped)],
    wordLists,
  };
}

function optionsIn(source: SettingsSource): [string, Option][] {
  const root = /\.toml$/i.test(source.path) ? ['tool', 'codespell'] : ['codespell'];
  const values = source.validated<Record<string, unknown>>(SCHEMA, root);
  return Object.entries(values).flatMap(([key, given]): [string, Option][] => {
    const value = given === true ? '' : [given].flat().join();
    return given === false ? [] : [[key.toLowerCase(), { value, source, at: [...root, key] }]];
  });
}

/** `wrong->right`, or `wrong->one, another, reason`: whatever follows the last comma is no correction. */
function correctionIn(line: string, accepted: ReadonlySet<string>): string[] {
  const [wrong, right] = line.toLowerCase().split('->');
  return right === undefined || accepted.has(wrong) ? [] : [`${wrong}->${right.replace(/,[^,]*$/, '')}`];
}
