import type { Span } from '../../core';

export interface GrammarPlace extends Span {
  readonly line: number;
}

export interface GrammarFault extends GrammarPlace {
  readonly kind: 'syntax' | 'undefined' | 'invalid';
  readonly message: string;
}

export class GrammarError extends Error implements GrammarFault {
  override readonly name = 'GrammarError';
  readonly start: number;
  readonly end: number;
  readonly line: number;

  constructor(
    readonly kind: GrammarFault['kind'],
    message: string,
    place: GrammarPlace,
  ) {
    super(message);
    this.start = place.start;
    this.end = place.end;
    this.line = place.line;
  }
}

/** Runs `step`, and records the grammar error that it throws, if any, so that reading can go on. */
export function collectFault(faults: GrammarFault[], step: () => void): boolean {
  try {
    step();
    return true;
  } catch (error) {
    if (!(error instanceof GrammarError)) throw error;
    const { kind, message, start, end, line } = error;
    faults.push({ kind, message, start, end, line });
    return false;
  }
}

/** Far above any written grammar; they keep a hostile one from exhausting the stack or the parser's tables. */
export const GRAMMAR_LIMITS = {
  characters: 2_000_000,
  nonterminals: 10_000,
  terminals: 20_000,
  symbolsInAlternative: 200,
  groupDepth: 100,
  featureValues: 32,
  faults: 100,
} as const;
