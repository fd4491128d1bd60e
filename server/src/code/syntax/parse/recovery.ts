import { REJECTED } from '../../../parsing';
import type { Draft } from '../search/draft';
import { CONTEXT_TOKENS } from '../language';
import { MID_LINE, isLayout, type Splice } from '../lex/tokens';

const RECOVERY = {
  linesBefore: 40,
  linesAfter: 60,
  /** The parse must take this many tokens after the cut, or it would only report the same mistake again. */
  minTokens: 12,
};

/** Whole lines round a failure with no repair, without which the parse goes on furthest; the fewest, of those. */
export function linesToSkip(draft: Draft): Splice | undefined {
  const { parse, tokens, floor } = draft;
  const failure = parse.reached;
  const startsLine = (index: number): boolean =>
    tokens.indents[index] !== MID_LINE && !isLayout(tokens.symbols[index - 1]);
  const starts: number[] = [];
  for (let index = failure; index >= Math.max(floor - 1, 0) && starts.length < RECOVERY.linesBefore; index--) {
    if (startsLine(index)) starts.push(index);
  }
  const ends: number[] = [];
  for (let index = failure + 1; index < tokens.length && ends.length < RECOVERY.linesAfter; index++) {
    if (startsLine(index)) ends.push(index);
  }

  let best: Splice | undefined;
  let mostTaken = RECOVERY.minTokens - 1;
  for (const to of ends) {
    for (const from of starts) {
      const taken = tokensTaken(draft, parse.states[from], to);
      if (taken === CONTEXT_TOKENS) return { from, to, symbols: [] };
      if (taken > mostTaken) [best, mostTaken] = [{ from, to, symbols: [] }, taken];
    }
    if (best) break;
  }
  return best;
}

/** At most `CONTEXT_TOKENS`, which also stands for reaching the end. */
function tokensTaken({ parse, tokens }: Draft, start: number, from: number): number {
  let state = start;
  for (let taken = 0; taken < CONTEXT_TOKENS && from + taken < tokens.length; taken++) {
    state = parse.recognizer.next(state, tokens.symbols[from + taken]);
    if (state === REJECTED) return taken;
  }
  return CONTEXT_TOKENS;
}
