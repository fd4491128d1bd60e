import { overlap, type Edit, type Problem, byPlace, intersect } from '../../core';
import { RULES } from '../rules';
import { THRESHOLDS } from './thresholds';

const RULES_OF_SINGLE_WORDS = new Set([RULES.typo.id, RULES.dialect.id, RULES.forbidden.id]);

/** What can be shown while the reader is awaited. A setting's demands need no second opinion to be safe. */
export function beforeReading(quick: readonly Problem[]): Problem[] {
  return quick
    .filter(isCertain)
    .map((problem) => (problem.rule === RULES.dialect.id ? problem : withSafety(problem, false)));
}

/** Where the rest of the sentence could excuse a fault, the reader has a say, however sure the others are. */
function isCertain({ rule, confidence = 1, fixes }: Problem): boolean {
  return confidence >= THRESHOLDS.certain && (RULES_OF_SINGLE_WORDS.has(rule) || fixes[0]?.safe);
}

/**
 * The problems of a sentence that has been read. Those that were certain without the reader stay, though it may
 * reorder their fixes. A fix is safe only if it was so without the reader too.
 */
export function afterReading(quick: readonly Problem[], read: readonly Problem[]): Problem[] {
  const certain = quick.filter(isCertain);
  const confirmed = certain.map((problem) => {
    const again = read.find(({ start, end }) => start === problem.start && end === problem.end);
    if (!again) return withSafety(problem, false);
    const agrees = JSON.stringify(firstEdits(again)) === JSON.stringify(firstEdits(problem));
    const confidence = Math.max(again.confidence!, problem.confidence!);
    return withSafety({ ...again, confidence }, agrees && problem.fixes[0]?.safe && again.fixes[0].safe);
  });
  const isSettled = (problem: Problem): boolean =>
    [...certain, ...confirmed].some(
      (other) => intersect(other, problem) || other.fixes.some(({ edits }) => overlap(edits, firstEdits(problem))),
    );
  return [
    ...confirmed,
    ...read.filter((problem) => !isSettled(problem)).map((problem) => withSafety(problem, false)),
  ].sort(byPlace);
}

function firstEdits({ fixes }: Problem): readonly Edit[] {
  return fixes[0]?.edits ?? [];
}

function withSafety(problem: Problem, safe: boolean): Problem {
  return { ...problem, fixes: problem.fixes.map((fix, rank) => ({ ...fix, safe: safe && rank === 0 })) };
}
