import {
  applyEdits,
  lineFrom,
  lineStartAt,
  type Edit,
  type Fix,
  type Problem,
  type Span,
  stopwatch,
  type Work,
} from '../../../../core';
import type { TreeParser } from '../../../tree-sitter';
import { flawsOf } from './flaws';

/** In noise, each of a hundred parses can take a second. Past this, no more fixes count as verified. */
const MAX_MILLISECONDS = 3_000;

export interface Verification {
  readonly problems: Problem[];
  /** The first problem that there was no time for. */
  readonly untried?: Problem;
}

/**
 * Keeps the problems that tree-sitter also sees, each with the fixes after which it sees none there. A fix is tried with
 * those of the other problems in place, because tree-sitter's recovery from one error can swallow its neighbours.
 */
export function* verified(parser: TreeParser, text: string, problems: readonly Problem[]): Work<Verification> {
  if (problems.length === 0) return { problems: [] };
  const mended = applyEdits(
    text,
    problems.flatMap(({ fixes }) => fixes[0].edits),
  );
  const parsing = stopwatch();
  const base = parser.parse(mended);
  // In noise nothing is reused, so a try may take as long again.
  const wholeParse = parsing();
  let spent = wholeParse;
  try {
    return yield* tryEach(text, problems, (edits) => {
      if (spent + wholeParse > MAX_MILLISECONDS || parser.gaveUp(base)) return undefined;
      const worked = stopwatch();
      const tree = parser.reparse(base, mended, applyEdits(text, edits));
      const flaws = parser.gaveUp(tree) ? undefined : flawsOf(tree);
      tree.delete();
      spent += worked();
      return flaws;
    });
  } finally {
    base.delete();
  }
}

function* tryEach(
  text: string,
  problems: readonly Problem[],
  flawsWith: (edits: readonly Edit[]) => Span[] | undefined,
): Work<Verification> {
  const chosen = problems.map((problem) => problem.fixes[0].edits);
  const kept: Problem[] = [];
  for (const [index, problem] of problems.entries()) {
    const others = chosen.toSpliced(index, 1).flat();
    const before = flawsWith(others);
    if (!before) return { problems: kept, untried: problem };
    const fixes: Fix[] = [];
    let most = before.length - 1;
    for (const fix of before.length > 0 ? problem.fixes : []) {
      yield;
      if (fix.edits.some((edit) => others.some((other) => edit.start < other.end && other.start < edit.end))) continue;
      const after = flawsWith([...others, ...fix.edits]);
      if (!after && fixes.length === 0) return { problems: kept, untried: problem };
      if (!after) break;
      const lines = linesEdited(text, fix.edits, others);
      if (after.length > most || after.some((flaw) => touches(flaw, lines))) continue;
      // The later fixes must do as well as the first.
      if (fixes.push(fix) === 1) most = after.length;
    }
    chosen[index] = fixes[0]?.edits ?? chosen[index];
    if (fixes.length > 0) kept.push(fixes[0] === problem.fixes[0] ? { ...problem, fixes } : restated(problem, fixes));
  }
  return { problems: kept };
}

/** Where the lines that `edits` change come to lie once `others` are made too. */
function linesEdited(text: string, edits: readonly Edit[], others: readonly Edit[]): Span {
  const growth = (made: readonly Edit[]): number =>
    made.reduce((sum, edit) => sum + edit.text.length - edit.end + edit.start, 0);
  const start = lineStartAt(text, edits[0].start);
  const { end } = lineFrom(text, edits.at(-1)!.end);
  const shiftAt = (offset: number): number => growth(others.filter((other) => other.start < offset));
  return { start: start + shiftAt(start), end: end + shiftAt(end) + growth(edits) };
}

function touches(a: Span, b: Span): boolean {
  return a.start <= b.end && b.start <= a.end;
}

/** A problem is worded after its first fix, so it needs new words when that fix has failed. */
function restated(problem: Problem, fixes: readonly Fix[]): Problem {
  const [{ title, edits }] = fixes;
  const { start, end } = edits[0];
  const span = end > start ? { start, end } : { start: Math.max(start - 1, 0), end };
  const rule = end > start ? 'syntax/unexpected' : 'syntax/missing';
  return { ...problem, ...span, rule, message: `This does not parse. ${title}.`, fixes };
}
