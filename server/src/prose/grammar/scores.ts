import type { Assets } from '../../core/assets';
import type { Weights } from '../options';
import type { ParseEvidence, SurfaceEvidence } from './evidence';

export const WEIGHTS_FILE = 'language-models/english-weights.json';

export type Evidence = SurfaceEvidence & ParseEvidence;

/** A subject longer than this has a head that the trigrams may not see. */
const NGRAM_REACH = 3;
/** A clause that opens with one of these has a subject whose number is not in doubt. */
const PLAIN_OPENERS = ['Determiner', 'Article', 'Possessive', 'Quantifier', 'Pronoun', 'Indefinite', 'Name', 'There'];
/**
 * In a short sentence of words alone that parses well, the grammar is seldom misled. The manuals that the weights are
 * fitted on have too few such sentences to show it, so this bonus is set from the precision on learners' and web text.
 */
const SIMPLE = { bonus: 3, maxTokens: 16, maxStrain: 0.1, minGain: 2.5 };
/** A change of case or spacing gains nothing but noise. */
const TIE = 0.5;
/** Below any margin. */
const HOPELESS = -5;

const clamp = (value: number, low: number, high: number): number => Math.min(Math.max(value, low), high);

/** The terms of a correction's score. Each gain has two slopes, as the first few nats say more than the rest. */
export function termsOf(
  evidence: Evidence,
  { grammar, ngram }: Pick<Weights, 'grammar' | 'ngram'>,
): Record<string, number> {
  return {
    bias: 1,
    grammarGain: grammar * clamp(evidence.grammarGain, -6, 5),
    largeGrammarGain: grammar * clamp(evidence.grammarGain - 5, 0, 7),
    wholeGrammarGain: evidence.correctedParses ? grammar * clamp(evidence.grammarGain, 0, 12) : 0,
    ngramGain: ngram * clamp(evidence.ngramGain, -10, 2),
    distantNgramGain: evidence.place.reach > NGRAM_REACH ? ngram * clamp(evidence.ngramGain, -6, 6) : 0,
    isDistant: Number(evidence.place.reach > NGRAM_REACH),
    frequencyGain: ngram * clamp(evidence.frequencyGain, -5, 5),
    largeNgramGain: ngram * clamp(evidence.ngramGain - 2, 0, 8),
    opensPlainly: Number(PLAIN_OPENERS.includes(evidence.place.opener)),
    isEmbedded: Number(evidence.place.depth > 1),
    clutter: Math.log(Math.max(evidence.clutter, 1)),
    writtenParses: Number(evidence.writtenParses),
    correctedParses: Number(evidence.correctedParses),
    strain: clamp(evidence.strain, -0.5, 1.5),
    rarity: clamp(evidence.rarity, 0, 10) - 5,
    doubt: clamp(evidence.doubt, 0, 4),
    codeNearby: Math.min(evidence.codeNearby, 2),
    namesNearby: Math.min(evidence.namesNearby, 2),
    length: Math.log(evidence.words / 15),
    isWrittenOut: Number(evidence.isWrittenOut),
  };
}

function isClearCut(evidence: Evidence): boolean {
  const parsesWell = evidence.correctedParses && evidence.strain <= SIMPLE.maxStrain;
  const isShort = evidence.isWrittenOut && evidence.words <= SIMPLE.maxTokens && evidence.clutter <= 1;
  const changesNoWord = evidence.ngramGain === 0 && evidence.frequencyGain === 0;
  const isClear = evidence.grammarGain > SIMPLE.minGain && PLAIN_OPENERS.includes(evidence.place.opener);
  return (parsesWell && isShort && (isClear || changesNoWord)) || (evidence.isSequel && changesNoWord);
}

/** The best that parsing could show. A correction that fails even with this needs no parse. */
export const BEST_PARSE: ParseEvidence = { grammarGain: 12, writtenParses: false, correctedParses: true, strain: -0.5 };

/** Gives the log-odds that a correction is right, with weights fitted for each rule on errors put into clean text. */
export class Scorer {
  private readonly byRule: Readonly<Record<string, Readonly<Record<string, number>>>>;

  constructor(assets: Assets) {
    this.byRule = JSON.parse(assets.text(WEIGHTS_FILE));
  }

  score(rule: string, surface: SurfaceEvidence, parse: ParseEvidence, weights: Weights): number {
    const fitted = this.byRule[rule] ?? this.byRule.default;
    const evidence = { ...surface, ...parse };
    const terms = termsOf(evidence, weights);
    let score = isClearCut(evidence) ? SIMPLE.bonus * Math.min(weights.grammar, 1) : 0;
    for (const term in terms) score += fitted[term] * terms[term];
    // However familiar the new words are, they must beat the old ones in the grammar and the n-grams together.
    const gain = evidence.grammarGain + evidence.ngramGain;
    return gain < -TIE ? Math.min(score, gain + HOPELESS) : score;
  }
}
