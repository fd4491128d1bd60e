import { basename, dirname } from 'node:path';
import type { ImportData } from '../formats/data-file';
import { parseDataFile } from '../formats/parse';
import { Globs } from '../globs';
import type { OpenSource, SettingsSource } from '../source';
import type { KeyPath } from '../validate';
import type { WatchedFiles } from '../watched-files';
import { type GlobPlace, compileCspellGlob } from './globs';
import { resolveImport, whyOutOfReach } from './imports';
import { pathFrom, projectFolder } from './locations';
import { CSPELL_SCHEMA, type CspellFile, type CspellGlob, type CspellSection } from './schema';
import type { PlacedSection } from './section';
import { unsupportedKeys } from './unsupported';

/** One cspell file, less what it imports. */
export interface LoadedFile {
  readonly values: CspellFile;
  readonly top: PlacedSection;
  readonly overrides: readonly PlacedSection[];
  readonly ignoredPaths: Globs;
  /** Its `files`. */
  checkedPaths(dot: boolean): Globs;
}

type Note = PlacedSection['note'];

/** Reads cspell files and their imports, each once. */
export class CspellLoader {
  private readonly loaded = new Map<string, LoadedFile>();
  private readonly imports = new Map<LoadedFile, { path: string; note?: Note }[]>();
  private readonly modules = new Map<string, unknown>();
  private sections = 0;

  /** `root` is the folder that cspell would run in. */
  constructor(
    private readonly files: WatchedFiles,
    private readonly open: OpenSource,
    readonly root: string,
  ) {}

  /** In the order in which they are merged: each after what it imports. */
  load(paths: readonly string[]): LoadedFile[] {
    const seen = new Set<string>();
    const visit = (path: string, entry: string, note?: Note): LoadedFile[] => {
      if (seen.has(path)) return [];
      seen.add(path);
      const file = this.loaded.get(path) ?? this.read(path, entry, note);
      return [...this.imports.get(file)!.flatMap(({ path, note }) => visit(path, entry, note)), file];
    };
    return paths.flatMap((path) => visit(path, path));
  }

  /** A package's notes go to `noteInstead`, since the user cannot act on them there. */
  private read(path: string, entry: string, noteInstead: Note | undefined): LoadedFile {
    const isPackaged = noteInstead !== undefined;
    const source = this.open(path, isPackaged ? 'warning' : 'error', this.importerFor(path));
    if (!noteInstead) source.pointOutCode();
    else if (source.holdsCode) noteInstead([], "Emend never runs settings, so only this package's plain data is read.");
    const at = basename(path) === 'package.json' ? ['cspell'] : [];
    const values = source.validated<CspellFile>(CSPELL_SCHEMA, at);
    const note: Note = noteInstead ?? ((at, message) => source.report(at, message, 'information'));
    const place = {
      folder: pathFrom(dirname(path), values.globRoot ?? projectFolder(path), this.root),
      root: this.root,
    };

    const noted = new Set<string>();
    const section = (kind: PlacedSection['kind'], values: CspellSection, at: KeyPath, files?: Globs): PlacedSection => {
      for (const [key, message] of isPackaged ? [] : unsupportedKeys(values)) {
        if (!noted.has(key)) source.report([...at, key], message, 'information', 'key');
        noted.add(key);
      }
      const entries = kind === 'language' ? [] : values.languageSettings;
      const languageSettings = source.attemptEach([...at, 'languageSettings'], entries, (inner, at) =>
        section('language', inner, at),
      );
      return { id: this.sections++, kind, values, source, at, entry, isPackaged, files, languageSettings, note };
    };
    const file: LoadedFile = {
      values,
      top: section('top', values, at),
      overrides: source.attemptEach([...at, 'overrides'], values.overrides, (override, at) =>
        section(
          'override',
          override,
          at,
          readGlobs(source, [...at, 'filename'], override.filename, place).negationsLast(),
        ),
      ),
      ignoredPaths: readGlobs(source, [...at, 'ignorePaths'], values.ignorePaths, place),
      checkedPaths: (dot) => readGlobs(source, [...at, 'files'], values.files, place, dot),
    };
    this.loaded.set(path, file);
    const imports = source.attemptEach([...at, 'import'], values.import, (written, at) =>
      this.import(file.top, written, at),
    );
    this.imports.set(file, imports.flat());
    return file;
  }

  /** A module counts only if all of it is plain data. */
  private importerFor(from: string): ImportData {
    return (name) => {
      const path = resolveImport(this.files, from, name, this.root)?.path;
      if (path === undefined || this.modules.has(path)) return path && this.modules.get(path);
      // One that imports itself finds nothing.
      this.modules.set(path, undefined);
      const { value, error, remarks = [] } = parseDataFile(path, this.files.text(path), this.importerFor(path));
      if (!error && remarks.length === 0) this.modules.set(path, value);
      return this.modules.get(path);
    };
  }

  private import(
    { source, isPackaged, note }: PlacedSection,
    written: string,
    at: KeyPath,
  ): { path: string; note?: Note }[] {
    const found = resolveImport(this.files, source.path, written, this.root);
    if (found) {
      const atImport: Note = (_, message) => note(at, message);
      return [{ path: found.path, note: isPackaged || found.isPackaged ? atImport : undefined }];
    }
    if (written.startsWith('.') && !written.includes('node_modules/')) throw new Error(`There is no file ${written}.`);
    const cause = whyOutOfReach(written) ?? 'It is not installed';
    note(at, `${cause}, so ${written} is passed over.`);
    return [];
  }
}

function readGlobs(
  source: SettingsSource,
  at: KeyPath,
  written: CspellGlob | CspellGlob[] | undefined,
  place: GlobPlace,
  dot?: boolean,
): Globs {
  const globs = source.attemptEach(at, written, (glob, at) => {
    const compiled = compileCspellGlob(glob, place, dot);
    for (const { pattern } of compiled) source.track(at, pattern);
    return compiled;
  });
  return new Globs(place.folder, globs.flat());
}
