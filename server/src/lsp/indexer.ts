import type { Connection } from 'vscode-languageserver/node';
import type { DocumentChecker, SettingsResolver } from '../checker';
import { messageOf, withForwardSlashes, type Work } from '../core';
import { changedAt, nodeFileSystem, type ProjectFiles, readTextFile, walkFiles } from '../host';
import type { OpenDocument } from './open-document';
import type { OpenDocuments } from './open-documents';
import { showProgress } from './progress';
import type { Scheduler } from './scheduler';

/** These keep a home folder, opened as a workspace, from taking all the memory and minutes for each scan. */
const MAX_FOLLOWED_FILES = 20_000;
const MAX_WALKED_FILES = 200_000;
/** Characters. A file is parsed in one step, so a longer one would stall typing. It is read when a check needs it. */
const MAX_INDEXED_LENGTH = 100_000;
/** Unprompted scans rest this many times as long as they worked, so that they cost 2% of a core at most. */
const REST_PER_WORK = 50;
/** After the first indexing, fewer files than this are done before their progress could be read. */
const FILES_WORTH_PROGRESS = 50;

export interface IndexerServices {
  readonly connection: Connection;
  readonly checker: DocumentChecker;
  readonly files: ProjectFiles;
  readonly resolver: SettingsResolver;
  readonly scheduler: Scheduler;
  readonly documents: OpenDocuments;
  roots(): readonly string[];
}

/**
 * Keeps the checker's workspace in step with the disk, by comparing the files' stamps from one scan to the next. That
 * needs no file watcher from the editor, and makes up for any event that a watcher loses.
 */
export class Indexer {
  private stamps: Map<string, string> | undefined;
  /** Source files are parsed only once one is opened, so those who write prose never pay for it. */
  private needs: 'nothing' | 'prose' | 'source files' = 'nothing';
  private hasIndexed = false;
  private scanning = false;
  private scanAgain = false;
  private restUntil = 0;
  private readonly startedAt = Date.now();

  constructor(private readonly services: IndexerServices) {}

  /** Starts to follow whatever files the document's findings depend on. */
  serve(document: OpenDocument): void {
    if (this.needs === 'source files' || !document.checked || document.settingsPath === undefined) return;
    const needs = document.sharesNames ? 'source files' : 'prose';
    if (needs === this.needs) return;
    this.needs = needs;
    this.scan();
  }

  /** Something has probably changed. */
  scan(): void {
    if (this.needs === 'nothing') return;
    if (this.scanning) return void (this.scanAgain = true);
    this.scanning = true;
    this.services.scheduler.background(this.scans());
  }

  scanIfRested(): void {
    if (!this.scanning && performance.now() >= this.restUntil) this.scan();
  }

  /** The index held the editor's text of this file, so the next scan must read it again. */
  forget(path: string): void {
    this.stamps?.delete(path);
  }

  private async *scans(): AsyncGenerator<void, void, void> {
    try {
      do {
        this.scanAgain = false;
        yield* this.catchUp(yield* this.currentStamps());
      } while (this.scanAgain);
    } finally {
      this.scanning = false;
    }
  }

  private *currentStamps(): Work<Map<string, string>> {
    const { resolver, roots, connection } = this.services;
    const stamps = new Map<string, string>();
    let [walked, worked, resumed] = [0, 0, performance.now()];
    for (const root of roots()) {
      for (const file of walkFiles(root, (path, isFolder) => isFolder && resolver.isIgnored(path, true))) {
        if (++walked > MAX_WALKED_FILES || stamps.size === MAX_FOLLOWED_FILES) {
          if (!this.stamps) connection.console.warn(`${root} is too large to index whole: stopped at ${file}.`);
          break;
        }
        const path = withForwardSlashes(file);
        const stamp = this.services.checker.workspace.follows(path) ? nodeFileSystem.stamp(path) : undefined;
        if (stamp !== undefined) stamps.set(path, stamp);
        worked += performance.now() - resumed;
        yield;
        resumed = performance.now();
      }
    }
    this.restUntil = performance.now() + worked * REST_PER_WORK;
    return stamps;
  }

  private async *catchUp(stamps: Map<string, string>): AsyncGenerator<void, void, void> {
    const { documents, checker, files } = this.services;
    const known = this.stamps;
    const changed = [...stamps.keys()].filter((path) => stamps.get(path) !== known?.get(path));
    const unindexed = this.needs === 'source files' ? (this.hasIndexed ? changed : [...stamps.keys()]) : [];
    const sources = unindexed.filter((path) => checker.workspace.wants(path));
    // The first checks read the disk before the first scan does.
    const outdated = known
      ? [...changed, ...[...known.keys()].filter((path) => !stamps.has(path))]
      : changed.filter((path) => changedAt(stamps.get(path)!) >= this.startedAt);
    this.stamps = stamps;
    if (outdated.length > 0) files.refresh();
    for (const path of outdated) {
      if (this.isHeldByEditor(path)) checker.workspace.changed(path);
      else checker.workspace.remove(path);
      yield;
    }
    if (sources.length > 0) yield* this.index(sources);
    if (outdated.length + sources.length > 0) documents.recheck((document) => document.settingsPath !== undefined);
  }

  private async *index(paths: readonly string[]): AsyncGenerator<void, void, void> {
    const { checker, connection } = this.services;
    const isShown = !this.hasIndexed || paths.length >= FILES_WORTH_PROGRESS;
    const progress = isShown ? showProgress(connection, 'Emend: indexing', paths.length) : undefined;
    this.hasIndexed = true;
    for (const [position, path] of paths.entries()) {
      try {
        const file = this.isHeldByEditor(path) ? undefined : readTextFile(path);
        if (file && 'text' in file && file.text.length <= MAX_INDEXED_LENGTH) {
          await checker.workspace.add(path, file.text);
        }
      } catch (error) {
        connection.console.warn(`Left ${path} out of the index: ${messageOf(error)}`);
      }
      progress?.(position + 1);
      yield;
    }
  }

  /** The index has the editor's text of an open source file, which is newer than the disk's. */
  private isHeldByEditor(path: string): boolean {
    return this.services.documents.atPath(path)?.sharesNames ?? false;
  }
}
