import type { CodeLanguage } from '../code';
import { shiftProblem, type Fix, type Problem, finish } from '../core';
import { type Extractor, FencedCode, type Fence } from '../prose';
import type { PlacedCode } from './analysis';
import type { Engines } from './engines';
import { isCategoryEnabled, type Settings } from './settings/settings';
import { SourceCode } from './source-code';
import { toCheck, type AsyncWork, type CheckStage, type StageRun } from './stage';

/** Syntax repair in the tagged fenced blocks of a document. */
export class FenceStage implements CheckStage {
  readonly name = 'syntax';
  private settings: Settings | undefined;
  /** By the tag and text of each fence, and counted from its start. */
  private readonly known = new Map<string, readonly Problem[]>();

  constructor(
    private readonly engines: Engines,
    private readonly extractor: Extractor,
  ) {}

  async *check(run: StageRun): AsyncWork<void> {
    if (!isCategoryEnabled(run.settings, 'syntax')) return;
    const fences = toCheck((yield* this.extractor.extract(run.text)).fences, run);
    if (!run.edited) this.forgetAllBut(run.settings === this.settings ? fences : []);
    this.settings = run.settings;

    const isKnown = (fence: Fence): boolean => this.known.has(keyOf(fence));
    for (const fence of [...fences.filter(isKnown), ...fences.filter((fence) => !isKnown(fence))]) {
      try {
        const problems = this.known.get(keyOf(fence)) ?? (yield* this.checkFence(fence, run.settings));
        this.known.set(keyOf(fence), problems);
        for (const problem of problems) run.report(shiftProblem(problem, fence.start));
      } catch (error) {
        run.fail({ start: fence.start, end: fence.start + fence.text.length }, error);
      }
    }
  }

  codeAt(text: string, offset: number): PlacedCode | undefined {
    const fence = this.fenceAt(text, offset);
    const language = fence && this.engines.languages.named(fence.tag);
    if (!fence || !language) return undefined;
    const fenced = codeOf(fence, language);
    const [start, end] = [0, fenced.code.length].map((at) => fence.start + fenced.offsetInFence(at));
    return { start, end, language: language.id, code: fenced.code };
  }

  /** Offered on request and never reported: a fence without a tag is not a mistake. */
  tagAt(text: string, offset: number, settings: Settings): Fix | undefined {
    const fence = this.fenceAt(text, offset);
    if (!fence || fence.tag || fence.body) return undefined;
    const { code, tagOffset } = new FencedCode(fence);
    const tag = this.engines.codeLanguageOf(code, settings);
    const start = fence.start + tagOffset;
    return tag
      ? { title: `Tag this block as '${tag}'`, safe: false, edits: [{ start, end: start, text: tag }] }
      : undefined;
  }

  fenceAt(text: string, offset: number): Fence | undefined {
    const { fences } = finish(this.extractor.extract(text));
    return fences.find((fence) => fence.start <= offset && offset <= fence.start + fence.text.length);
  }

  private forgetAllBut(fences: readonly Fence[]): void {
    const current = new Set(fences.map(keyOf));
    for (const key of this.known.keys()) if (!current.has(key)) this.known.delete(key);
  }

  private async *checkFence(fence: Fence, settings: Settings): AsyncWork<Problem[]> {
    const language = this.engines.languages.named(fence.tag);
    if (!language) return [];
    const fenced = codeOf(fence, language);
    const source = new SourceCode(this.engines, language);
    try {
      const problems = yield* source.checkSyntax(fenced.code, { distance: settings.repairDistance, fragment: true });
      return problems.map((problem) => ({
        ...problem,
        start: fenced.offsetInFence(problem.start),
        end: fenced.offsetInFence(problem.end),
        certainAt: problem.certainAt && fenced.offsetInFence(problem.certainAt - 1) + 1,
        // An example may be wrong on purpose.
        fixes: problem.fixes.map((fix) => ({
          ...fix,
          safe: false,
          edits: fenced.editsInFence(fix.edits),
        })),
      }));
    } finally {
      source.close();
    }
  }
}

/** A Markdown fence has its tag in its text. Leaving that as it is spares hashing it again. */
function keyOf({ tag, text, body }: Fence): string {
  return body && tag ? `${tag} ${text}` : text;
}

function codeOf(fence: Fence, { hiddenLineMark }: CodeLanguage): FencedCode {
  return new FencedCode(fence, hiddenLineMark === undefined ? undefined : new RegExp(hiddenLineMark));
}
