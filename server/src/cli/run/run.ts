/**
 * What `check`, `fix` and `init` share: finding the files, threads, the cache, baselines and changes in Git.
 * It must not know how a report is laid out.
 */
import { relative } from 'node:path';
import { type Finding, faultKey, type SettingsFault } from '../../checker';
import { programNetworks, type TextFile } from '../../host';
import { ExitCode, fail, raiseExitCode } from '../exit-code';
import { readStandardInputFile } from '../input';
import { Progress } from '../progress';
import { counted, warn } from '../terminal';
import type { CacheFile } from './cache';
import { KnownFindings } from './known-findings';
import type { Checked, FileOutcome, Target, Unchecked } from './outcome';
import { checkInOrder } from './pool';
import { CheckSession, type SessionOptions } from './session';
import { TargetFinder, foldersOf } from './targets';
import { UncheckedFiles } from './unchecked';

/** Checks what a command line names. All but the findings goes to standard error, and into the exit code. */
export class Run {
  readonly session: CheckSession;
  /** Whole once `files` has ended. */
  readonly unchecked = new UncheckedFiles();
  /** How many findings the baseline has hidden so far. */
  hidden = 0;
  private readonly known: KnownFindings;
  private readonly progress = new Progress();
  private readonly passedOver = { generated: 0, vendored: 0 };
  private readonly reportedFaults = new Set<string>();

  constructor(
    private readonly paths: readonly string[],
    options: Omit<SessionOptions, 'roots' | 'cache'>,
    private readonly cache?: CacheFile,
  ) {
    const networks = programNetworks((message) => {
      this.progress.clear();
      warn(message);
    });
    this.session = new CheckSession({ ...options, roots: foldersOf(paths), cache: cache?.name }, networks);
    this.known = new KnownFindings(this.session);
    if (options.baseline === '') throw new Error('--baseline needs the name of a file');
    if (options.language !== undefined && !this.session.checker.languageNamed(options.language)) {
      throw new Error(`unknown language "${options.language}"`);
    }
  }

  /** The files that could be checked, with the findings that the command line asks for. */
  async *files(): AsyncGenerator<Checked> {
    const finder = new TargetFinder(this.session);
    this.cache?.compareWith(this.session.recorded!);
    const targets = finder.find(this.paths).map((target) => ({ ...target, cached: this.cache?.get(target.path) }));
    for (const path of finder.unknown) this.unchecked.add(path);
    this.reportFaults(this.session.settings.faults());
    this.known.prepare(targets.map(({ path }) => path));
    for await (const outcome of this.outcomes(targets, finder)) {
      this.cache?.note(outcome.answers ?? []);
      if (outcome.kind !== 'checked') this.reportUnchecked(outcome);
      else yield this.noted(this.withoutKnown(outcome));
    }
    this.progress.clear();
    this.reportFaults(this.session.settings.faults());
    this.reportPassedOver();
    this.cache?.save();
  }

  /** What `files` would report of a file that had this content. */
  async recheck(target: Target, content: TextFile): Promise<readonly Finding[]> {
    const outcome = await this.session.check(target, content);
    return outcome.kind === 'checked' ? this.known.newIn(outcome) : [];
  }

  private withoutKnown(file: Checked): Checked {
    const findings = this.known.newIn(file);
    this.hidden += file.findings.length - findings.length;
    return { ...file, findings };
  }

  private async *outcomes(targets: readonly Target[], finder: TargetFinder): AsyncGenerator<FileOutcome> {
    const input = targets.find(({ origin }) => origin === 'input');
    if (input) {
      const content = await readStandardInputFile();
      if (!this.session.options.stdinPath || !finder.isIgnored(input.path)) {
        yield await this.progress.during(this.session.check(input, content), () => this.status(input.name));
      } else {
        yield { kind: 'checked', target: input, findings: [], notes: [], bytes: content.bytes, text: content.text };
      }
    }
    const files = targets.filter((target) => target !== input);
    const outcomes = checkInOrder(this.session, files, (faults) => this.reportFaults(faults));
    try {
      for (const [index, { name }] of files.entries()) {
        const status = (): string => this.status(`${index + 1}/${files.length} ${name}`);
        yield (await this.progress.during(outcomes.next(), status)).value;
      }
    } finally {
      await outcomes.return(undefined);
    }
  }

  /** It moves within one long file too. */
  private status(place: string): string {
    const { sentencesRead } = this.session.networks;
    const read = sentencesRead > 0 ? `, ${counted(sentencesRead, 'sentence')} read` : '';
    return `${place} (${Math.floor(process.uptime())} s${read})`;
  }

  private noted(file: Checked): Checked {
    const { target, findings, notes, cacheEntry, threw } = file;
    if (threw) raiseExitCode(ExitCode.failure);
    if (cacheEntry && !threw) this.cache?.set(target.path, cacheEntry);
    if (findings.length > 0 || notes.length > 0) this.progress.clear();
    for (const { line, column, message } of notes) warn(`${target.name}:${line}:${column}: ${message}`);
    return file;
  }

  private reportUnchecked({ kind, target, reason }: Unchecked): void {
    this.progress.clear();
    if (kind === 'skipped' || kind === 'passed-over') this.unchecked.add(target.path);
    if (kind === 'failed') fail(reason);
    else if (kind === 'skipped') warn(`skipped ${target.name}: ${reason}`);
    else if (kind === 'generated' || kind === 'vendored') this.passedOver[kind]++;
  }

  private reportPassedOver(): void {
    const counts = Object.entries(this.passedOver).flatMap(([kind, count]) =>
      count ? counted(count, `${kind} file`) : [],
    );
    if (counts.length > 0) warn(`passed over ${counts.join(' and ')}; --include-generated takes such files too`);
  }

  private reportFaults(faults: readonly SettingsFault[]): void {
    for (const fault of faults.filter((fault) => !this.reportedFaults.has(faultKey(fault)))) {
      this.reportedFaults.add(faultKey(fault));
      this.progress.clear();
      warn(`${relative('.', fault.path)}:${fault.line}:${fault.column}: ${fault.severity}: ${fault.message}`);
      if (fault.severity === 'error') raiseExitCode(ExitCode.findings);
    }
  }
}
