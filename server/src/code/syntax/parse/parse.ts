/**
 * The second step: finds where the tokens stop making sense, how sure that is, and where parsing can resume.
 * It must not know how a repair is ranked or worded.
 */
import type { Work } from '../../../core';
import { withRoom, REJECTED, type Recognizer } from '../../../parsing';
import { Tokens, type Splice } from '../lex/tokens';

/** Steps between two yields: a few milliseconds, even when none of them is memoised. */
export const STEPS_PER_YIELD = 2000;

/** A parse that reaches a state of more effort stops there: a very ambiguous grammar would take cubic time. */
const MAX_EFFORT = 400;

/** How many tokens at the start, and how many at the end, two lists have in common. */
export interface Overlap {
  readonly prefix: number;
  readonly suffix: number;
}

/** The chart of a list of tokens: the recogniser's state before each, as far as it has got. */
export class TokenParse {
  states: Int32Array;
  /** The first token that has not been taken. Once `advance` has returned, it is the one that cannot be. */
  reached = 0;

  constructor(
    readonly recognizer: Recognizer,
    readonly tokens: Tokens,
  ) {
    this.states = new Int32Array(tokens.length + 1);
    this.states[0] = recognizer.start;
  }

  get isComplete(): boolean {
    return this.reached === this.tokens.length;
  }

  get isTooAmbiguous(): boolean {
    return this.recognizer.effort(this.states[this.reached]) > MAX_EFFORT;
  }

  /** Goes on to the next failure, or up to token `limit`. */
  *advance(limit = this.tokens.length): Work<void> {
    while (this.advanceSome(limit)) yield;
  }

  /** Parses with the chart of an earlier text: its states before the change, and after it once the two meet again. */
  *advanceWith(earlier: TokenParse, { prefix, suffix }: Overlap): Work<void> {
    this.reached = Math.min(prefix, earlier.reached);
    this.states.set(earlier.states.subarray(0, this.reached + 1));
    const shift = earlier.tokens.length - this.tokens.length;
    for (let at = this.tokens.length - suffix; at + shift < earlier.reached; at += STEPS_PER_YIELD / 10) {
      yield* this.advance(at);
      if (this.reached !== at) break;
      if (this.states[at] !== earlier.states[at + shift]) continue;
      this.states.set(earlier.states.subarray(at + shift, earlier.reached + 1), at);
      this.reached = earlier.reached - shift;
      break;
    }
    yield* this.advance();
  }

  copy(): TokenParse {
    const { tokens } = this;
    const copy = new TokenParse(this.recognizer, new Tokens(tokens.text).append(tokens, 0, tokens.length));
    copy.states.set(this.states.subarray(0, this.reached + 1));
    copy.reached = this.reached;
    return copy;
  }

  splice(splice: Splice): void {
    this.tokens.splice(splice);
    this.states = withRoom(this.states, this.tokens.length + 1);
    this.reached = Math.min(this.reached, splice.from);
  }

  /** Returns whether there is more to do. */
  private advanceSome(limit: number): boolean {
    const { recognizer, states } = this;
    const { symbols } = this.tokens;
    for (let steps = 0; steps < STEPS_PER_YIELD;) {
      if (this.reached >= limit) return false;
      const state = states[this.reached];
      const effort = recognizer.effort(state);
      const next = effort > MAX_EFFORT ? REJECTED : recognizer.next(state, symbols[this.reached]);
      if (next === REJECTED) return false;
      states[++this.reached] = next;
      steps += effort;
    }
    return true;
  }
}
