import {
  isBaseline,
  DocumentChecker,
  type Source,
  type Finding,
  type Report,
  applyOptions,
  SettingsResolver,
  type Settings,
} from '../../checker';
import { messageOf, type Networks, withForwardSlashes } from '../../core';
import {
  nodeFileSystem,
  readVersion,
  commentPrefixOf,
  ProjectFiles,
  type SharedModels,
  sharingAssets,
  type SkippedFile,
  TOO_LARGE,
  type TextFile,
  readTextFile,
  userFolder,
} from '../../host';
import { warn } from '../terminal';
import type { RunOptions } from './options';
import type { Checked, FileOutcome, Target } from './outcome';
import { RecordedFiles } from './recorded-files';
import { touchedFindings } from './touched-findings';
import { WatchedNetworks } from './watched-networks';

export interface SessionOptions extends RunOptions {
  /** The folders within which names are looked up. */
  readonly roots: readonly string[];
  /** The base name of the cache file, if there is one. */
  readonly cache?: string;
  /** The findings are for editing the files, so even `staged` reads those and not the index. */
  readonly fixing?: boolean;
  /** The findings are for a baseline, which has to serve runs with and without the reader. */
  readonly recording?: boolean;
}

const NO_TEXT = { bytes: new Uint8Array(), text: '' };

/** One thread's checker and settings. */
export class CheckSession {
  readonly checker: DocumentChecker;
  readonly settings: SettingsResolver;
  readonly networks: WatchedNetworks;
  readonly recorded: RecordedFiles | undefined;
  private readonly quickSettings = new WeakMap<Settings, Settings>();
  private exceptions = 0;

  constructor(
    readonly options: SessionOptions,
    networks: Networks,
    readonly models: SharedModels = new Map(),
  ) {
    const { profile, dialect, quick } = options;
    const log = (message: string): void => {
      this.exceptions++;
      message.split('\n').forEach(warn);
    };
    const roots = (): readonly string[] => options.roots;
    this.recorded = options.cache === undefined ? undefined : new RecordedFiles(roots, options.cache);
    const files = this.recorded ?? new ProjectFiles(roots);
    this.networks = new WatchedNetworks(networks);
    this.checker = new DocumentChecker(sharingAssets(models), { log, files, networks: this.networks });
    this.settings = new SettingsResolver(nodeFileSystem, {
      workingFolder: process.cwd(),
      userFolder: userFolder(),
      flags: { profile, dialect, reader: quick ? false : undefined },
      isRule: (id) => this.checker.rule(id) !== undefined,
    });
  }

  /** Never throws. `content` takes the place of the file on disk. See `Document.finish` for `onWaiting`. */
  async check(target: Target, content?: TextFile, onWaiting?: () => void): Promise<FileOutcome> {
    return { ...(await this.outcome(target, content, onWaiting)), answers: this.recorded?.takeAnswers() };
  }

  private async outcome(target: Target, content?: TextFile, onWaiting?: () => void): Promise<FileOutcome> {
    try {
      const isKnown = this.checker.languageOf(target.path) !== undefined;
      const byPath = isKnown ? this.passOver(target) : undefined;
      if (byPath) return byPath;
      const file = content ?? this.read(target);
      if (file === TOO_LARGE) return tooLarge(target);
      if ('skipped' in file) return this.skip(target, file.skipped);
      if (isBaseline(file.text)) return { kind: 'baseline', target, reason: 'it is a baseline' };
      const source = this.sourceOf(target, file.text);
      if (!source) return this.skip(target, 'its language is unknown; --language can name it');
      const byContent = this.passOver(target, source);
      if (byContent) return byContent;
      const { exceptions } = this;
      const { findings, notes, cacheEntry } = await this.report(target, source, onWaiting);
      const quickFindings = await this.withoutReader(source);
      const { bytes, text } = findings.length > 0 || quickFindings?.length || content ? file : NO_TEXT;
      const parts = { ...(await this.divided(target, source, findings)), quickFindings };
      return { kind: 'checked', target, ...parts, notes, bytes, text, cacheEntry, threw: this.exceptions > exceptions };
    } catch (error) {
      return { kind: 'failed', target, reason: messageOf(error) };
    }
  }

  private read({ path, name, change }: Target): TextFile | SkippedFile {
    return change?.staged && !this.options.fixing ? readVersion(change.root, change.staged) : readTextFile(path, name);
  }

  private async withoutReader(source: Source): Promise<readonly Finding[] | undefined> {
    const full = source.settings!;
    if (!this.options.recording || !full.prose.reader) return undefined;
    if (!this.quickSettings.has(full)) this.quickSettings.set(full, applyOptions(full, { reader: false }));
    return (await this.checker.check({ ...source, settings: this.quickSettings.get(full) })).findings;
  }

  private async divided(
    { change }: Target,
    source: Source,
    findings: readonly Finding[],
  ): Promise<Pick<Checked, 'findings' | 'untouched'>> {
    if (!change) return { findings };
    const touched = await touchedFindings(this.checker, source, findings, change);
    return {
      findings: findings.filter((finding) => touched.has(finding)),
      untouched: findings.filter((finding) => !touched.has(finding)),
    };
  }

  private async report(
    target: Target,
    source: Source,
    onWaiting?: () => void,
  ): Promise<Report & Pick<Checked, 'cacheEntry'>> {
    if (!this.recorded || target.origin === 'input') return this.checker.check(source, onWaiting);
    const { checkWithCache } = await import('./cached-check');
    const report = await checkWithCache(this.checker, source, target.cached, onWaiting);
    return this.networks.hasFailed && source.settings!.prose.reader ? { ...report, cacheEntry: undefined } : report;
  }

  private passOver(target: Target, source?: Source): FileOutcome | undefined {
    const kind = target.onlyIfOwn && this.checker.engines.provenance.of(withForwardSlashes(target.path), source);
    return kind === 'generated' || kind === 'vendored' ? { kind, target, reason: `it is ${kind}` } : undefined;
  }

  private skip(target: Target, reason: string): FileOutcome {
    const isExpected = target.origin === 'named' || this.checker.languageOf(target.path) !== undefined;
    return { kind: isExpected ? 'skipped' : 'passed-over', target, reason };
  }

  private sourceOf({ path, origin }: Target, text: string): Source | undefined {
    const { checker, options } = this;
    const settings = this.settings.settingsFor(path, options.language);
    const language =
      options.language !== undefined && origin !== 'folder'
        ? checker.languageNamed(options.language)
        : (checker.languageOf(path, { text, settings }) ?? (origin === 'input' ? 'plaintext' : undefined));
    if (language === undefined) return undefined;
    const commentPrefix = commentPrefixOf(language, path, text);
    return { text, language, path: withForwardSlashes(path), settings, commentPrefix };
  }
}

function tooLarge(target: Target): Checked {
  const note = { message: `Skipped this file: ${TOO_LARGE.skipped}.`, start: 0, end: 0, line: 1, column: 1 };
  return { kind: 'checked', target, findings: [], notes: [note], ...NO_TEXT };
}
