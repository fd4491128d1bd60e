import type { Problem, Work } from '../../core';
import { noSoonerThan } from './parse/certainty';
import { lineEnd } from './lex/lines';

export type FragmentContext = readonly [before: string, after: string];

/** A block with more is a sketch, or in another language than its tag says. */
export const MAX_FRAGMENT_PROBLEMS = 2;

/** Characters removed and added: enough for `=` that should be `==`. */
const MAX_SLIP_LENGTH = 3;

/** Marks of an example that was never meant to parse. */
const NOT_LITERAL = [
  // An elision; a spread such as `...rest` is none.
  /…|(?<![\w)\]])\.\.(?![\w$.([{=/\\])|\.\.\.(?![\w$([{])|^\s*\.\.\.\w+ \w|^\s*[.:⋮]\s*$|\betc\b/m,
  // A placeholder.
  /(?<![\w>)\]:.]|template |#\s*include )<[A-Za-z][\w |./-]*>(?!\s*\()|\?\?\?/,
  // A template.
  /\{\{[^{}\n]*\}\}|\{%|<%|(?<!['"`\w])\$[A-Z{]/,
  // A session at a prompt, with its output.
  /^\s*(?:>>>|>|\$|In ?\[\d*\]:|Out ?\[\d*\]:|[=~-]>)(?: |$)/m,
  // A shell command, or a notebook's way to run one.
  /^\s*(?:[!%]+[a-z]\w* \S|%+[a-z]+$|(?:pip3?|npm|npx|yarn|cargo|python3?) -*\w)/m,
  // A drawing, such as a tree of folders, or an arrow to a result.
  /^\s*[\u2190-\u21ff\u2500-\u257f]/m,
  // A diff.
  /^[+-](?:\s|$)/m,
  // A signature with optional parts, such as `f(a[, b])`.
  /\[\s*,\s*\w|\w,\s*\]\s*\w/,
];

/** Comments and strings may hold any of those marks without making a sketch of the block. */
const QUOTED = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'/g;

/**
 * Checks an example in a document. It reports only what is clearly a slip in code that was meant to run: one or two
 * small mistakes, away from the edges at which the example may have been cut out of something larger.
 */
export function* checkFragment(
  text: string,
  check: (text: string) => Work<Problem[]>,
  contexts: readonly FragmentContext[],
): Work<Problem[]> {
  const code = text.replace(QUOTED, '""');
  if (NOT_LITERAL.some((mark) => mark.test(code))) return [];
  const problems = yield* check(text);
  if (problems.length === 0 || problems.length > MAX_FRAGMENT_PROBLEMS) return [];
  if (!problems.every((problem) => isSlip(text, problem))) return [];
  // Two faults on one line are more likely words than code.
  if (
    problems.length > 1 &&
    lineEnd(text, problems[0].start) > problems[1].start &&
    problems[0].rule !== 'syntax/literal'
  ) {
    return [];
  }
  let certainAt = 0;
  for (const [before, after] of contexts) {
    const [first] = yield* check(`${before}\n${text}\n${after}`);
    if (!first) return [];
    certainAt = Math.max(certainAt, (first.certainAt ?? 0) - before.length - 1);
  }
  return noSoonerThan(problems, certainAt).map((problem) => ({
    ...problem,
    fixes: problem.fixes.map((fix) => ({ ...fix, safe: false })),
  }));
}

function isSlip(text: string, { rule, fixes }: Problem): boolean {
  if (fixes.length === 0 || rule === 'syntax/indentation') return false;
  const { edits } = fixes[0];
  // Quotes and the like, which mean the same to a reader either way but not to the parser.
  if (rule === 'syntax/literal') return fixes[0].safe;
  if (edits.length > 1) return false;
  if (rule === 'syntax/keyword') return true;
  const first = text.length - text.trimStart().length;
  const last = text.trimEnd().length;
  const [{ start, end, text: added }] = edits;
  const isAtEdge = start <= first || (end >= last && !/^[)\]]$/.test(added));
  const changed = text.slice(start, end) + added;
  return !isAtEdge && changed.replace(/\s/g, '').length <= MAX_SLIP_LENGTH && !/[\p{L}\p{N}]/u.test(changed);
}
