import fc from 'fast-check';
import { readGrammar } from '../../server/src/parsing/ecfg';

const LETTERS = ['a', 'b', 'c'];
const NAMES = ['S', 'A', 'B'];

const alternative = fc
  .tuple(fc.array(fc.constantFrom(...LETTERS, ...NAMES), { maxLength: 3 }), fc.constantFrom(1, 0.5, 0.3, 0.1))
  .map(([symbols, probability]) => `${symbols.join(' ')} @${probability}`);

/** Weighted grammars over three letters, numbered 0 to 2. Many are ambiguous, nullable or cyclic. */
export const smallGrammarText = fc
  .tuple(...NAMES.map(() => fc.array(alternative, { minLength: 1, maxLength: 4 })))
  .map((bodies) =>
    [
      ...LETTERS.map((letter) => `token ${letter} /${letter}/ "${letter}"`),
      ...bodies.map((alternatives, index) => `${NAMES[index]} -> ${alternatives.join(' | ')}`),
    ].join('\n'),
  );

/** The cost of a string's cheapest derivation, by relaxing every span of every production until nothing changes. */
export function bruteForceCost(grammar: ReturnType<typeof readGrammar>, terminals: number[]) {
  const known = new Map<string, number>();
  const cost = (symbol, from, to) =>
    symbol < grammar.terminals.length
      ? to === from + 1 && terminals[from] === symbol
        ? 0
        : Infinity
      : (known.get(`${symbol} ${from} ${to}`) ?? Infinity);
  const sequenceCost = ([first, ...rest], from, to) => {
    if (first === undefined) return from === to ? 0 : Infinity;
    let best = Infinity;
    for (let middle = from; middle <= to; middle++) {
      if (cost(first, from, middle) < Infinity) {
        best = Math.min(best, cost(first, from, middle) + sequenceCost(rest, middle, to));
      }
    }
    return best;
  };
  for (let changed = true; changed;) {
    changed = false;
    for (const production of grammar.productions) {
      for (let from = 0; from <= terminals.length; from++) {
        for (let to = from; to <= terminals.length; to++) {
          const total = production.cost + sequenceCost([...production.right], from, to);
          if (total >= cost(production.left, from, to)) continue;
          known.set(`${production.left} ${from} ${to}`, total);
          changed = true;
        }
      }
    }
  }
  return cost(grammar.start, 0, terminals.length);
}
