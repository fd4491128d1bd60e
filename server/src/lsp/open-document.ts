import { setTimeout as sleep } from 'node:timers/promises';
import type { Range, TextDocumentContentChangeEvent, TextDocumentItem } from 'vscode-languageserver/node';
import {
  isBaseline,
  type DocumentChecker,
  type Document,
  type Finding,
  type Report,
  type SettingsResolver,
  type Settings,
  ShownFindings,
} from '../checker';
import { type Edit, byPlace } from '../core';
import { commentPrefixOf } from '../host';
import type { Baselines } from './baselines';
import type { Behaviour } from './editor-settings';
import { Glance } from './glance';
import { chooseLanguage } from './language-choice';
import { pathOf } from './paths';
import type { Scheduler, Task } from './scheduler';
import { type PositionEncoding, TextBuffer } from './text-buffer';

/** What all open documents share. */
export interface DocumentServices {
  readonly checker: DocumentChecker;
  readonly resolver: SettingsResolver;
  readonly baselines: Baselines;
  readonly scheduler: Scheduler;
  readonly encoding: PositionEncoding;
  behaviour(): Behaviour;
  /** There is something new to show. */
  onReport(document: OpenDocument): void;
  /** The writer has paused, or saved. */
  onRest(document: OpenDocument): void;
}

