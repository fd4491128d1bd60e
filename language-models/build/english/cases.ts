import { applyEdits } from '../../../server/src/core/edits';
import { packageAssets } from '../../../server/src/host/assets';
import { EnglishModel } from '../../../server/src/prose/language/english-model';
import { EnglishGrammar } from '../../../server/src/prose/score/parser/english-grammar';
import type { Evidence } from '../../../server/src/prose/grammar/scores';
import { DEFAULT_PROSE_OPTIONS, type ProseOptions } from '../../../server/src/prose/options';
import { toSentence } from '../../../server/src/prose/text/tokenizer';
import { slippedSamples } from './slipped-samples';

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
  const assets = packageAssets();
  const grammar = new EnglishGrammar(assets, new EnglishModel(assets));
  const collector = new CaseCollector(grammar);
  for (const clean of sentences) collector.add(clean, undefined, 1);
  for (const [rule, sample] of slippedSamples(grammar, sentences, SLIPS_PER_RULE)) {
    const weight = Math.min(1, sentences.length / SENTENCES_PER_SLIP / sample.length);
    const found = sample.filter(({ clean, text }) => collector.add(text, clean, weight) > 0).length;
    log(`${rule}: ${found} of ${sample.length} slips suspected`);
  }
  return collector.cases;
}

class CaseCollector {
  readonly cases: Case[] = [];
  private readonly options: ProseOptions;

  constructor(private readonly grammar: EnglishGrammar) {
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
}
