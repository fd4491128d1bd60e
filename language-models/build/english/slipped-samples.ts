import { applyEdits } from '../../../server/src/core/edits';
import { seededRandom } from '../../../server/src/core/random';
import type { Decoder } from '../../../server/src/prose/decoder';
import { DEFAULT_PROSE_OPTIONS } from '../../../server/src/prose/options';
import { NO_VOUCHING } from '../../../server/src/prose/score/lattice';
import { Charts } from '../../../server/src/prose/score/parser/parse-scorer';
import { SentenceParser } from '../../../server/src/prose/score/parser/sentence-parser';
import { editsFor } from '../../../server/src/prose/text/word-edits';
import { grammarWordsOf } from '../../../server/src/prose/text/words';
import { toSentence } from '../../../server/src/prose/text/tokenizer';
import { SlipMaker, type Slip } from './slips';

const PICKY_RULES = ['polarity', 'double-negative', 'sequence-of-tenses', 'tense', 'preposition', 'pronoun-case'];

export interface SlippedSentence {
  readonly clean: string;
  readonly text: string;
}

/** By rule: up to `size` of the sentences, drawn at random, each with one slip of that kind put in. */
export function slippedSamples(
  decoder: Decoder,
  sentences: readonly string[],
  size: number,
): Map<string, SlippedSentence[]> {
  const { grammar } = decoder;
  const setting = { options: DEFAULT_PROSE_OPTIONS, vouching: NO_VOUCHING, charts: new Charts(1) };
  const isSuspected = (text: string, rule: string): boolean =>
    decoder.latticeOf(toSentence(text), setting).arcs.some(({ suspected }) => suspected?.suspicion.rule.id === rule);
  const random = seededRandom(2);
  const parser = new SentenceParser(grammar.syntax, { beam: 9, tagBeam: 6 });
  const slipMaker = new SlipMaker(grammar.syntax, grammar.scorer.inflector);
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
  // Some slips, such as "any" for "some", are faults only in places that the rule itself can tell.
  const suspects = (rule: string) => (slipped: SlippedSentence) =>
    !PICKY_RULES.includes(rule) || isSuspected(slipped.text, `grammar/${rule}`);
  return new Map(
    [...all].map(([rule, slipped]) => [
      rule,
      slipped
        .filter(suspects(rule))
        .sort((a, b) => a.key - b.key)
        .slice(0, size),
    ]),
  );
}
