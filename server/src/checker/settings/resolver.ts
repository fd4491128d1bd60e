/**
 * Finds, validates and merges settings files, and reads them again when they change.
 * It must not run anything that a project wrote, nor read a file but through `FileSystem`.
 */
import { dirname, join, resolve, sep } from 'node:path';
import { messageOf, isWithin } from '../../core';
import type { FileSystem } from '../file-system';
import { type CheckedFile, type Config, type Layer, memoized } from './config';
import { ConfigStore, USER_WORDS_FILE } from './config-store';
import { EMEND_FILE } from './emend-config';
import { withListEntries, withObjectEntry } from './json-edit';
import { type SettingsOptions, applyOptions, normalizeWord } from './options';
import { type Project, type ProjectBounds, readProject } from './project';
import { DEFAULT_SETTINGS, type Settings } from './settings';
import type { SettingsFault } from './source';
import { withWordAdded } from './word-list';

export type { SettingsFault };

export interface SettingsContext {
  /** The workspace's folders. */
  readonly roots?: readonly string[];
  /** Where the command runs. */
  readonly workingFolder?: string;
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
 * those of other checkers, the nearest `emend.json`, and the command's flags.
 */
export class SettingsResolver {
  private context!: SettingsContext;
  private store!: ConfigStore;
  private empty!: Stack;
  private projectIn = memoized<Project>();

  constructor(
    private readonly files: FileSystem,
    context: SettingsContext = {},
  ) {
    this.configure(context);
  }

  configure(context: SettingsContext): void {
    this.context = context;
    this.store = new ConfigStore(this.files, context.trusted ?? true, context.isRule ?? (() => true));
    this.projectIn = memoized();
    this.empty = { settings: DEFAULT_SETTINGS, next: new Map() };
  }

  /** Files to which the same layers apply get the same object. An untitled buffer has only a language. */
  settingsFor(path: string | undefined, language?: string): Settings {
    const stack = this.stackFor(this.folderOf(path), { path, language });
    return (stack.finished ??= applyOptions(
      applyOptions(stack.settings, this.wordsOfRoots()),
      this.context.flags ?? {},
    ));
  }

  /** Every settings file above a path can ignore it, not only the nearest. Word lists are never checked. */
  isIgnored(path: string, isFolder = false): boolean {
    const folder = this.folderOf(path)!;
    const ignores = ({ ignoredPaths, wordLists }: Config): boolean =>
      wordLists.includes(resolve(path)) ||
      ignoredPaths.some((globs) => (isFolder ? globs.cover(path) : globs.matches(path)));
    return this.ownConfigs(folder).some(ignores) || this.project(folder).configs.some(ignores);
  }

  /** Whether cspell's `files` leaves it out. Unlike an ignored file, it is still checked when it is asked for by name. */
  isLeftOut(path: string): boolean {
    return this.project(this.folderOf(path)!).checkedPaths?.matches(path) === false;
  }

  /** The baseline of the nearest settings file that names one. */
  baselineFor(path: string): string | undefined {
    const above = this.store.above(this.folderOf(path)!).filter(({ kind }) => kind === 'emend');
    return above.map((found) => this.store.config(found).baseline).findLast(Boolean);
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

  private stackFor(folder: string | undefined, file: CheckedFile): Stack {
    const { path } = file;
    const own = this.ownConfigs(folder).flatMap(({ layers }) => layers);
    let stack = this.empty;
    for (const entry of [...own, ...(folder === undefined ? [] : this.project(folder).layers)]) {
      const layer = typeof entry === 'function' ? entry(file) : entry;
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

  private project(folder: string): Project {
    return this.projectIn(folder, () => readProject(this.store, folder, this.surroundingsOf(folder)));
  }

  private surroundingsOf(folder: string): ProjectBounds {
    const { workingFolder } = this.context;
    const start = workingFolder !== undefined && isWithin(workingFolder, folder) ? workingFolder : this.rootOf(folder);
    return { repository: this.repositoryOf(folder), start };
  }

  /** A workspace of several folders shares their words. */
  private wordsOfRoots(): SettingsOptions {
    const { roots = [] } = this.context;
    if (roots.length < 2) return {};
    return { words: roots.flatMap((root) => this.stackFor(resolve(root), { path: undefined }).settings.prose.words) };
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
    const nearest = this.store.above(folder).findLast(({ kind }) => kind === 'emend');
    return nearest?.path ?? join(this.rootOf(folder) ?? this.repositoryOf(folder) ?? folder, EMEND_FILE);
  }

  private repositoryOf(folder: string): string | undefined {
    if (this.store.files.list(folder).includes('.git')) return folder;
    return dirname(folder) === folder ? undefined : this.repositoryOf(dirname(folder));
  }

  /** A project's settings cannot have Emend write outside the project. */
  private wordListOf(file: string): string | undefined {
    const list = this.store.files.exists(file) ? this.store.emendConfig(file).ownWordList : undefined;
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
