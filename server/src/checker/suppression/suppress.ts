/**
 * Reads the comments that switch checks off, Emend's and other tools', and writes the one for "Ignore here".
 * It must not know how a problem was found.
 */
import { LineSearch, LineTable, type Problem, type Span } from '../../core';
import { type ProseOptions, RULES } from '../../prose';
import { cspellPatterns } from '../settings/cspell/patterns';
import { joinExemptions } from '../settings/exemptions';
import { matchSpans } from '../settings/patterns';
import type { Settings } from '../settings/settings';
import { isProse, keywordsIn, readDirectives, valuesOf } from './directives';
import type { Action } from './directive';
import { DisabledRanges } from './disabled-ranges';
import { withoutExempt } from './exempt';
import { SpanSet } from './span-set';
import { compoundsAround, wordKey } from './written-words';

const listedByOptions = new WeakMap<ProseOptions, ReadonlySet<string>>();

/** Drops the problems that the text's own comments, or the user's settings, switch off. */
export function withoutSuppressed<P extends Problem>(
  text: string,
  problems: readonly P[],
  settings: Settings,
  keywords = keywordSearch(),
): readonly P[] {
  if (problems.length === 0) return problems;
  const ignored = new SpanSet(matchSpans(settings.ignorePatterns, text));
  const kept = problems.filter(
    (problem) =>
      problem.category === 'syntax' || !(ignored.overlaps(problem) || isInListedName(text, problem, settings)),
  );
  return keywords.in(text).length > 0
    ? withoutDisabled(text, kept, settings)
    : withoutExempt(text, kept, settings.exemptions);
}

/** A document keeps one, so that only its edited lines are searched again. */
export function keywordSearch(): LineSearch<Span> {
  return new LineSearch(keywordsIn);
}

/** The engines know the listed words, but meet a name such as `parseReply` or `parse_reply` one word at a time. */
function isInListedName(text: string, problem: Problem, { prose }: Settings): boolean {
  if (problem.category !== 'spelling' || prose.words.length + prose.ignoredWords.length === 0) return false;
  const compounds = compoundsAround(text, problem);
  if (compounds.length > 0 && !listedByOptions.has(prose)) {
    listedByOptions.set(prose, new Set([...prose.words, ...prose.ignoredWords].map((word) => word.toLowerCase())));
  }
  return (
    problem.rule !== RULES.forbidden.id && compounds.some((name) => listedByOptions.get(prose)!.has(wordKey(name)))
  );
}

function withoutDisabled<P extends Problem>(text: string, problems: readonly P[], settings: Settings): P[] {
  const lines = new LineTable(text);
  const directives = readDirectives(text, lines);
  const disabled = new DisabledRanges(lines, directives);
  const [words, ignored] = (['words', 'ignore'] as const).map(
    (action) => new Set(valuesOf(directives, action).map(wordKey)),
  );
  const patternsOf = (action: Action): RegExp[] =>
    valuesOf(directives, action).flatMap((written) => patternsIfValid(written, settings));
  const included = patternsOf('include-pattern');
  const compounds = valuesOf(directives, 'compounds').at(-1);
  const exemptions = joinExemptions(settings.exemptions, {
    patterns: patternsOf('pattern'),
    allOutside: included.length > 0 ? included : undefined,
    runTogether: compounds === undefined ? undefined : compounds === 'enable',
  });
  const notProse = new SpanSet(directives);
  const isListed = (problem: Problem, word: string): boolean =>
    [word, ...compoundsAround(text, problem)]
      .map(wordKey)
      .some((key) => ignored.has(key) || (words.has(key) && problem.rule !== RULES.forbidden.id));
  return withoutExempt(text, problems, exemptions).filter((problem) => {
    const word = text.slice(problem.start, problem.end);
    if (isProse(problem) && notProse.overlaps(problem)) return false;
    if (problem.category === 'spelling' && isListed(problem, word)) return false;
    return !disabled.covers(problem, wordKey(word));
  });
}

/** A pattern is invalid most of the time that it is being typed. */
function patternsIfValid(written: string, { cspell }: Settings): RegExp[] {
  try {
    return cspellPatterns(written, cspell?.patterns);
  } catch {
    return [];
  }
}
