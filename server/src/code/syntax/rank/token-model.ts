import { type NgramModel, UNKNOWN } from '../../../ngram';
import { WORD, type Terminals } from '../lex/terminals';
import type { Tokens } from '../lex/tokens';

const MAX_WORD_LENGTH = 24;

/** A name's own text, which a token model holds for the commonest names. */
export function nameAt(terminals: Terminals, tokens: Tokens, index: number): string | undefined {
  if (terminals.role(tokens.symbols[index]) !== 'value') return undefined;
  if (tokens.ends[index] - tokens.starts[index] > MAX_WORD_LENGTH) return undefined;
  const text = tokens.textOf(index);
  return WORD.test(text) ? `=${text}` : undefined;
}

/** A language's token n-gram model. Its words are terminals, except that common names stand for themselves. */
export class TokenModel {
  private readonly symbolWords = new Map<number, number>();

  constructor(
    private readonly terminals: Terminals,
    readonly ngrams: NgramModel,
  ) {}

  wordAt(tokens: Tokens, index: number): number {
    const name = nameAt(this.terminals, tokens, index);
    const word = name === undefined ? UNKNOWN : this.ngrams.vocabulary.id(name);
    return word === UNKNOWN ? this.wordOf(tokens.symbols[index]) : word;
  }

  wordOf(symbol: number): number {
    let word = this.symbolWords.get(symbol);
    if (word === undefined) {
      this.symbolWords.set(symbol, (word = this.ngrams.vocabulary.id(this.terminals.name(symbol))));
    }
    return word;
  }

  /** Of the words from `from` on. */
  cost(words: readonly number[], from: number): number {
    let cost = 0;
    for (let at = from; at < words.length; at++) cost += this.ngrams.cost(words, at);
    return cost;
  }
}
