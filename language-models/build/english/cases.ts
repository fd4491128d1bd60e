import { applyEdits } from '../../../server/src/core/edits';
import { seededRandom } from '../../../server/src/core/random';
import { packageAssets } from '../../../server/src/host/assets';
import { EnglishModel } from '../../../server/src/prose/english-model';
import { EnglishGrammar } from '../../../server/src/prose/grammar/english-grammar';
import type { Evidence } from '../../../server/src/prose/grammar/scores';
import { SentenceParser } from '../../../server/src/prose/grammar/sentence-parser';
import { editsFor } from '../../../server/src/prose/grammar/word-edits';
import { grammarWordsOf } from '../../../server/src/prose/grammar/words';
import { DEFAULT_PROSE_OPTIONS, type ProseOptions } from '../../../server/src/prose/options';
import { toSentence } from '../../../server/src/prose/tokenizer';
import { SlipMaker, type Slip } from './slips';

/** A correction that the grammar put forward. */
export interface Case {
  readonly rule: string;
  readonly evidence: Evidence;
  readonly isRight: boolean;
  readonly weight: number;
}

const SLIPS_PER_RULE = 700;
/** The slips of each rule together weigh as if one sentence in this many had one. Margins start from that. */
const SENTENCES_PER_SLIP = 100;

/** Clean sentences give each rule's false alarms, and slips put into them its hits. */
export function collectCases(sentences: readonly string[], log: (message: string) => void): Case[] {
  const random = seededRandom(2);
  const collector = new CaseCollector();
  const slipped = new Map<string, { clean: string; text: string; key: number }[]>();
  for (const clean of sentences) {
    collector.add(clean, undefined, 1);
    for (const [rule, text] of collector.slippedVersions(clean, random)) {
      if (!slipped.has(rule)) slipped.set(rule, []);
      slipped.get(rule)!.push({ clean, text, key: random() });
    }
  }
  for (const [rule, all] of slipped) {
    const sample = all.sort((a, b) => a.key - b.key).slice(0, SLIPS_PER_RULE);
    const weight = Math.min(1, sentences.length / SENTENCES_PER_SLIP / sample.length);
    const found = sample.filter(({ clean, text }) => collector.add(text, clean, weight) > 0).length;
    log(`${rule}: ${found} of ${sample.length} slips suspected`);
  }
  return collector.cases;
}

class CaseCollector {
  readonly cases: Case[] = [];
  private readonly grammar: EnglishGrammar;
  private readonly parser: SentenceParser;
  private readonly slipMaker: SlipMaker;
  private readonly options: ProseOptions;

  constructor() {
    const assets = packageAssets();
    this.grammar = new EnglishGrammar(assets, new EnglishModel(assets));
    this.parser = new SentenceParser(this.grammar.syntax, { beam: 9, tagBeam: 6 });
    this.slipMaker = new SlipMaker(this.grammar.syntax, this.grammar.firstReader.inflector);
    this.options = { ...DEFAULT_PROSE_OPTIONS, rules: new Map(this.grammar.rules.map(({ id }) => [id, true])) };
  }

  /** Records the corrections of a clean text as wrong, or those of a slipped one that are suspected with the right one. Returns how many. */
  add(text: string, clean: string | undefined, weight: number): number {
    const sentence = toSentence(text);
    const versions = this.grammar.versions(sentence, this.options);
    const before = this.cases.length;
    for (const suspicion of this.grammar.firstReader.read(sentence, [], [], this.options).suspicions) {
      const restores = suspicion.corrections.map(({ edits }) => applyEdits(text, edits) === clean);
      if (clean !== undefined && !restores.includes(true)) continue;
      suspicion.corrections.forEach((correction, index) => {
        const evidence = {
          ...versions.surfaceEvidence(suspicion, correction, []),
          ...versions.parseEvidence(correction, []),
        };
        this.cases.push({ rule: suspicion.rule.id, evidence, isRight: restores[index], weight });
      });
    }
    return this.cases.length - before;
  }

  /** For each rule that can apply, the sentence with one slip of that kind. */
  slippedVersions(text: string, random: () => number): [rule: string, text: string][] {
    const words = grammarWordsOf(toSentence(text).tokens);
    const byRule = new Map<string, Slip[]>();
    for (const slip of this.parser.parse(words).flatMap((tree) => this.slipMaker.slipsOf(tree))) {
      byRule.set(slip.rule, [...(byRule.get(slip.rule) ?? []), slip]);
    }
    return [...byRule].map(([rule, slips]) => [
      rule,
      applyEdits(text, editsFor(slips[Math.floor(random() * slips.length)].changes, words, text)),
    ]);
  }
}