/** How long after the check of the last edit the findings that were held back show. */
const PAUSE_MILLISECONDS = 1500;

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
  private readonly findings = new ShownFindings();
  /** `unsaved` is for an edit that is to be checked only once it is saved. */
  private state: 'resting' | 'typing' | 'unsaved' = 'resting';
  private pause: NodeJS.Timeout | undefined;
  private finished: Report | undefined;
  private everFinished = false;
  private task: Task | undefined;
  /** Until the whole check that follows it begins. */
  private glance: Glance | undefined;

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
    return this.services.resolver.settingsFor(this.settingsPath, this.languageId);
  }

  get isLong(): boolean {
    return this.buffer.text.length > LONG_DOCUMENT;
  }

  get isInLongFirstCheck(): boolean {
    return this.isLong && !this.everFinished;
  }

  /** Whether it and other documents can change each other's findings. */
  get sharesNames(): boolean {
    return this.checked !== undefined && this.path !== undefined && this.services.checker.workspace.wants(this.path);
  }

  get isResting(): boolean {
    return this.state === 'resting';
  }

  get awaitsSave(): boolean {
    return this.state === 'unsaved';
  }

  /** What is known about the current text. */
  get report(): Report {
    const report = this.finished ?? this.withKnownAsHints(this.glance?.report ?? this.checked?.partial() ?? NOTHING);
    return { ...report, findings: this.undismissed(report.findings) };
  }

  /** What the writer is to see now. */
  get shown(): Report {
    if (this.awaitsSave) return { ...NOTHING, findings: this.undismissed(this.findings.last) };
    const { report } = this;
    return { ...report, findings: this.undismissed(this.findings.update(report, this.checked)) };
  }

  /** The findings that can be acted on: those of the report, and those still shown that it lacks. */
  get actionable(): readonly Finding[] {
    const { findings } = this.report;
    if (this.state === 'resting') return findings;
    const starts = new Set(findings.map(({ start }) => start));
    return [...findings, ...this.shown.findings.filter(({ start }) => !starts.has(start))].sort(byPlace);
  }

  /** Takes up the current settings, which may change the document's language or have it ignored. */
  configure(): void {
    const { checker, resolver } = this.services;
    const { path, settingsPath, settings } = this;
    const ignored =
      !this.services.behaviour().enabled ||
      (settingsPath !== undefined && (resolver.isIgnored(settingsPath) || resolver.isLeftOut(settingsPath)));
    // What the old settings found must not stay, however unfinished the text is.
    this.stopTyping();
    const text = this.textToCheck();
    const language =
      ignored || isBaseline(text) ? undefined : chooseLanguage(checker, this.languageId, { path, text, settings });
    if (language === this.checked?.language) return this.checked?.configure(settings);
    this.checked?.close();
    const commentPrefix = commentPrefixOf(language, path, text);
    this.checked = language === undefined ? undefined : checker.open({ text, language, path, settings, commentPrefix });
    // The editor's text may differ from the disk's from the start, and only an edit tells the index so.
    if (this.sharesNames) this.checked?.edit({ start: 0, end: 0, text: '' });
  }

  change(changes: readonly TextDocumentContentChangeEvent[], version: number): void {
    this.version = version;
    for (const change of changes) {
      const { text } = this.buffer;
      const edit = this.buffer.apply(change);
      this.editedAt = edit.start;
      this.findings.edit(edit, text);
      this.passOn(edit);
    }
    this.findings.endChange();
    this.stopTimer();
    this.state = this.services.behaviour().checkOn === 'save' ? 'unsaved' : 'typing';
    if (this.mayGlance) this.startGlance();
    else this.recheck('first');
    if (!this.awaitsSave) return;
    this.findings.rest();
    this.services.onReport(this);
  }

  /** Shows all that is wrong with the text as it stands. */
  rest(): void {
    if (this.state === 'resting') return;
    this.stopTyping();
    if (!this.task) this.recheck('first');
    else if (this.finished || this.isLong) this.services.onReport(this);
    this.services.onRest(this);
  }

  /** Drops the check under way, and starts another before or after the other work. */
  recheck(place: 'first' | 'last'): void {
    this.dropWork();
    if (!this.awaitsSave || this.waiting.size > 0) this.startCheck(place);
  }

  /** Resolves once the check has ended, or after `patience` milliseconds. */
  whenChecked(patience?: number): Promise<void> {
    if (this.finished) return Promise.resolve();
    // Fixing on save needs a check before the save.
    if (!this.task) this.startCheck('first');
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

  /** The same, but a glance at the last edit will do. */
  async whenSeen(patience?: number): Promise<void> {
    const { glance } = this;
    await glance?.settled;
    if (!glance?.report && (!this.glance || this.glance === glance)) await this.whenChecked(patience);
  }

  /** Resolves once the reader has answered for the `edited` sentence or for `all`, or after `patience` milliseconds. */
  async whenRead(sentences: 'edited' | 'all', patience?: number): Promise<void> {
    const { version } = this;
    const reader = this.checked?.reader;
    let isLate = false;
    const late = patience === undefined ? [] : [sleep(patience, undefined, { ref: false }).then(() => (isLate = true))];
    const isAwaited = (): boolean => (sentences === 'all' ? reader?.isBusy : reader?.awaitsEndedSentence) ?? false;
    // News starts another check, which must end before the queue says what still waits.
    while (!isLate && this.version === version && isAwaited()) {
      await Promise.race([reader!.progress(), ...late]);
      if (reader!.hasNews && this.finished) this.recheck('first');
      await Promise.race([this.whenChecked(), ...late]);
    }
  }

  /** The reader takes what the editor shows before the rest. */
  show(range: Range): void {
    const reader = this.checked?.reader;
    if (reader) reader.visible = this.buffer.spanOf(range);
  }

  /** Hides this rule's findings on this wording until the document is closed. */
  dismiss(finding: Finding): void {
    this.dismissed.add(this.keyOf(finding));
    this.services.onReport(this);
  }

  close(): void {
    this.stopTyping();
    this.dropWork();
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

  protected get mayGlance(): boolean {
    return this.isLong && this.state === 'typing' && this.waiting.size === 0 && this.checked?.canGlance === true;
  }

  private dropWork(): void {
    this.services.scheduler.drop(this.task);
    this.glance?.drop();
    this.finished = this.task = this.glance = undefined;
  }

  private startGlance(): void {
    this.dropWork();
    this.glance = new Glance(this.checked!, this.services.scheduler, {
      ended: () => this.announce(),
      outdated: () => this.startGlance(),
      followUp: () => this.recheck('first'),
    });
  }

  private startCheck(place: 'first' | 'last'): void {
    this.dropWork();
    const task: Task = this.checkAndReport(() => this.task === task);
    this.task = task;
    this.services.scheduler[place](task);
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
          if (this.report.findings.length > 0) this.announce();
          wait = Math.min(wait * PARTIAL_REPORTS.growth, PARTIAL_REPORTS.longest);
          due = performance.now() + wait;
        }
        yield;
      }
    } finally {
      // Also after a fault, so that no request waits for ever.
      if (isCurrent()) {
        this.finish(report);
        this.announce();
        void this.checked?.reader?.news(false).then((hasNews) => hasNews && isCurrent() && this.recheck('first'));
      }
    }
  }

  /** The pause counts from the first report on an edit, so that a slow check is not taken for a slow writer. */
  private announce(): void {
    if (this.state === 'typing') this.pause ??= setTimeout(() => this.rest(), PAUSE_MILLISECONDS);
    this.services.onReport(this);
  }

  private stopTyping(): void {
    this.stopTimer();
    this.state = 'resting';
    this.findings.rest();
  }

  private stopTimer(): void {
    clearTimeout(this.pause);
    this.pause = undefined;
  }

  private undismissed(findings: readonly Finding[]): readonly Finding[] {
    return this.dismissed.size === 0
      ? findings
      : findings.filter((finding) => !this.dismissed.has(this.keyOf(finding)));
  }

  private withKnownAsHints(report: Report): Report {
    const findings = this.services.baselines.withKnownAsHints(this.settingsPath, this.buffer.text, report.findings);
    return { ...report, findings };
  }

  private finish(report: Report): void {
    this.finished = this.withKnownAsHints(report);
    this.everFinished = true;
    for (const release of this.waiting) release();
  }

  private keyOf(finding: Finding): string {
    return `${finding.rule} ${this.buffer.slice(finding)}`;
  }
}
