import {
  applyEdits,
  editBetween,
  messageOf,
  LIMITS,
  skipped,
  type Skipped,
  LineTable,
  type Passage,
  type Edit,
  type Fix,
  type Problem,
  type Span,
  finish,
} from '../core';
import type { Analysis, HoleCompletions, PlacedCode } from './analysis';
import { analysisFor } from './analyses';
import type { PlacedSentence } from './prose-stage';
import { bestCorrections, type TextReading } from './corrections';
import type { Engines } from './engines';
import type { Report } from './finding';
import type { ReaderQueue } from './reader-queue';
import { toReport } from './report';
import { guarded } from './safety/guard';
import { DEFAULT_SETTINGS, type Settings } from './settings/settings';
import type { Source } from './source';
import { finishAsync, type AsyncWork, type CheckStage, type StageRun } from './stage';
import { StageResults } from './stage-results';
import { commentedSettings } from './suppression/commented-settings';
import { keywordSearch, withoutSuppressed } from './suppression/suppress';

const FILE_TOO_LONG = skipped({ start: 0, end: 0 }, 'a file', LIMITS.fileLength, 'characters');

/** Characters. Edits that lie further apart than this are no longer typing in one place. */
const MAX_GLANCE_LENGTH = 2000;

/** An open text. Its stages keep caches, so that a check after an edit costs only what changed. */
export class Document {
  private source: Source & { readonly settings: Settings };
  /** As they are before the text's own comments change them. */
  private givenSettings: Settings;
  private analysis: Analysis;
  private readonly lines: LineTable;
  private readonly keywords = keywordSearch();
  private focus = 0;
  private closed = false;
  private isEdited = false;
  private readonly results = new Map<CheckStage, StageResults>();
  /** Whether the results cover all of the text, but for the `edited` part. */
  private isCovered = false;
  private edited: (Span & { isSeen?: true }) | undefined;

  constructor(
    private readonly engines: Engines,
    source: Source,
  ) {
    this.givenSettings = source.settings ?? DEFAULT_SETTINGS;
    this.source = { ...source, settings: commentedSettings(this.givenSettings, source.text, this.keywords) };
    this.analysis = this.analyse();
    this.lines = new LineTable(source.text);
  }

  get text(): string {
    return this.source.text;
  }

  get language(): string {
    return this.analysis.language;
  }

  /** A caller that has the edited text passes it, because each copy of a long one takes a millisecond or two. */
  edit(edit: Edit, text = applyEdits(this.text, [edit])): void {
    const settings = commentedSettings(this.givenSettings, text, this.keywords);
    if (settings !== this.source.settings) this.isCovered = false;
    this.source = { ...this.source, text, settings };
    this.lines.edit(edit, text);
    this.focus = edit.start;
    this.isEdited = true;
    const { path } = this.source;
    if (path !== undefined && this.queries) this.engines.symbols.workspace.update(path, this.text);
    for (const results of this.results.values()) results.edit(edit);
    const { start, end } = !this.edited || this.edited.isSeen ? edit : this.edited;
    const growth = edit.text.length - (edit.end - edit.start);
    this.edited = { start: Math.min(start, edit.start), end: Math.max(end, edit.end) + growth };
    if (Math.max(end, edit.end, this.edited.end) - this.edited.start > MAX_GLANCE_LENGTH) this.isCovered = false;
  }

  setText(text: string): void {
    if (text !== this.text) this.edit(editBetween(this.text, text), text);
  }

  configure(given: Settings): void {
    this.givenSettings = given;
    const settings = commentedSettings(given, this.text, this.keywords);
    const before = this.source.settings;
    if (settings === before) return;
    this.source = { ...this.source, settings };
    this.isCovered = false;
    if (settings.language === before.language && settings.grammar?.text === before.grammar?.text) return;
    this.analysis.close?.();
    this.analysis.prose?.reader.close();
    this.results.clear();
    this.analysis = this.analyse();
  }

  /** Each step takes a few milliseconds. It may be dropped at any step; driven on after a change, it starts over. */
  check(): AsyncWork<Report> {
    return this.look(false);
  }

