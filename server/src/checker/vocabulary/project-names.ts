import { type WorkspaceFiles, baseName, folderOf, foldersUp, stemOf } from '../../code';
import type { Work } from '../../core';
import { provenanceOfFolder } from '../safety/provenance';
import { Evidence, FileEvidence } from './evidence';
import { importsIn, namesIn, type CodeEngines } from './file-names';
import { manifestNamed } from './manifests';

/** How much is read, so that checking one file stays quick in a large project. Shallow folders come first. */
const LIMITS = {
  project: { files: 1000, characters: 2_500_000 },
  folder: { files: 60, characters: 400_000 },
  folders: 600,
  manifests: 200,
  charactersPerFile: 40_000,
  charactersPerManifest: 2_000_000,
  /** These keep memory level when one run or one editor meets many projects. */
  surveysKept: 50,
  filesKept: 3000,
};
/** Nobody asks whether more files than this use a word. */
const MAX_WITNESSES = 4;

/** What the other files of a project say of a word. */
export interface WordEvidence {
  /** The bits of `Evidence`. */
  readonly evidence: number;
  /** How many files have it in a name, up to a few. */
  readonly files: number;
}

interface Entry {
  /** What does not come from a file's own names, and so counts for that file too. */
  shared: number;
  readonly users: string[];
  readonly importers: string[];
}

interface Survey {
  readonly words: ReadonlyMap<string, Entry>;
  /** No limit cut it short. */
  readonly isWhole: boolean;
}

interface Listing {
  readonly folders: readonly string[];
  readonly manifests: readonly string[];
  readonly sources: readonly string[];
}

/**
 * The names that a project's files use. What is read depends only on the files on disk, never on which were opened or
 * checked before, so an editor and a check of one file agree.
 */
export class ProjectNames {
  private readonly listings = new Map<string, Listing>();
  private readonly read = new Map<string, { readonly evidence: FileEvidence; readonly length: number }>();
  private surveys = new Map<string, Survey>();

  constructor(
    private readonly engines: CodeEngines,
    private readonly files: WorkspaceFiles,
  ) {}

  /** Gives a look-up of lower-case words. It leaves out the document's own text, which may have unsaved edits. */
  *around(path: string): Work<(word: string) => WordEvidence> {
    const root = this.files.rootOf(path);
    const surveys = root === undefined ? [] : [yield* this.kept(root, () => this.surveyProject(root))];
    const folder = folderOf(path);
    if (surveys[0]?.isWhole === false) {
      surveys.push(yield* this.kept(`${folder}/`, () => this.surveyFolder(folder, root)));
    }
    const others = (paths: readonly string[]): number => new Set(paths.filter((other) => other !== path)).size;
    return (word) => {
      const entries = surveys.flatMap(({ words }) => words.get(word) ?? []);
      const files = Math.min(others(entries.flatMap(({ users }) => users)), MAX_WITNESSES - 1);
      const isImported = others(entries.flatMap(({ importers }) => importers)) > 0;
      const own = (files > 0 ? Evidence.name : 0) | (isImported ? Evidence.module : 0);
      return { evidence: entries.reduce((bits, { shared }) => bits | shared, own), files };
    };
  }

  reads(fileName: string): boolean {
    const isSource = this.engines.formats.ofFileName(fileName)?.startsWith('json') === false;
    return isSource || manifestNamed(fileName) !== undefined;
  }

  /** A file or folder came, went or changed on disk. */
  forget(path: string): void {
    this.surveys = new Map();
    for (let above = path; above !== ''; this.listings.delete(above)) above = folderOf(above);
    this.listings.delete(path);
    if (this.read.delete(path)) return;
    for (const known of [this.listings, this.read]) {
      for (const inside of known.keys()) if (inside.startsWith(`${path}/`)) known.delete(inside);
    }
  }

  private *kept(key: string, survey: () => Work<Survey>): Work<Survey> {
    // A change on the way replaces the map, so that an outdated survey is not kept.
    const { surveys } = this;
    if (surveys.has(key)) return surveys.get(key)!;
    if (surveys.size >= LIMITS.surveysKept) surveys.clear();
    if (this.read.size >= LIMITS.filesKept) [this.read, this.listings].forEach((known) => known.clear());
    const result = yield* survey();
    surveys.set(key, result);
    return result;
  }

