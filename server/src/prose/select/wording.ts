/** What a verdict says: its message, and the fixes that it offers. */
import {
  applyEdits,
  FILL,
  MARKUP,
  STAND_IN,
  MAX_FIXES,
  type Edit,
  type Problem,
  type Span,
  shiftSpan,
  firstFilled,
} from '../../core';
import { collide } from '../propose/arc';
import { MESSAGES } from '../rules';
import type { ScoredArc, SentenceLattice } from '../score/lattice';
import type { ParseEffect } from '../score/parser/parse-scorer';
import type { Token } from '../text/sentence';
import type { JudgedArc, Verdict } from './selector';
import { THRESHOLDS } from './thresholds';

const MARKS = new RegExp(`[${MARKUP}${FILL}]`, 'g');
/** In nats: a fix that suits its neighbours, or the grammar, this much worse than the best one does not fit the sentence. */
const MISFIT = { context: 5, grammar: 4 };

export interface MessageSource {
  /** The templates that a rule of the grammar declares. */
  messagesOf(rule: string): readonly string[];
  parseOf(arc: ScoredArc): ParseEffect;
}

export function toProblem(
  { cures, confidence }: Verdict,
  safe: boolean,
  lattice: SentenceLattice,
  wording: MessageSource,
): Problem {
  const [best] = cures;
  const { sentence } = lattice.context;
  const offered =
    best.arc.text === lattice.context.text(best.arc.from, best.arc.to) && best.arc.demandedBy
      ? []
      : fitting(cures, wording);
  return {
    ...spanOf(best.arc, sentence.tokens),
    rule: best.rule,
    category: best.rule.startsWith('spelling/') ? 'spelling' : 'grammar',
    message: messageOf(best, lattice, wording),
    confidence,
    fixes: offered.map(({ arc }) => ({
      title: titleOf(spanOf(arc, sentence.tokens), arc.edits, sentence.text),
      safe: safe && arc === best.arc,
      edits: arc.edits,
    })),
  };
}

function fitting([best, ...rivals]: readonly JudgedArc[], { parseOf }: MessageSource): JudgedArc[] {
  const fits = ({ arc, probability }: JudgedArc): boolean => {
    if (probability >= THRESHOLDS.doubtful) return true;
    if (!collide(arc, best.arc) && !arc.suspected) return false;
    const behind = (gainOf: (arc: ScoredArc) => unknown): number =>
      Number(gainOf(best.arc) ?? 0) - Number(gainOf(arc) ?? 0);
    return (
      behind(({ features }) => features.contextGain) <= MISFIT.context &&
      behind((other) => parseOf(other).features.grammarGain) <= MISFIT.grammar
    );
  };
  const offered = [best];
  for (const rival of rivals) if (offered.length < MAX_FIXES && fits(rival)) offered.push(rival);
  return offered;
}

/** An insertion is shown on the word beside it. */
function spanOf({ from, to, text, suspected }: ScoredArc, tokens: readonly Token[]): Span {
  if (suspected && to <= from + 1 && !/^\p{L}/u.test(text || tokens[from].text)) {
    return { start: suspected.correction.start, end: suspected.correction.end };
  }
  const first = Math.min(from, tokens.length - 1);
  const at =
    from === to && first > 0 && tokens[first].kind === 'punctuation' && !tokens[first].spaceBefore ? first - 1 : first;
  return { start: tokens[at].start, end: tokens[Math.max(at, to - 1)].end };
}

function messageOf({ arc, rule }: JudgedArc, { context }: SentenceLattice, { messagesOf }: MessageSource): string {
  const { from, to, text, suspected } = arc;
  const { tokens } = context.sentence;
  const wordAt = (at: number): string | undefined =>
    tokens[at]?.kind === 'punctuation' ? undefined : tokens[at]?.text;
  const own = suspected?.suspicion.rule.id === rule ? suspected.correction : undefined;
  const slots = {
    written: context.text(from, to),
    meant: text,
    previous: wordAt(from - 1),
    next: wordAt(to),
    ...own?.slots,
  };
  const readable = Object.entries(slots).filter(([, words]) => words && !words.includes(STAND_IN));
  const templates = [...(own?.message ? [own.message] : []), ...(MESSAGES.get(rule) ?? messagesOf(rule)), ...FALLBACKS];
  return firstFilled(templates, Object.fromEntries(readable))!;
}

const FALLBACKS = [
  "'{written}' should be '{meant}' here.",
  "'{meant}' is missing here.",
  "'{written}' does not belong here.",
  'Something is wrong here.',
];

function titleOf({ start, end }: Span, edits: readonly Edit[], source: string): string {
  const from = Math.min(start, edits[0].start);
  const written = source.slice(from, Math.max(end, edits.at(-1)!.end));
  const fixed = applyEdits(
    written,
    edits.map((edit) => shiftSpan(edit, -from)),
  );
  const [before, after] = [written, fixed].map((text) =>
    text.replace(MARKS, '').replaceAll(STAND_IN, '…').replace(/\s+/g, ' ').trim(),
  );
  if (before !== after) return after === '' ? `Remove '${before}'` : `Replace with '${after}'`;
  if (fixed.length === written.length) return 'Move the space';
  return fixed.length < written.length ? 'Remove the space' : 'Insert a space';
}
