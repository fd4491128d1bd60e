/**
 * The first step of repair: tokens and lines in typed arrays, kept from one edit to the next.
 * It must not know how a repair is searched for or ranked.
 */
import { lineStartAt, editBetween, type Work } from '../../../core';
import type { SyntaxLanguage } from '../language';
import type { Overlap } from '../parse/parse';
import { JUNK, Tokens } from './tokens';

/** A text's tokens, with places at which the lexer can be started again. */
export interface LexedText {
  readonly tokens: Tokens;
  readonly checkpoints: readonly Checkpoint[];
  /** With the tokens of the earlier text, if there was one. */
  readonly overlap: Overlap;
}

interface Checkpoint {
  readonly offset: number;
  /** How many tokens come before it. */
  readonly count: number;
}

const TOKENS_PER_CHECKPOINT = 128;
const CHECKPOINTS_PER_YIELD = 64;

/** Lexes `text`. What it shares with an earlier text is copied from there. */
export function* lexText(language: SyntaxLanguage, text: string, earlier?: LexedText): Work<LexedText> {
  const old = language.restartable && earlier ? earlier : NO_TEXT;
  const edit = editBetween(old.tokens.text, text);
  const shift = text.length - old.tokens.text.length;
  const checkpoints = old.checkpoints.slice(0, lastUnaffected(old, edit.start) + 1);
  const { offset, count: prefix } = checkpoints.at(-1)!;
  const tokens = new Tokens(text, old.tokens.length + TOKENS_PER_CHECKPOINT).append(old.tokens, 0, prefix);
  const ahead = old.checkpoints.filter((checkpoint) => checkpoint.offset > edit.end);

  let next = 0;
  for (let at = offset; at < text.length;) {
    at = language.scan(tokens, at);
    while (next < ahead.length && ahead[next].offset + shift < at) next++;
    if (next < ahead.length && ahead[next].offset + shift === at) {
      const { count } = ahead[next];
      const added = tokens.length - count;
      for (const later of ahead.slice(next)) {
        checkpoints.push({ offset: later.offset + shift, count: later.count + added });
      }
      tokens.append(old.tokens, count, old.tokens.length, shift);
      return { tokens, checkpoints, overlap: { prefix, suffix: old.tokens.length - count } };
    }
    if (at === text.length || tokens.length - checkpoints[checkpoints.length - 1].count < TOKENS_PER_CHECKPOINT) {
      continue;
    }
    if (checkpoints.push({ offset: at, count: tokens.length }) % CHECKPOINTS_PER_YIELD === 0) yield;
  }
  return { tokens: tokens.finish(), checkpoints, overlap: { prefix, suffix: 1 } };
}

const NO_TEXT: LexedText = {
  tokens: new Tokens('').finish(),
  checkpoints: [{ offset: 0, count: 0 }],
  overlap: { prefix: 0, suffix: 0 },
};

/** The last checkpoint whose tokens were read without a look at `offset` or beyond. */
function lastUnaffected({ tokens, checkpoints }: LexedText, offset: number): number {
  const line = lineStartAt(tokens.text, offset);
  const junk = tokens.symbols.subarray(0, tokens.length).indexOf(JUNK);
  const index = checkpoints.findLastIndex(({ offset, count }) => offset < line && (junk < 0 || count <= junk));
  return Math.max(index, 0);
}
