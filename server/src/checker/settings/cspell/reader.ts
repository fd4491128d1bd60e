/**
 * Turns cspell's settings into layers of Emend's own, with a note for each key that does not carry over.
 * It must not load cspell itself, or know how a text is checked.
 */
import type * as FileTypes from '@cspell/filetypes';
import { type CheckedFile, type Config, type Layer, type LayerChoice, memoized } from '../config';
import { Globs } from '../globs';
import { optionsLayer } from '../layers';
import type { OpenSource } from '../source';
import type { WatchedFiles } from '../watched-files';
import { CspellDictionaries } from './dictionaries';
import { type CspellScope, choicesOf, scopeLayer } from './layers';
import { CspellLoader, type LoadedFile } from './loader';
import { type PlacedSection, languageSections, lastValue, listOf } from './section';

/** Reads the cspell files of the project in which cspell would run in `root`. */
export class CspellReader {
  private readonly loader: CspellLoader;
  private readonly dictionaries: CspellDictionaries;

  constructor(files: WatchedFiles, open: OpenSource, root: string) {
    this.loader = new CspellLoader(files, open, root);
    this.dictionaries = new CspellDictionaries(files, root);
  }

  /** `paths` run from the outermost to the nearest, and each adds to those before it. */
  read(paths: readonly string[]): Config {
    const looksFurther = !this.loader.load(paths.slice(0, 1)).at(-1)!.values.noConfigSearch;
    const files = this.loader.load(looksFurther ? paths : paths.slice(0, 1));
    const tops = files.map(({ top }) => top);
    const overrides = files.flatMap(({ overrides }) => overrides);
    const all = [...tops, ...overrides].flatMap((section) => [section, ...section.languageSettings]);
    const choice = (layerOf: (scope: CspellScope) => Layer): LayerChoice => {
      const layerFor = memoized<Layer>();
      const followsType = all.some(({ kind }) => kind === 'language');
      return (file) => {
        const scope = scopeOf(tops, overrides, file);
        const key = `${scope.general.map(({ id }) => id)} ${followsType ? scope.types() : ''}`;
        return layerFor(key, () => layerOf(scope));
      };
    };
    const isNearest = ({ entry }: PlacedSection): boolean => entry === paths.at(-1);
    return {
      layers: [
        choice((scope) => {
          this.dictionaries.noteUndefined(all);
          return scopeLayer(scope, this.dictionaries);
        }),
      ],
      nearestLayers: [
        choice(({ general, byLanguage }) => optionsLayer(choicesOf([...general, ...byLanguage].filter(isNearest)))),
      ],
      ignoredPaths: files.map(({ ignoredPaths }) => ignoredPaths),
      checkedPaths: checkedPaths(files),
      wordLists: this.dictionaries.paths(all),
    };
  }
}

function scopeOf(
  tops: readonly PlacedSection[],
  overrides: readonly PlacedSection[],
  { path, language }: CheckedFile,
): CspellScope {
  const general = [...tops, ...overrides.filter(({ files }) => path !== undefined && files!.matches(path))];
  const types = (): string[] => {
    const given = listOf(lastValue(general, 'languageId') ?? '');
    if (given.length > 0) return given;
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- few projects need it
    const { findMatchingFileTypes } = require('@cspell/filetypes') as typeof FileTypes;
    const named = path === undefined ? [] : findMatchingFileTypes(path);
    return named.length > 0 ? named : listOf(language ?? '');
  };
  return { general, byLanguage: languageSections(general, types, lastValue(general, 'language')), types };
}

function checkedPaths(files: readonly LoadedFile[]): Globs | undefined {
  const dot = files.findLast(({ values }) => values.enableGlobDot !== undefined)?.values.enableGlobDot ?? false;
  const lists = files.flatMap((file) => (file.values.files?.length ? file.checkedPaths(dot) : []));
  return lists.length > 0 ? Globs.joined(lists).negationsLast() : undefined;
}
