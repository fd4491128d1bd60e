import { dirname, join, resolve, sep } from 'node:path';
import { messageOf } from '../../core/errors';
import { isWithin } from '../../core/paths';
import type { FileSystem } from '../file-system';
import type { Config, Layer } from './config';
import { ConfigStore, type Found, USER_WORDS_FILE } from './config-store';
import { EMEND_FILE } from './emend-config';
import { withListEntries, withObjectEntry } from './json-edit';
import { type SettingsOptions, applyOptions, normalizeWord } from './options';
import { DEFAULT_SETTINGS, type Settings } from './settings';
import type { SettingsFault } from './source';
import { withWordAdded } from './word-list';

export type { SettingsFault };

export interface SettingsContext {
  /** The workspace's folders. */
  readonly roots?: readonly string[];
  /** Holds the user's own `emend.json` and `words.txt`. */
  readonly userFolder?: string;
  /** The editor's settings, in the shape of `emend.json`. Whatever does not fit is dropped. */
  readonly editor?: unknown;
  /** These win over everything. */
  readonly flags?: SettingsOptions;
  /** If `false`, no grammar or model is loaded from the user's files. */
  readonly trusted?: boolean;
  /** With it, a rule id that does not exist is a fault. */
  readonly isRule?: (id: string) => boolean;
}

/** The settings after one sequence of layers, and the longer sequences met so far. */
interface Stack {
  readonly settings: Settings;
  readonly next: Map<Layer, Stack>;
  finished?: Settings;
}

/**
 * Gives each file its settings. From weakest to strongest: the defaults, the editor's settings, the user's files,
 * the nearest cspell file and `emend.json`, and the command's flags.
 */
export class SettingsResolver {
  private context!: SettingsContext;
  private store!: ConfigStore;
  private empty!: Stack;

  constructor(
    private readonly files: FileSystem,
    context: SettingsContext = {},
  ) {
    this.configure(context);
  }

  configure(context: SettingsContext): void {
    this.context = context;
    this.store = new ConfigStore(this.files, context.trusted ?? true, context.isRule ?? (() => true));
    this.empty = { settings: DEFAULT_SETTINGS, next: new Map() };
  }

  /** Files to which the same layers apply get the same object. An untitled buffer has no path. */
  settingsFor(path: string | undefined): Settings {
    const stack = this.stackFor(this.folderOf(path), path);
    return (stack.finished ??= applyOptions(
      applyOptions(stack.settings, this.wordsOfRoots()),
      this.context.flags ?? {},
    ));
  }

  /** Every settings file above a path can ignore it, not only the nearest. Word lists are never checked. */
  isIgnored(path: string, isFolder = false): boolean {
    const folder = this.folderOf(path)!;
    const configs = this.ownConfigs(folder);
    const ignores = ({ ignoredPaths, wordLists }: Config): boolean =>
      wordLists.includes(resolve(path)) ||
      ignoredPaths.some((globs) => (isFolder ? globs.cover(path) : globs.matches(path)));
    return configs.some(ignores) || this.store.above(folder).some((found) => ignores(this.store.config(found.path)));
  }

  /** The baseline of the nearest settings file that names one. */
  baselineFor(path: string): string | undefined {
    const above = this.store.above(this.folderOf(path)!);
    return above.map((found) => this.store.config(found.path).baseline).findLast(Boolean);
  }

  /** Forgets everything if a file that was read, or looked for, has changed. */
  refresh(): boolean {
    const changed = this.store.files.haveChanged();
    if (changed) this.configure(this.context);
    return changed;
  }

  /** In the files read so far. */
  faults(): SettingsFault[] {
    return this.store.faults();
  }