  /** Whether it has been checked, and edited since in one small part only. */
  get canGlance(): boolean {
    return this.isCovered && this.edited !== undefined;
  }

  /**
   * Checks the edited part alone, at a cost that hardly depends on the document's length. What was found elsewhere
   * stands, though the edit may have changed it, so the report is not `complete` and a `check` must follow.
   */
  glance(): AsyncWork<Report> {
    return this.look(true);
  }

  /** With all that the reader finds. `onWaiting` is called when the rest is up to the reader. */
  async finish(onWaiting?: () => void): Promise<Report> {
    for (;;) {
      const report = await finishAsync(this.check());
      if (this.reader?.isBusy) onWaiting?.();
      if (!(await this.reader?.news(true))) return report;
    }
  }

  /** A check reports what is certain, and leaves the other sentences here. When there is news, check again. */
  get reader(): ReaderQueue | undefined {
    return this.queries?.prose?.reader;
  }

  /** What is known while a check is under way. */
  partial(): Report {
    return this.report('under way');
  }

  /** See `Problem.certainAt`, which a report leaves out. */
  certainAt({ rule, start }: Problem): number | undefined {
    const isSame = (problem: Problem): boolean => problem.start === start && problem.rule === rule;
    for (const { fresh, vetted } of this.results.values()) {
      const found = vetted.find(isSame) ?? fresh.find(isSame);
      if (found) return found.certainAt;
    }
    return undefined;
  }

  /** Whether tree-sitter finds an error in it, reported or not. Names are then checked only in part. */
  get hasParseErrors(): boolean {
    return this.queries?.tree?.(this.text)?.rootNode.hasError ?? false;
  }

  isWord(word: string): boolean {
    return this.engines.decoder.speller.dictionary(this.source.settings.prose).lookUp(word).accepted;
  }

  /** The `k` best readings of its prose, best first. */
  async corrections(k: number): Promise<{ corrections: TextReading[]; skipped: Skipped[] }> {
    await this.analysis.loading;
    const { text, settings } = this.source;
    const work = this.queries?.prose?.sentences(text, settings);
    const { sentences, skipped } = work
      ? finish(work)
      : { sentences: [], skipped: this.queries ? [] : [FILE_TOO_LONG] };
    return { corrections: await bestCorrections(this.engines, text, sentences, settings, k), skipped };
  }

  /** All of its prose, cut as a check cuts it. */
  async sentences(): Promise<Passage[]> {
    await this.analysis.loading;
    return this.queries?.prose?.allSentences(this.text) ?? [];
  }

  sentenceAt(offset: number): PlacedSentence | undefined {
    return this.queries?.prose?.sentenceAt(this.text, offset, this.source.settings);
  }

  /** The fenced block at an offset, or the whole of a source file. */
  codeAt(offset: number): PlacedCode | undefined {
    return this.queries?.codeAt?.(this.text, offset);
  }

  /** A tag for the untagged fenced block at an offset, if its language is plain. */
  fenceTagAt(offset: number): Fix | undefined {
    return this.queries?.fenceTagAt?.(this.text, offset, this.source.settings);
  }

  /** What may fill the `_` at an offset, in a file of a user's grammar. */
  completeHole(offset: number): HoleCompletions | undefined {
    return this.queries?.completeHole?.(this.text, offset);
  }

  /** Fixes for a name that another tool reports as unknown. */
  async *suggestName(span: Span): AsyncWork<Fix[]> {
    const work = this.queries?.suggestName?.(this.text, span);
    return work ? yield* work : [];
  }

  /** Adds a comment that switches a problem's rule off where it stands. */
  ignoreEdit(problem: Problem): Edit | undefined {
    return this.queries?.ignoreEdit?.(this.text, problem);
  }

  close(): void {
    this.closed = true;
    this.analysis.prose?.reader.close();
    this.analysis.close?.();
    if (this.isEdited && this.source.path !== undefined) this.engines.symbols.workspace.remove(this.source.path);
  }

