import type { KeywordReading } from './keywords';
import type { Alternative } from '../language';
import type { Splice } from '../lex/tokens';

/** An arc of the edit automaton: one token inserted, deleted or replaced, or a lexer's alternative. */
export interface TokenEdit extends Splice {
  /** Before learned weights. */
  prior: number;
  cost: number;
  readonly alternative: Alternative | undefined;
  /** Set if it mends a misspelt or foreign keyword. */
  readonly meaning: KeywordReading | undefined;
}
