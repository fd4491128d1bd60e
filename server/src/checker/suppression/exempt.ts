import { LineTable, type Problem, type Span, shiftSpan } from '../../core';
import { RULES } from '../../prose';
import { type Exemptions, NO_EXEMPTIONS } from '../settings/exemptions';
import { matchSpans, runPatterns, spansOf } from '../settings/patterns';
import { isProse } from './directives';
import { SpanSet } from './span-set';
import { compoundsAround, nameAround, wordKey } from './written-words';

/** Drops the spelling and grammar problems that other checkers' settings exempt. */
export function withoutExempt<P extends Problem>(
  text: string,
  problems: readonly P[],
  exemptions: Exemptions,
): readonly P[] {
  if (exemptions === NO_EXEMPTIONS) return problems;
  const prose = problems.filter(isProse);
  if (prose.length === 0 || exemptions.wholeFile) return problems.filter((problem) => !isProse(problem));
  const exempt = new SpanSet([...matchSpans(exemptions.patterns, text), ...exemptOnLines(text, prose, exemptions)]);
  const checked = exemptions.allOutside && new SpanSet(matchSpans(exemptions.allOutside, text));
  const misspelt = prose.filter(({ category }) => category === 'spelling');
  const dropped = new Set([
    ...prose.filter((problem) => exempt.overlaps(problem) || checked?.holds(problem) === false),
    ...misspelt.filter((problem) => isExemptWord(text, problem, exemptions)),
    ...matching(misspelt, exemptions.wordPatterns, ({ start, end }) => text.slice(start, end)),
    ...matching(misspelt, exemptions.namePatterns, (problem) => nameAround(text, problem)),
  ]);
  return problems.filter((problem) => !dropped.has(problem));
}

/** Only the lines that have a problem are looked at. */
function exemptOnLines(text: string, problems: readonly Problem[], { lines, linePatterns }: Exemptions): Span[] {
  if (lines.length === 0 && linePatterns.length === 0) return [];
  const table = new LineTable(text);
  const troubled = [...new Set(problems.map(({ start }) => table.get(table.positionAt(start).line)))];
  const whole = new Set(lines);
  const matched = runPatterns(linePatterns, text, (pattern) =>
    troubled.flatMap((line) => spansOf(pattern, line.text).map((span) => shiftSpan(span, line.start))),
  );
  return [...troubled.filter((line) => whole.has(line.text.trimEnd())), ...matched.flatMap((spans) => spans ?? [])];
}

function isExemptWord(text: string, problem: Problem, { names, terms, shorterThan, runTogether }: Exemptions): boolean {
  if (names.length > 0 && names.includes(nameAround(text, problem))) return true;
  const word = text.slice(problem.start, problem.end);
  if (problem.rule === RULES.forbidden.id || !word) return false;
  if (word.length < shorterThan) return true;
  const isTerm = (written: string): boolean => terms.some((list) => list.has(wordKey(written)));
  if (
    terms.length > 0 &&
    problem.rule !== RULES.wrongWord.id &&
    [word, ...compoundsAround(text, problem)].some(isTerm)
  ) {
    return true;
  }
  return runTogether && !/\s/.test(word) && problem.fixes[0]?.edits[0]?.text.replace(/[ -]/g, '') === word;
}

function matching<P>(problems: readonly P[], patterns: readonly RegExp[], subjectOf: (problem: P) => string): P[] {
  if (patterns.length === 0) return [];
  const subjects = problems.map(subjectOf);
  const found = runPatterns(patterns, subjects.join(), (pattern) =>
    problems.filter((_, at) => subjects[at].search(pattern) >= 0),
  );
  return found.flatMap((each) => each ?? []);
}