  /** Nothing is asked of a file that is past the limit. */
  private get queries(): Analysis | undefined {
    return this.text.length <= LIMITS.fileLength ? this.analysis : undefined;
  }

  private analyse(): Analysis {
    return analysisFor(this.engines, this.source, (part) => {
      const document = new Document(this.engines, part);
      return document.finish().finally(() => document.close());
    });
  }

  private async *look(mayGlance: boolean): AsyncWork<Report> {
    for (;;) {
      const { source } = this;
      if (!this.queries) return toReport(new LineTable(''), source.settings, [], [FILE_TOO_LONG], true);
      const part = mayGlance && this.canGlance ? this.edited : undefined;
      const work = this.checkStages(part);
      while (this.source === source && !this.closed && !(await work.next()).done) yield;
      if (this.closed) return { findings: [], notes: [], complete: false };
      if (this.source !== source) continue;
      this.isCovered = true;
      this.edited = part && { ...part, isSeen: true };
      return this.report(part ? 'glance' : 'whole');
    }
  }

  private async *checkStages(edited: Span | undefined): AsyncWork<void> {
    const { source } = this;
    const { loading, stages } = this.analysis;
    if (loading) yield void (await loading);
    for (const stage of stages) {
      const results = new StageResults();
      const before = this.results.get(stage) ?? new StageResults();
      const causes = new Set<string>();
      // The old results stand until there are new ones, so that findings do not flicker while one types.
      const publish = (): void => {
        if (this.source === source) this.results.set(stage, results);
      };
      const run: StageRun = {
        text: source.text,
        settings: source.settings,
        ledger: source.ledger,
        focus: this.focus,
        isEdited: this.isEdited,
        edited,
        keep: ({ start, end }) => results.keepProblems(before, (old) => start <= old.start && old.end <= end),
        confine: (checked) => {
          const isOutside = (old: Span): boolean => !checked || old.end < checked.start || checked.end < old.start;
          results.keepProblems(before, isOutside);
          results.keepSkipped(before, isOutside);
        },
        report: (problem) => {
          results.fresh.push(problem);
          // A glance may come at any step, and counts on results for the whole text.
          if (!this.isCovered) publish();
        },
        skip: (part) => results.skipped.push(part),
        fail: (part, error) => {
          // A missing model fails every sentence alike: once is enough.
          if (!causes.has(messageOf(error))) results.skipped.push(this.failure(stage, part, error));
          causes.add(messageOf(error));
        },
      };
      try {
        yield* stage.check(run) ?? [];
      } catch (error) {
        run.fail({ start: 0, end: 0 }, error);
      }
      publish();
    }
  }

  private failure(stage: CheckStage, { start, end }: Span, error: unknown): Skipped {
    const cause = (error instanceof Error && error.stack) || messageOf(error);
    this.engines.log(`The ${stage.name} check of ${this.source.path ?? 'a text'} failed at offset ${start}: ${cause}`);
    return { start, end, message: `The ${stage.name} check failed here: ${messageOf(error)}` };
  }

  private report(of: 'whole' | 'glance' | 'under way'): Report {
    const results = this.analysis.stages.flatMap((stage) => this.results.get(stage) ?? []);
    this.vet(results, of === 'glance');
    const problems = results.flatMap((result) => result.vetted);
    const parts = results.flatMap((result) => result.skipped);
    return toReport(this.lines, this.source.settings, problems, parts, of === 'whole');
  }

  /** All stages together, so that the text is searched for directives and markers once. */
  private vet(results: readonly StageResults[], isGlance: boolean): void {
    const { engines, source, analysis } = this;
    const fresh = results.flatMap((result) => result.fresh);
    const safe = analysis.isCompound ? fresh : guarded(engines, source, analysis, fresh, isGlance);
    const wanted = new Set(
      analysis.isCompound ? safe : withoutSuppressed(source.text, safe, source.settings, this.keywords),
    );
    let at = 0;
    for (const result of results) {
      result.vetted = result.vetted.concat(
        safe.slice(at, (at += result.fresh.length)).filter((one) => wanted.has(one)),
      );
      result.fresh = [];
    }
  }
}