  /** Gives the file that now holds the word. Where there is no project, that is the user's list. */
  async addWord(written: string, scope: 'project' | 'user', path: string | undefined): Promise<string> {
    const word = normalizeWord(written);
    if (!/^[^\s#!][^\s]*$/.test(word)) throw new Error(`"${written}" is not a word`);
    this.refresh();
    const file = scope === 'project' ? this.projectFile(path) : undefined;
    const list = file === undefined ? this.userFile(USER_WORDS_FILE) : this.wordListOf(file);
    if (list) return this.write(list, (text) => withWordAdded(text, word));
    return this.write(file!, (text) => withListEntries(text, 'words', [word]));
  }

  async disableRule(rule: string, path: string | undefined): Promise<string> {
    this.refresh();
    const file = this.projectFile(path) ?? this.userFile(EMEND_FILE);
    return this.write(file, (text) => withObjectEntry(text, 'rules', rule, 'off'));
  }

  private stackFor(folder: string | undefined, path: string | undefined): Stack {
    const configs = [...this.ownConfigs(folder), ...this.nearest(folder).map((found) => this.store.config(found.path))];
    let stack = this.empty;
    for (const layer of configs.flatMap(({ layers }) => layers)) {
      if (layer.files && (path === undefined || !layer.files.matches(path))) continue;
      if (!stack.next.has(layer)) stack.next.set(layer, { settings: layer.apply(stack.settings), next: new Map() });
      stack = stack.next.get(layer)!;
    }
    return stack;
  }

  /** What the user has set outside the project. */
  private ownConfigs(folder: string | undefined): Config[] {
    const { editor, userFolder } = this.context;
    return [
      ...(editor ? [this.store.editorConfig(editor, this.rootOf(folder) ?? folder ?? sep)] : []),
      ...(userFolder ? this.store.userConfigs(userFolder) : []),
    ];
  }

  /** The nearest file of each kind. */
  private nearest(folder: string | undefined): Found[] {
    const above = folder === undefined ? [] : this.store.above(folder);
    return above.filter((found) => found === above.findLast(({ kind }) => kind === found.kind));
  }

  /** A workspace of several folders shares their words. */
  private wordsOfRoots(): SettingsOptions {
    const { roots = [] } = this.context;
    if (roots.length < 2) return {};
    return { words: roots.flatMap((root) => this.stackFor(resolve(root), undefined).settings.prose.words) };
  }

  private folderOf(path: string | undefined): string | undefined {
    const known = path === undefined ? this.context.roots?.[0] : dirname(path);
    return known && resolve(known);
  }

  private rootOf(folder: string | undefined): string | undefined {
    const holders = (this.context.roots ?? []).filter((root) => folder !== undefined && isWithin(root, folder));
    return holders.toSorted((a, b) => a.length - b.length).at(-1);
  }

  /** The `emend.json` that governs a file, or the place for a new one. */
  private projectFile(path: string | undefined): string | undefined {
    const folder = this.folderOf(path);
    if (folder === undefined) return undefined;
    const nearest = this.nearest(folder).find(({ kind }) => kind === 'emend');
    return nearest?.path ?? join(this.rootOf(folder) ?? this.repositoryOf(folder) ?? folder, EMEND_FILE);
  }

  private repositoryOf(folder: string): string | undefined {
    if (this.store.files.list(folder).includes('.git')) return folder;
    return dirname(folder) === folder ? undefined : this.repositoryOf(dirname(folder));
  }

  /** A project's settings cannot have Emend write outside the project. */
  private wordListOf(file: string): string | undefined {
    const list = this.store.files.exists(file) ? this.store.config(file).ownWordList : undefined;
    return list && isWithin(dirname(file), list) ? list : undefined;
  }

  private userFile(name: string): string {
    if (!this.context.userFolder) throw new Error("there is no folder for the user's settings");
    return join(this.context.userFolder, name);
  }

  private async write(path: string, change: (text: string) => string): Promise<string> {
    await this.files.update(path, (text = '') => {
      try {
        return change(text);
      } catch (error) {
        throw new Error(`cannot write ${path}: ${messageOf(error)}`, { cause: error });
      }
    });
    this.configure(this.context);
    return path;
  }
}
