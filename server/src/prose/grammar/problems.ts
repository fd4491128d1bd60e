import { applyEdits } from '../../core/edits';
import { FILL, MARKUP, STAND_IN } from '../../core/passage';
import { MAX_FIXES, type Fix, type Problem } from '../../core/problem';
import type { Correction } from '../score/parser/mistakes';
import type { Verdict } from './verdicts';

/** A fix is applied unseen only if it is one of these, has no rival, and clears its margin by `SAFE_LEAD` nats. */
const SAFE_RULES = new Set(['grammar/a-an', 'grammar/doubled-word', 'grammar/double-comparative']);
const SAFE_LEAD = 2;
const MARKS = new RegExp(`[${MARKUP}${FILL}]`, 'g');

export function toProblem({ rule, corrections }: Verdict, source: string): Problem {
  const [{ start, end, lead }] = corrections;
  const safe = SAFE_RULES.has(rule.id) && corrections.length === 1 && lead > SAFE_LEAD;
  const fixes = corrections
    .slice(0, MAX_FIXES)
    .map((correction): Fix => ({ title: titleOf(correction, source), safe, edits: correction.edits }));
  return { rule: rule.id, category: 'grammar', message: rule.explanation, start, end, fixes };
}

function titleOf({ start, end, edits }: Correction, source: string): string {
  const from = Math.min(start, edits[0].start);
  const written = source.slice(from, Math.max(end, edits.at(-1)!.end));
  const fixed = applyEdits(
    written,
    edits.map((edit) => ({ ...edit, start: edit.start - from, end: edit.end - from })),
  );
  const [before, after] = [written, fixed].map((text) =>
    text.replace(MARKS, '').replaceAll(STAND_IN, '…').replace(/\s+/g, ' ').trim(),
  );
  if (before === after) {
    return fixed.length < written.length
      ? 'Remove the space'
      : fixed.length > written.length
        ? 'Insert a space'
        : 'Move the space';
  }
  return after === '' ? `Remove '${before}'` : `Replace with '${after}'`;
}
