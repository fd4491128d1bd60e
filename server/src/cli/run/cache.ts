import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { version } from '../../../../package.json';
import type { Checker } from '../../checker/checker';
import type { Source } from '../../checker/document';
import type { Finding, Report } from '../../checker/finding';
import { applyOptions } from '../../checker/settings/options';
import type { Settings } from '../../checker/settings/settings';
import { commentedSettings } from '../../checker/suppression/commented-settings';
import { Evidence } from '../../checker/vocabulary/evidence';
import { WORD_PART } from '../../core/words';
import { finish } from '../../core/work';
import { writeAtomically } from '../../host/atomic-write';
import { installedIdentity } from '../../host/networks/installation';
import { NgramModel } from '../../ngram/model';
import { Trait } from '../../prose/language/word-list';

export interface CacheEntry {
  /** A hash of the text and of all else that decides its findings. */
  readonly key: string;
  readonly findings: readonly Finding[];
}

const HEADER = 'emend-cache';

/** The findings of earlier runs, by path. One from another build, or a damaged one, counts as empty. */
export class CacheFile {
  private readonly build = hash(version, readFileSync(join(__dirname, 'main.js')), ...installedIdentity());
  private readonly entries: Map<string, CacheEntry>;

  constructor(private readonly path: string) {
    const content = existsSync(path) ? readFileSync(path, 'utf8') : '';
    // A slip in --cache-location must not cost the user a file.
    if (!HEADER.startsWith(content.slice(0, HEADER.length))) throw new Error(`${path} is not a cache of Emend's`);
    const [header, body = ''] = content.split('\n');
    this.entries = new Map(header === this.headerFor(body) ? JSON.parse(body) : []);
  }

  get(path: string): CacheEntry | undefined {
    return this.entries.get(path);
  }

  set(path: string, entry: CacheEntry): void {
    this.entries.set(path, entry);
  }

  save(): void {
    const body = JSON.stringify([...this.entries].filter(([path]) => existsSync(path)));
    mkdirSync(dirname(this.path), { recursive: true });
    writeAtomically(resolve(this.path), Buffer.from(`${this.headerFor(body)}\n${body}`));
  }

  private headerFor(body: string): string {
    return `${HEADER} ${hash(this.build, body)}`;
  }
}

/**
 * Whether a name resolves depends on other files, so names are checked every time. A report is kept only if they
 * had no finding, and is reused only while they still have none.
 */
export async function checkWithCache(
  checker: Checker,
  source: Source,
  cached: CacheEntry | undefined,
): Promise<Report & { cacheEntry?: CacheEntry }> {
  const { fingerprint, symbolsOnly } = factsOf(commentedSettings(source.settings!, source.text));
  const provenance = checker.engines.provenance.of(source.path, source) ?? '';
  const { language, commentPrefix = '', text } = source;
  const key = hash(fingerprint, provenance, language, commentPrefix, text, wordsOfProject(checker, source).join());
  if (cached?.key === key && (await checker.check({ ...source, settings: symbolsOnly })).findings.length === 0) {
    return { findings: cached.findings, notes: [], complete: true };
  }
  const report = await checker.check(source);
  const canKeep = report.notes.length === 0 && !report.findings.some(({ category }) => category === 'symbol');
  return { ...report, cacheEntry: canKeep ? { key, findings: report.findings } : undefined };
}

/** What the other files of its project say of a text's words. */
function wordsOfProject({ engines }: Checker, { text, path, settings }: Source): string[] {
  const isJargon = finish(engines.projectWords!.around(path!));
  const testimonyOf = finish(engines.projectNames!.around(path!));
  const { list } = engines.decoder.speller.dictionary(settings!.prose);
  return [...new Set(text.match(WORD_PART))].flatMap((written) => {
    const word = written.toLowerCase().normalize();
    const { evidence, files } = testimonyOf(word);
    // Everyday words come and go in other files all the time, and only a dependency can vouch for one.
    if (list.traitsOf(word) & Trait.word && !(evidence & (Evidence.dependency | Evidence.module))) return [];
    return `${word} ${isJargon(word)} ${evidence} ${files}`;
  });
}

const factsBySettings = new WeakMap<Settings, { fingerprint: string; symbolsOnly: Settings }>();

function factsOf(settings: Settings): { fingerprint: string; symbolsOnly: Settings } {
  let facts = factsBySettings.get(settings);
  if (!facts) {
    const others = [...settings.prose.rules.keys(), 'spelling', 'grammar', 'syntax'].filter(
      (id) => !id.startsWith('symbol'),
    );
    const symbolsOnly = applyOptions(settings, { rules: Object.fromEntries(others.map((id) => [id, false])) });
    factsBySettings.set(settings, (facts = { fingerprint: hash(JSON.stringify(settings, asPlainData)), symbolsOnly }));
  }
  return facts;
}

function asPlainData(this: Record<string, unknown>, key: string, value: unknown): unknown {
  // A buffer has been through its own `toJSON` by now.
  if (this[key] instanceof Uint8Array) return hash(this[key]);
  if (value instanceof Map) return [...value];
  if (value instanceof RegExp) return String(value);
  return value instanceof NgramModel ? hash(value.bytes) : value;
}

function hash(...parts: readonly (string | Uint8Array)[]): string {
  return parts.reduce((digest, part) => digest.update(part).update('\0'), createHash('sha256')).digest('base64');
}
