/**
 * YAML and TOML: a conforming parser finds each error, and then judges the rewrites of the lines round it.
 * It must not know the search over tokens, which needs a grammar.
 */
import {
  applyEdits,
  editBetween,
  lineFrom,
  lineStartAt,
  MAX_FIXES,
  type Edit,
  type Fix,
  type Problem,
  type Span,
  type Work,
} from '../../../../core';
import { Excerpt } from '../../excerpt';
import { checkFragment } from '../../fragments';
import type { SyntaxRuleId } from '../../rules';
import type { SyntaxOptions } from '../../syntax-document';

export interface DataLanguage {
  readonly name: string;
  firstError(text: string): ParseError | undefined;
  /** What a text can do without and still show its errors; undefined if it has none. */
  soundParts(text: string): Work<Span[] | undefined>;
  /** The likeliest first. */
  rewrites(text: string, error: ParseError): Iterable<LineRewrite>;
}

export interface ParseError {
  readonly offset: number;
  readonly message: string;
}

export interface LineRewrite {
  readonly rule: SyntaxRuleId;
  readonly message: string;
  readonly title: string;
  readonly edit: Edit;
}

const MAX_PROBLEMS = 25;
/** Characters parsed to try the rewrites for one error. */
const MAX_TRIED = 400_000;

const TEMPLATE_TAG = /(?<!\$)\{\{|\{%|<%|\{#|\[%|^\s*#@|^\s*\$(?:if|for)\b/m;
/** These spoil only their own line. */
const PLACEHOLDER = /\{\{|\$[({]|[@%]\w+[@%]|%\(\w+\)/;
const QUOTED = /"(?:[^"\\\r\n]|\\.)*"|'[^'\r\n]*'/g;

export class DataDocument {
  constructor(private readonly language: DataLanguage) {}

  check(text: string, { fragment }: SyntaxOptions = {}): Work<Problem[]> {
    return fragment ? checkFragment(text, (whole) => this.checkWhole(whole), []) : this.checkWhole(text);
  }

  private *checkWhole(written: string): Work<Problem[]> {
    const { language } = this;
    const text = written.replace(/\r(?!\n)/g, '\n');
    const sound = yield* language.soundParts(text);
    if (!sound || TEMPLATE_TAG.test(text.replace(QUOTED, '""'))) return [];
    const excerpt = new Excerpt(
      text,
      sound.map((span) => ({ ...span, text: '' })),
    );
    const problems: Problem[] = [];
    const mended: Edit[] = [];
    while (problems.length < MAX_PROBLEMS) {
      const draft = new Excerpt(excerpt.text, mended);
      const error = language.firstError(draft.text);
      if (!error) break;
      if (PLACEHOLDER.test(lineFrom(draft.text, lineStartAt(draft.text, error.offset)).text)) break;
      const proposed = yield* this.repair(draft.text, error);
      const problem = draft.restore(proposed);
      const placed = problem && excerpt.restore(problem);
      if (placed) problems.push(placed);
      if (!problem?.fixes.length) break;
      mended.push(...problem.fixes[0].edits);
    }
    return problems;
  }

  /** A rewrite is a fix if the text then parses, or at least up to a later line. */
  private *repair(text: string, error: ParseError): Work<Problem> {
    const { language } = this;
    const verified: { rewrite: LineRewrite; left: number }[] = [];
    const results = new Set([text]);
    for (const rewrite of language.rewrites(text, error)) {
      const { edit } = rewrite;
      const result = applyEdits(text, [edit]);
      if (results.has(result)) continue;
      if (results.add(result).size * text.length > MAX_TRIED && results.size > MAX_FIXES) break;
      const next = language.firstError(result);
      const left = next ? result.length - next.offset + 1 : 0;
      const reached = lineFrom(text, Math.max(edit.end, error.offset)).end;
      if (!next || left <= text.length - reached) verified.push({ rewrite, left });
      yield;
    }
    const least = Math.min(...verified.map(({ left }) => left));
    const best = verified.filter(({ left }) => left === least).map(({ rewrite }) => rewrite);
    const fixes = best.slice(0, MAX_FIXES).map(({ title, edit }): Fix => ({ title, safe: false, edits: [edit] }));
    const { rule, message, edit } = best[0] ?? {
      rule: 'syntax/unexpected',
      message: `This is not valid ${language.name}: ${error.message}.`,
      edit: { start: error.offset, end: error.offset },
    };
    // The line that is being typed may yet be finished, and so may a quote or a bracket that is open.
    const certainAt = lineFrom(text, Math.max(edit.end, error.offset)).next + 1;
    return { ...visibleSpan(text, edit), rule, category: 'syntax', message, fixes, certainAt };
  }
}

/** Replaces `span` by `replacement`, in the smallest edit. */
export function lineEdit(span: Span & { readonly text: string }, replacement: string): Edit {
  const { start, end, text } = editBetween(span.text, replacement);
  return { start: span.start + start, end: span.start + end, text };
}

function visibleSpan(text: string, { start, end }: Span): Span {
  const lineEnd = lineFrom(text, start).end;
  if (start < lineEnd) return { start, end: Math.min(Math.max(end, start + 1), lineEnd) };
  const last = Math.max(text.slice(0, start).trimEnd().length, 1);
  return { start: last - 1, end: last };
}
