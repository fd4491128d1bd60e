import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { version } from '../../../../package.json';
import type { Finding, SettledSentences } from '../../checker';
import { writeAtomically, installedLibraries, installedIdentity } from '../../host';
import type { DiskAnswer, RecordedFiles } from './recorded-files';

export interface CacheEntry {
  /** A hash of the text and of its settings. */
  readonly key: string;
  /** A hash of the settings alone, under which `sentences` hold whatever becomes of the text. */
  readonly settings: string;
  readonly sentences: SettledSentences;
  /** A hash of what the other files say of its words. */
  readonly words: string;
  readonly findings: readonly Finding[];
  /** What may have changed of the other files that its check drew on: only their `texts`, or also which there are. */
  readonly changed?: 'texts' | 'anything';
}

interface Stored {
  readonly entries: [path: string, entry: CacheEntry][];
  /** All that the current entries rest on. */
  readonly answers: DiskAnswer[];
  readonly installed: string;
}

const HEADER = 'emend-cache';

/** The findings of earlier runs, by path. One from another build, or a damaged one, counts as empty. */
export class CacheFile {
  private readonly build = hash(version, readFileSync(join(__dirname, 'main.js')), ...installedIdentity());
  private readonly installed = JSON.stringify(installedLibraries());
  private readonly stored: Stored | undefined;
  private readonly entries: Map<string, CacheEntry>;
  private readonly answers = new Map<string, DiskAnswer>();
  private isChanged = false;

  constructor(private readonly path: string) {
    const content = existsSync(path) ? readFileSync(path, 'utf8') : '';
    // A slip in --cache-location must not cost the user a file.
    if (!HEADER.startsWith(content.slice(0, HEADER.length))) throw new Error(`${path} is not a cache of Emend's`);
    const [header, body = ''] = content.split('\n');
    this.stored = header === this.headerFor(body) ? JSON.parse(body) : undefined;
    this.entries = new Map(this.stored?.entries);
  }

  get name(): string {
    return basename(this.path);
  }

  /** To be called before `get`. */
  compareWith(files: RecordedFiles): void {
    const { answers = [], installed } = this.stored ?? {};
    const outdated = new Set(answers.filter((answer) => !files.stillSays(answer)));
    const areFilesSame = installed === this.installed && [...outdated].every(([question]) => question === 'read');
    if (areFilesSame) this.note(answers.filter((answer) => !outdated.has(answer)));
    this.isChanged = !areFilesSame || outdated.size > 0;
    if (!this.isChanged) return;
    for (const [path, entry] of this.entries) {
      this.entries.set(path, { ...entry, changed: areFilesSame ? (entry.changed ?? 'texts') : 'anything' });
    }
  }

  get(path: string): CacheEntry | undefined {
    return this.entries.get(path);
  }

  set(path: string, entry: CacheEntry): void {
    this.entries.set(path, entry);
    this.isChanged = true;
  }

  /** Two answers to one question are both kept: the file changed during the run, and the next must see that. */
  note(answers: readonly DiskAnswer[]): void {
    const { size } = this.answers;
    for (const answer of answers) this.answers.set(answer.join('\0'), answer);
    this.isChanged ||= this.answers.size > size;
  }

  save(): void {
    if (!this.isChanged) return;
    const entries = [...this.entries].filter(([path]) => existsSync(path));
    const stored: Stored = { entries, answers: [...this.answers.values()], installed: this.installed };
    const body = JSON.stringify(stored);
    mkdirSync(dirname(this.path), { recursive: true });
    writeAtomically(resolve(this.path), Buffer.from(`${this.headerFor(body)}\n${body}`));
  }

  private headerFor(body: string): string {
    return `${HEADER} ${hash(this.build, body)}`;
  }
}

export function hash(...parts: readonly (string | Uint8Array)[]): string {
  return parts.reduce((digest, part) => digest.update(part).update('\0'), createHash('sha256')).digest('base64');
}
