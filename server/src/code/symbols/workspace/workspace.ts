/**
 * Keeps what other files declare, and an index for finding names near a given one.
 * It must not read a file but through `WorkspaceFiles`.
 */
import { finish, type Work } from '../../../core';
import { linkScopes } from '../resolution/file-scopes';
import type { Binding, FileScopes } from '../resolution/scopes';
import type { Typo } from '../suggestion/typo';
import type { SymbolLanguages } from '../symbol-languages';
import { Folders, type WorkspaceFiles } from './folders';
import { NameIndex } from './name-index';

/** Characters. A longer file is a bundle or a table, and parsing it would hold up the file under check. */
const MAX_OUTLINED_LENGTH = 1_000_000;
/** Characters of files read on demand that are kept. Bounds the memory of a check of a large tree. */
const MAX_KEPT_LENGTH = 40_000_000;

/** Installed packages are not watched, but they change with these. */
const INSTALLS = /\/(package\.json|[\w.-]*[.-]lock(\.\w+)?|requirements[^/]*\.txt|pyproject\.toml|go\.(mod|sum))$/;

interface KnownFile {
  readonly text: string | undefined;
  /** It was handed to the workspace, not read on demand. */
  readonly isMember: boolean;
  outline?: FileScopes;
  words?: readonly string[];
  parsed?: Map<unknown, unknown>;
}

/** The declarations of a project's files. Those that it was not handed are read when a check needs them. */
export class Workspace {
  /** Changes whenever another file's findings may have. */
  version = 0;
  filesParsed = 0;
  readonly folders: Folders;
  private readonly known = new Map<string, KnownFile>();
  private readonly indexes = new Map<string, NameIndex<Binding>>();
  /** Edited since they were last parsed. */
  private readonly stale = new Set<string>();
  private keptLength = 0;

  constructor(
    private readonly languages: SymbolLanguages,
    private readonly files: WorkspaceFiles | undefined,
  ) {
    this.folders = new Folders(files);
  }

  accepts(path: string): boolean {
    return this.languages.ofPath(path) !== undefined;
  }

  /** Takes a file's text and parses it now. */
  async index(path: string, text: string): Promise<void> {
    this.update(path, text);
    await this.languages.ofPath(path)?.start();
    if (this.known.has(path)) this.outline(path);
  }

  /** Takes a file's text, to be parsed when it is next needed. */
  update(path: string, text: string): void {
    const old = this.known.get(path);
    if (old?.isMember && old.text === text) return;
    if (old?.text === text) {
      this.known.set(path, { ...old, isMember: true });
    } else {
      this.forget(path);
      this.known.set(path, { text, isMember: true });
    }
    if (this.accepts(path)) this.stale.add(path);
    this.folders.add(path);
    this.version++;
  }

  /** Forgets a file or a folder. Whatever is still on disk is read again when it is needed. */
  remove(path: string): void {
    this.forget(path);
    for (const inside of this.known.keys()) if (inside.startsWith(`${path}/`)) this.forget(inside);
    this.folders.remove(path);
    if (INSTALLS.test(path)) {
      this.forgetUnhanded();
      this.folders.clear();
    }
    this.version++;
  }

  text(path: string): string | undefined {
    return this.folders.has(path) ? this.file(path).text : undefined;
  }

  parsed<Value>(path: string, parse: (text: string) => Value): Value | undefined {
    const text = this.text(path);
    if (text === undefined) return undefined;
    const known = (this.file(path).parsed ??= new Map());
    if (!known.has(parse)) known.set(parse, parse(text));
    return known.get(parse) as Value;
  }

  outline(path: string): FileScopes | undefined {
    const file = this.file(path);
    const { text } = file;
    const language = this.languages.ofPath(path);
    this.stale.delete(path);
    if (file.outline || !language || text === undefined || text.length > MAX_OUTLINED_LENGTH) return file.outline;
    const tree = language.parser.parse(text);
    try {
      if (language.parser.gaveUp(tree)) return void this.known.set(path, { ...file, text: undefined });
      const source = { language, path, text, hasErrors: tree.rootNode.hasError };
      file.outline = linkScopes(source, finish(language.extractor.outline(tree.rootNode, text)), true);
    } finally {
      tree.delete();
    }
    this.filesParsed++;
    for (const binding of file.outline.bindings) if (isIndexed(binding)) this.indexOf(language).add(binding);
    return file.outline;
  }

  /** What other files declare under this very name. */
  *declarationsOf(name: string, from: FileScopes): Work<Binding[]> {
    const inReach = yield* this.prepare(from, ({ text }) => text!.includes(name));
    return this.indexOf(from.source.language).named(name).filter(inReach);
  }

  /** What other files declare under a name near this one. */
  *declarationsNear(typo: Typo, from: FileScopes): Work<Binding[]> {
    const inReach = yield* this.prepare(from, (file) => {
      file.words ??= [...new Set(file.text!.match(/[\p{L}_$][\p{L}\p{N}_$]{2,}/gu))];
      return file.words.some((word) => typo.nearnessTo(word));
    });
    const index = this.indexOf(from.source.language);
    yield* index.compact();
    return index.near(typo).filter(inReach);
  }

  /** The other files of the same family of languages that lie nearest. */
  neighbours({ source: { path, language } }: FileScopes): string[] {
    if (path === undefined) return [];
    const family = language.settings.modules;
    const isKin = (other: string): boolean => this.languages.ofPath(other)?.settings.modules === family;
    return this.folders.neighbours(path, family, isKin).filter((other) => other !== path);
  }

  /**
   * Parses the neighbours that may hold an answer. A search covers those and the files that the workspace was handed,
   * and not whatever else happens to have been read, so that its result does not depend on the order of checks.
   */
  private *prepare(from: FileScopes, mayAnswer: (file: KnownFile) => boolean): Work<(binding: Binding) => boolean> {
    const neighbours = new Set(this.neighbours(from));
    for (const path of new Set([...neighbours, ...this.stale])) {
      if (path === from.source.path) continue;
      const file = this.file(path);
      if (file.outline || file.text === undefined || file.text.length > MAX_OUTLINED_LENGTH) continue;
      if (mayAnswer(file)) this.outline(path);
      yield;
    }
    return ({ scope }) => {
      const path = scope.file.source.path!;
      return neighbours.has(path) || (path !== from.source.path && this.known.get(path)?.isMember === true);
    };
  }

  private file(path: string): KnownFile {
    let file = this.known.get(path);
    if (file) return file;
    if (this.keptLength > MAX_KEPT_LENGTH) this.forgetUnhanded();
    this.known.set(path, (file = { text: this.files?.read(path), isMember: false }));
    this.keptLength += file.text?.length ?? 0;
    return file;
  }

  private forgetUnhanded(): void {
    for (const [path, { isMember }] of this.known) if (!isMember) this.forget(path);
    this.keptLength = 0;
  }

  private forget(path: string): void {
    const outline = this.known.get(path)?.outline;
    for (const binding of outline?.bindings ?? []) {
      if (isIndexed(binding)) this.indexOf(outline!.source.language).remove(binding);
    }
    this.known.delete(path);
    this.stale.delete(path);
  }

  private indexOf({ settings: { modules } }: FileScopes['source']['language']): NameIndex<Binding> {
    if (!this.indexes.has(modules)) this.indexes.set(modules, new NameIndex());
    return this.indexes.get(modules)!;
  }
}

function isIndexed({ kind }: Binding): boolean {
  return kind !== 'import' && kind !== 'parameter';
}
