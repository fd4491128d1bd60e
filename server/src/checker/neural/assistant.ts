/**
 * What the user's own language model adds: explanations, rewrites, reranking and checked answers. The built-in reader
 * is in prose/score/reader. It must not know HTTP: the model arrives as a `ChatModel`.
 */
import { applyEdits, messageOf, type Problem, type Span } from '../../core';
import { toSentence } from '../../prose';
import type { DocumentChecker } from '../checker';
import type { Source } from '../source';
import { DEFAULT_SETTINGS } from '../settings/settings';
import { type ChatModel, askAbout } from './chat';

/** `warning` says in one line why the model's part is missing. */
export interface Explanation {
  readonly text: string;
  readonly warning?: string;
}

export type ModelRewrite =
  { readonly text: string; readonly warning?: undefined } | { readonly text?: undefined; readonly warning: string };

/** How much of the text on each side of a mistake leaves the machine, at most. It never goes beyond the line. */
const CONTEXT_LENGTH = 200;
const MAX_EXPLANATION_LENGTH = 800;
/** A rewrite that grows or shrinks by more than this factor says something else. */
const MAX_GROWTH = 2;
/** Inline code, link targets and tags, which a rewrite must keep as they are. */
const VERBATIM = /`[^`]*`|\]\([^)]*\)|<[^>]*>/g;

const EXPLAIN =
  'A checker found a mistake. In two or three plain sentences, teach the writer why it is one and how the fix ' +
  'mends it. Keep to the given rule and fix. Use no markup.';
const REWRITE =
  'Rewrite the sentence so that it is correct and clear. Keep its meaning, names, numbers, code and markup. ' +
  'Answer with the sentence alone.';

/** What a neural model adds to a finding. It is asked only on request, so it never delays a check. */
export class Assistant {
  constructor(
    private readonly checker: DocumentChecker,
    private readonly model?: ChatModel,
  ) {}

  get hasModel(): boolean {
    return this.model !== undefined;
  }

  /** The lesson of a problem in `text`: the model's wording, or else the built-in one. */
  async explain(text: string, problem: Problem, signal?: AbortSignal): Promise<Explanation> {
    const rule = this.checker.rule(problem.rule)?.explanation;
    const builtIn = [problem.message, rule].filter(Boolean).join(' ');
    if (!this.model) return { text: builtIn };
    const { start, end } = problem;
    const mistake = {
      before: text
        .slice(Math.max(0, start - CONTEXT_LENGTH), start)
        .split(/[\r\n]/)
        .at(-1),
      span: text.slice(start, Math.min(end, start + CONTEXT_LENGTH)),
      after: text.slice(end, end + CONTEXT_LENGTH).split(/[\r\n]/)[0],
    };
    const subject = { rule: problem.rule, explanation: builtIn, mistake, fix: problem.fixes[0]?.title };
    try {
      const lesson = oneLine((await this.model.chat(askAbout(EXPLAIN, subject), { signal })).text);
      // An editor would turn a link in the model's words into a button.
      const plain = lesson.replaceAll('](', '] (');
      return { text: plain.length > MAX_EXPLANATION_LENGTH ? `${plain.slice(0, MAX_EXPLANATION_LENGTH)}…` : plain };
    } catch (error) {
      return { text: builtIn, warning: `This is the built-in explanation, because ${messageOf(error)}` };
    }
  }

  /** The model's rewrite of the sentence at `span`, if Emend finds no fault with it in its place. */
  async rewrite(source: Source, span: Span, signal?: AbortSignal): Promise<ModelRewrite> {
    const refuse = (cause: string): ModelRewrite => ({ warning: `There is no rewrite, because ${cause}` });
    if (!this.model) return refuse('no model is set up');
    const sentence = source.text.slice(span.start, span.end);
    let text: string;
    try {
      text = oneLine((await this.model.chat(askAbout(REWRITE, { sentence }), { signal })).text);
    } catch (error) {
      return refuse(messageOf(error));
    }
    if (!sentence.startsWith('"')) text = text.replace(/^"([^"]*)"$/, '$1');
    const cause = faultOf(sentence, text) ?? (await this.objection(source, span, text));
    return cause === undefined ? { text } : refuse(cause);
  }

  private async objection(source: Source, span: Span, text: string): Promise<string | undefined> {
    const { language, settings = DEFAULT_SETTINGS } = source;
    if (this.checker.engines.isForeign(text, settings)) return "the model's version is not in English";
    const trial = applyEdits(source.text, [{ ...span, text }]);
    // Without its path, the trial text cannot be mistaken for the file's content.
    const { findings } = await this.checker.check({ text: trial, language, settings });
    const finding = findings.find(({ start, end }) => end >= span.start && start <= span.start + text.length);
    return finding && `Emend found a mistake in the model's version: ${finding.message}`;
  }
}

function faultOf(sentence: string, rewrite: string): string | undefined {
  if (rewrite === oneLine(sentence)) return 'the model would leave the sentence as it is';
  const growth = rewrite.length / oneLine(sentence).length;
  if (growth > MAX_GROWTH || growth < 1 / MAX_GROWTH) return "the model's version is of a very different length";
  return verbatimParts(sentence) === verbatimParts(rewrite) ? undefined : "the model's version changes code or numbers";
}

function verbatimParts(sentence: string): string {
  const { tokens } = toSentence(sentence.replace(VERBATIM, ' '));
  const others = tokens.filter(({ kind }) => kind === 'number' || kind === 'stand-in').map(({ text }) => text);
  return [...(sentence.match(VERBATIM) ?? []), ...others].sort().join('\n');
}

function oneLine(text: string): string {
  return text.replace(/[\s\p{Cc}]+/gu, ' ').trim();
}
