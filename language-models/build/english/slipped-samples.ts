import { applyEdits } from '../../../server/src/core/edits';
import { seededRandom } from '../../../server/src/core/random';
import type { EnglishGrammar } from '../../../server/src/prose/score/parser/english-grammar';
import { SentenceParser } from '../../../server/src/prose/score/parser/sentence-parser';
import { editsFor } from '../../../server/src/prose/text/word-edits';
import { grammarWordsOf } from '../../../server/src/prose/text/words';
import { toSentence } from '../../../server/src/prose/text/tokenizer';
import { SlipMaker, type Slip } from './slips';

export interface SlippedSentence {
  readonly clean: string;
  readonly text: string;
}

/** By rule: up to `size` of the sentences, drawn at random, each with one slip of that kind put in. */
export function slippedSamples(
  grammar: EnglishGrammar,
  sentences: readonly string[],
  size: number,
): Map<string, SlippedSentence[]> {
  const random = seededRandom(2);
  const parser = new SentenceParser(grammar.syntax, { beam: 9, tagBeam: 6 });
  const slipMaker = new SlipMaker(grammar.syntax, grammar.firstReader.inflector);
  const all = new Map<string, (SlippedSentence & { key: number })[]>();
  for (const clean of sentences) {
    const words = grammarWordsOf(toSentence(clean).tokens);
    const byRule = new Map<string, Slip[]>();
    for (const slip of parser.parse(words).flatMap((tree) => slipMaker.slipsOf(tree))) {
      byRule.set(slip.rule, [...(byRule.get(slip.rule) ?? []), slip]);
    }
    for (const [rule, slips] of byRule) {
      const text = applyEdits(clean, editsFor(slips[Math.floor(random() * slips.length)].changes, words, clean));
      if (!all.has(rule)) all.set(rule, []);
      all.get(rule)!.push({ clean, text, key: random() });
    }
  }
  return new Map([...all].map(([rule, slipped]) => [rule, slipped.sort((a, b) => a.key - b.key).slice(0, size)]));
}
