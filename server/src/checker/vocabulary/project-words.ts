import { type WorkspaceFiles, folderOf } from '../../code';
import { append, type Work } from '../../core';
import { WordCounts } from './word-counts';

/** How much of one folder is read, so that checking one file stays quick in a large project. */
const FILES_PER_FOLDER = 40;
const CHARACTERS_PER_FILE = 20_000;
const CHARACTERS_PER_FOLDER = 200_000;
const FOLDERS_KEPT = 100;

/** For each word, the files that use it again and again. */
type FolderWords = ReadonlyMap<string, readonly string[]>;

/**
 * The jargon of the files round a document: those in its folder and in the project's root. They are read when first
 * needed rather than indexed, so an editor and a check of one file agree.
 */
export class ProjectWords {
  private readonly folders = new Map<string, FolderWords>();

  constructor(
    private readonly files: WorkspaceFiles,
    private readonly isChecked: (fileName: string) => boolean,
  ) {}

  /** Gives a test for whether another file uses a lower-case word again and again. */
  *around(path: string): Work<(word: string) => boolean> {
    const root = this.files.rootOf(path);
    const sources: FolderWords[] = [];
    for (const folder of root === undefined ? [] : new Set([folderOf(path), root])) {
      sources.push(this.folders.get(folder) ?? (yield* this.read(folder)));
    }
    return (word) => sources.some((words) => words.get(word)?.some((user) => user !== path));
  }

  /** A file or folder changed on disk. */
  forget(path: string): void {
    this.folders.delete(folderOf(path));
    this.folders.delete(path);
  }

  private *read(folder: string): Work<FolderWords> {
    const words = new Map<string, string[]>();
    let left = CHARACTERS_PER_FOLDER;
    for (const name of this.files.list(folder).filter(this.isChecked).sort().slice(0, FILES_PER_FOLDER)) {
      const path = `${folder}/${name}`;
      if (left <= 0 || this.files.isIgnored(path)) continue;
      const text = this.files.read(path)?.slice(0, CHARACTERS_PER_FILE) ?? '';
      left -= text.length;
      for (const word of new WordCounts().update(text).familiarWords()) append(words, word, path);
      yield;
    }
    if (this.folders.size >= FOLDERS_KEPT) this.folders.clear();
    this.folders.set(folder, words);
    return words;
  }
}
