import type { TextDocumentContentChangeEvent, TextDocumentItem } from 'vscode-languageserver/node';
import type { Checker } from '../checker/checker';
import type { Document } from '../checker/document';
import type { Finding, Report } from '../checker/finding';
import type { SettingsResolver } from '../checker/settings/resolver';
import type { Settings } from '../checker/settings/settings';
import type { Edit } from '../core/problem';
import { chooseLanguage } from './language-choice';
import { pathOf } from './paths';
import type { Scheduler, Task } from './scheduler';
import { type PositionEncoding, TextBuffer } from './text-buffer';

/** What all open documents share. */
export interface DocumentServices {
  readonly checker: Checker;
  readonly resolver: SettingsResolver;
  readonly scheduler: Scheduler;
  readonly encoding: PositionEncoding;
  /** A check has ended, or a long one has something to show. */
  onReport(document: OpenDocument): void;
}

/** Characters. A shorter document is checked so soon that partial results would only flicker. */
const LONG_DOCUMENT = 20_000;

/** When a long check shows what it has, in milliseconds. Each wait is longer, because each report is sent whole. */
const PARTIAL_REPORTS = { duringFirstCheck: 10, duringLaterChecks: 100, growth: 4, longest: 1000 };

const NOTHING: Report = { findings: [], notes: [], complete: true };

/** A document that the editor has open, and its check. */
export class OpenDocument {
  readonly uri: string;
  readonly path: string | undefined;
  readonly buffer: TextBuffer;
  version: number;
  /** Where the user last typed. */
  editedAt = 0;
  /** Absent while the document is ignored, or in a language that we do not check. */
  checked: Document | undefined;

  private readonly languageId: string;
  private readonly dismissed = new Set<string>();
  private readonly waiting = new Set<() => void>();
  private finished: Report | undefined;
  private everFinished = false;
  private task: Task | undefined;

  constructor(
    item: TextDocumentItem,
    protected readonly services: DocumentServices,
  ) {
    this.uri = item.uri;
    this.path = pathOf(item.uri);
    this.version = item.version;
    this.languageId = item.languageId;
    this.buffer = new TextBuffer(item.text, services.encoding);
  }

  /** The path that decides which settings apply. */
  get settingsPath(): string | undefined {
    return this.path;
  }

  get settings(): Settings {
    return this.services.resolver.settingsFor(this.settingsPath);
  }

  get isLong(): boolean {
    return this.buffer.text.length > LONG_DOCUMENT;
  }

  /** Whether it and other documents can change each other's findings. */
  get sharesNames(): boolean {
    return this.checked !== undefined && this.path !== undefined && this.services.checker.workspace.wants(this.path);
  }

  /** What is known about the current text. */
  get report(): Report {
    const report = this.finished ?? this.checked?.partial() ?? NOTHING;
    if (this.dismissed.size === 0) return report;
    return { ...report, findings: report.findings.filter((finding) => !this.dismissed.has(this.keyOf(finding))) };
  }

  /** Takes up the current settings, which may change the document's language or have it ignored. */
  configure(): void {
    const { checker, resolver } = this.services;
    const { path, settingsPath, settings } = this;
    const ignored = settingsPath !== undefined && resolver.isIgnored(settingsPath);
    const text = this.textToCheck();
    const language = ignored ? undefined : chooseLanguage(checker, this.languageId, { path, text, settings });
    if (language === this.checked?.language) return this.checked?.configure(settings);
    this.checked?.close();
    this.checked = language === undefined ? undefined : checker.open({ text, language, path, settings });
    // The editor's text may differ from the disk's from the start, and only an edit tells the index so.
    if (this.sharesNames) this.checked?.edit({ start: 0, end: 0, text: '' });
  }

  change(changes: readonly TextDocumentContentChangeEvent[], version: number): void {
    this.version = version;
    for (const change of changes) {
      const edit = this.buffer.apply(change);
      this.editedAt = edit.start;
      this.passOn(edit);
    }
  }

  /** Drops the check under way, and starts another before or after the other work. */
  recheck(place: 'first' | 'last'): void {
    const { scheduler } = this.services;
    scheduler.drop(this.task);
    this.finished = undefined;
    const task: Task = this.checkAndReport(() => this.task === task);
    this.task = task;
    scheduler[place](task);
  }

  /** Resolves once the check has ended, or after `patience` milliseconds. */
  whenChecked(patience?: number): Promise<void> {
    if (this.finished) return Promise.resolve();
    return new Promise((resolve) => {
      const release = (): void => {
        clearTimeout(timer);
        this.waiting.delete(release);
        resolve();
      };
      const timer = patience === undefined ? undefined : setTimeout(release, patience);
      this.waiting.add(release);
    });
  }

  /** Hides this rule's findings on this wording until the document is closed. */
  dismiss(finding: Finding): void {
    this.dismissed.add(this.keyOf(finding));
    this.services.onReport(this);
  }

  close(): void {
    this.services.scheduler.drop(this.task);
    this.task = undefined;
    this.checked?.close();
    this.checked = undefined;
    this.finish(NOTHING);
  }

  protected textToCheck(): string {
    return this.buffer.text;
  }

  protected passOn(edit: Edit): void {
    this.checked?.edit(edit, this.buffer.text);
  }

  protected async *check(): AsyncGenerator<void, Report, void> {
    return this.checked ? yield* this.checked.check() : NOTHING;
  }

  private async *checkAndReport(isCurrent: () => boolean): AsyncGenerator<void, void, void> {
    const work = this.check();
    let wait = this.everFinished ? PARTIAL_REPORTS.duringLaterChecks : PARTIAL_REPORTS.duringFirstCheck;
    let due = performance.now() + wait;
    let report = NOTHING;
    try {
      for (let step = await work.next(); isCurrent(); step = await work.next()) {
        if (step.done) return void (report = step.value);
        if (this.isLong && performance.now() >= due) {
          if (this.report.findings.length > 0) this.services.onReport(this);
          wait = Math.min(wait * PARTIAL_REPORTS.growth, PARTIAL_REPORTS.longest);
          due = performance.now() + wait;
        }
        yield;
      }
    } finally {
      // Also after a fault, so that no request waits for ever.
      if (isCurrent()) {
        this.finish(report);
        this.services.onReport(this);
      }
    }
  }

  private finish(report: Report): void {
    this.finished = report;
    this.everFinished = true;
    for (const release of this.waiting) release();
  }

  private keyOf(finding: Finding): string {
    return `${finding.rule} ${this.buffer.slice(finding)}`;
  }
}