  private *surveyProject(root: string): Work<Survey> {
    const listings: Listing[] = [];
    const queue = [root.replace(/\/$/, '')];
    while (listings.length < Math.min(queue.length, LIMITS.folders)) {
      const listing = yield* this.list(queue[listings.length]);
      listings.push(listing);
      for (const folder of listing.folders) if (!provenanceOfFolder(baseName(folder))) queue.push(folder);
    }
    const { words, isWhole } = yield* this.survey(listings, LIMITS.project);
    return { words, isWhole: isWhole && queue.length === listings.length };
  }

  private *surveyFolder(folder: string, root: string | undefined): Work<Survey> {
    const listings: Listing[] = [];
    for (const each of foldersUp(folder, root)) {
      const listing = yield* this.list(each);
      listings.push(each === folder ? listing : { ...listing, sources: [] });
    }
    return yield* this.survey(listings, LIMITS.folder);
  }

  private *survey(listings: readonly Listing[], limits: typeof LIMITS.project): Work<Survey> {
    const words = new Map<string, Entry>();
    const all = (kind: keyof Listing): string[] => listings.flatMap((listing) => listing[kind]);
    const [manifests, sources] = [all('manifests'), all('sources')];
    const paths = [...all('folders'), ...sources].map(stemOf).join(' ');
    enter(words, '', new FileEvidence().addParts(paths, Evidence.path));
    for (const path of manifests.slice(0, LIMITS.manifests)) enter(words, path, (yield* this.file(path)).evidence);
    let [count, characters] = [0, 0];
    for (; count < Math.min(sources.length, limits.files) && characters < limits.characters; count++) {
      const { evidence, length } = yield* this.file(sources[count]);
      enter(words, sources[count], evidence);
      characters += length;
      yield;
    }
    return { words, isWhole: count === sources.length && manifests.length <= LIMITS.manifests };
  }

  private *list(folder: string): Work<Listing> {
    let listing = this.listings.get(folder);
    if (listing) return listing;
    const isWanted = (name: string): boolean => name.endsWith('/') || this.reads(name);
    const { files } = this;
    const listed = files.listUnignored?.(folder || '/');
    const names = (listed ?? files.list(folder).filter((name) => !files.isIgnored(`${folder}/${name}`))).filter(
      isWanted,
    );
    const pathsOf = (test: (name: string) => unknown): string[] =>
      names.filter(test).map((name) => `${folder}/${name.replace(/\/$/, '')}`);
    listing = {
      folders: pathsOf((name) => name.endsWith('/')),
      manifests: pathsOf((name) => !name.endsWith('/') && manifestNamed(name)),
      sources: pathsOf((name) => !name.endsWith('/') && !manifestNamed(name)),
    };
    this.listings.set(folder, listing);
    yield;
    return listing;
  }

  private *file(path: string): Work<{ evidence: FileEvidence; length: number }> {
    let file = this.read.get(path);
    if (file) return file;
    const { engines } = this;
    const manifest = manifestNamed(baseName(path));
    const text =
      this.files.read(path)?.slice(0, manifest ? LIMITS.charactersPerManifest : LIMITS.charactersPerFile) ?? '';
    const evidence = new FileEvidence();
    if (manifest) evidence.addPackages(manifest.read(text), manifest.isLockFile ? 0 : Evidence.dependency);
    else {
      const language = engines.languages.named(engines.formats.ofFileName(baseName(path))!);
      const imports = importsIn(engines, text, language);
      evidence.addParts(namesIn(engines, text, language), Evidence.name).addPackages(imports, Evidence.module);
    }
    this.read.set(path, (file = { evidence, length: text.length }));
    yield;
    return file;
  }
}

function enter(words: Map<string, Entry>, path: string, file: FileEvidence): void {
  for (const [word, evidence] of file.words) {
    let entry = words.get(word);
    if (!entry) words.set(word, (entry = { shared: 0, users: [], importers: [] }));
    entry.shared |= evidence & ~(Evidence.name | Evidence.module);
    if (evidence & Evidence.name && entry.users.length < MAX_WITNESSES) entry.users.push(path);
    if (evidence & Evidence.module && entry.importers.length < MAX_WITNESSES) entry.importers.push(path);
  }
}
