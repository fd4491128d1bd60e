/**
 * Knows which text must not be rewritten unseen: generated and vendored files, fixtures, quotations and headings.
 * It must not drop a finding, or make a fix safe.
 */
import { baseName } from '../../code';
import { lineFrom, lineStartAt, type Problem, type Span, finish } from '../../core';
import { Headings, keyOf } from '../../prose';
import type { Analysis } from '../analysis';
import type { Source } from '../source';
import type { Engines } from '../engines';
import type { Settings } from '../settings/settings';
import { SpanSet } from '../suppression/span-set';
import type { VouchingVocabulary } from '../vocabulary/document-vocabulary';
import { generatedSections } from './generated-markers';

/** Only in data does a file that parses again surely mean what its writer meant. */
const JSON_FAMILY = /^json[cl]?$/;
const CONFLICT = /^<{7} /m;
/** How much of a line is read on each side of a problem. */
const CONTEXT_LENGTH = 200;
const OPEN_QUOTE = /(?:^|[\s([=:])(?:["“](?!\s)[^"”]*|['‘](?!\s)(?:[^'’]|(?<=\w)['’](?=\w))*)$/;
const CLOSING_QUOTE = /^[^"“]*(?<![\s([="])["”](?![\w"])/;
/** A quoted sentence that opens its line is what someone says. */
const SPEECH = /^["“]\p{Lu}[^"”]*$/u;
const ABOUT_SPELLING = /\b(?:typos?|mis-?spel\w+|spelling|spel(?:t|led)|sic)\b/i;

/**
 * An engine calls a fix safe when it is sure of the mistake. This takes that back wherever the text may be meant to
 * stay as it is, or something else depends on it, and adds to a heading's fix the edits that keep its links working.
 */
export function guarded(
  engines: Engines,
  source: Source & { readonly settings: Settings },
  { language, vocabulary: words }: Analysis,
  problems: readonly Problem[],
  isGlance = false,
): readonly Problem[] {
  if (problems.length === 0) return problems;
  const { text, path, settings } = source;
  const headings = new Headings(text, language, path && baseName(path));
  const vocabulary = words?.at(text, settings);
  let isOurs: boolean | undefined;
  let generated: SpanSet | undefined;
  const maySafelyFix = (problem: Problem): boolean => {
    // Much of this takes a pass over all the text, and fixes are applied unseen only after a whole check.
    if (isGlance) return false;
    isOurs ??= engines.provenance.of(path, { text, language }) === undefined && !CONFLICT.test(text);
    if (!isOurs || problem.category === 'symbol') return false;
    if ((generated ??= new SpanSet(generatedSections(text))).overlaps(problem)) return false;
    if (problem.category === 'syntax') return JSON_FAMILY.test(language);
    return !isQuoted(text, problem) && !(vocabulary && isProjectWord(text, problem, vocabulary));
  };
  return problems.map((problem) => {
    const isProse = problem.category === 'spelling' || problem.category === 'grammar';
    const heading = isProse ? headings.at(problem.start) : undefined;
    if (!heading && (!problem.fixes.some(({ safe }) => safe) || maySafelyFix(problem))) return problem;
    // Links from elsewhere cannot be mended.
    const fixes = problem.fixes.map((fix) => ({
      ...fix,
      safe: false,
      edits: heading ? headings.withDependents(heading, fix.edits) : fix.edits,
    }));
    return { ...problem, fixes };
  });
}

function isProjectWord(text: string, { category, start, end }: Problem, vocabulary: VouchingVocabulary): boolean {
  return category === 'spelling' && finish(vocabulary.isInUse(keyOf(text.slice(start, end)).replace(/'s$/, '')));
}

/** A quotation may copy a program's message, and a line about spelling may show a mistake on purpose. */
function isQuoted(text: string, { start, end }: Span): boolean {
  const near = text.slice(Math.max(0, start - CONTEXT_LENGTH), start);
  const before = near.slice(lineStartAt(near, near.length));
  const after = lineFrom(text.slice(end, end + CONTEXT_LENGTH), 0).text;
  const isInQuotes = !SPEECH.test(before) && (OPEN_QUOTE.test(before) || CLOSING_QUOTE.test(after));
  return isInQuotes || ABOUT_SPELLING.test(`${before} ${after}`);
}
