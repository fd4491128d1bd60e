import type { Rule } from '../../core/problem';
import { inShape } from '../text/casing';
import type { ProseOptions } from '../options';
import { type Candidate, costAlone } from './candidate';
import type { Context } from './context';
import type { WrittenWord } from '../language/dictionary';
import type { ErrorModel } from './profiles/error-model';
import { type Evidence, NGRAM_WEIGHT, type Proposal, ngramChange } from '../spelling/proposal';
import { RULES } from '../rules';
import { Trait } from '../language/word-list';

/** In nats. */
const ADJUSTMENTS = {
  /** Added to the margin of a word that the document or workspace keeps using. */
  familiar: 8,
  /** Taken off the margins for each sure typo in the sentence, up to two: mistakes come in company. */
  perTypo: 1,
  sureTypo: -2,
  /** Taken off the margins each time the sensitivity doubles. */
  perSensitivityDoubling: 2,
  /** A well-known misspelling is reported whatever its context. */
  misspelling: -8,
};
/** Only listed confusions need room for the grammar to tip them; other candidates get a beam narrower by this. */
const NEAR_MISS_ROOM = 3;
/** A candidate and the two words after it seldom cost less than this share of its cost alone, so it is not looked up. */
const BEST_FIT = 0.55;
/** A sentence with so many unknown words, and so large a share of them, is not English, and searching it is slow. */
const NOISE = { words: 8, share: 0.6 };

/** Finds and prices the changes to one sentence that depend on their context. */
export class Proposer {
  private readonly ngramWeight: number;
  private shift: number;

  constructor(
    private readonly context: Context,
    private readonly model: ErrorModel,
    private readonly options: ProseOptions,
    private readonly familiar: ReadonlySet<string>,
  ) {
    this.ngramWeight = NGRAM_WEIGHT * options.weights.ngram;
    this.shift = sensitivityShift(options);
  }

  /** Real words get the candidates that the noisy channel puts within `beam` nats of them. */
  propose(beam: number): Proposal[] {
    const { context, model } = this;
    const { words } = context;
    const unknown: number[] = [];
    words.forEach((word, at) => word?.accepted === false && unknown.push(at));
    if (unknown.length >= NOISE.words && unknown.length > NOISE.share * words.filter(Boolean).length) return [];

    const proposals = unknown.length > 0 ? this.forUnknownWords(unknown) : [];
    for (let at = 0; at < words.length; at++) {
      const word = words[at];
      if (word === undefined || word.own) continue;
      if (word.accepted && context.isPlainWord(at)) this.add(at, at + 1, model.candidates(word), beam, proposals);
      for (const phrase of model.phrases(context, at)) this.add(at, phrase.to, phrase.candidates, beam, proposals);
    }
    return proposals;
  }

  /** Each is judged with its likeliest correction assumed for the others, so that they give each other context. */
  private forUnknownWords(places: readonly number[]): Proposal[] {
    const { context } = this;
    for (const at of places) {
      const word = context.words[at]!;
      const [likeliest] = this.model.candidates(word);
      if (likeliest && costAlone(likeliest) < word.term.alone) context.assume(at, likeliest.terms[0]);
    }
    const byWord = places.map((at) => {
      const word = context.words[at]!;
      const proposals: Proposal[] = [];
      this.add(at, at + 1, this.model.candidates(word), Infinity, proposals);
      proposals.sort((a, b) => a.cost - b.cost);
      context.assume(at, proposals[0]?.cost < 0 ? proposals[0].terms.at(-1)! : word.term);
      return proposals;
    });
    const isSure = (proposals: readonly Proposal[]): boolean =>
      proposals[0]?.cost < ADJUSTMENTS.sureTypo && proposals[0].rule !== RULES.capital;
    const typos = byWord.filter(isSure).length;
    const discount = (count: number): number => ADJUSTMENTS.perTypo * Math.min(count, 2);
    this.shift -= discount(typos);
    return byWord.flatMap((proposals) => {
      const off = discount(typos - Number(isSure(proposals)));
      return proposals.map((proposal) => ({ ...proposal, cost: proposal.cost - off, edit: proposal.edit - off }));
    });
  }

  private add(from: number, to: number, candidates: readonly Candidate[], beam: number, proposals: Proposal[]): void {
    if (candidates.length === 0) return;
    const { context } = this;
    const realWords = context.areAccepted(from, to);
    const asWritten = realWords ? context.assumedFit(from, to) : context.fit(from, to, context.writtenTerms(from, to))!;
    for (const candidate of candidates) {
      const room = beam - this.shift - (candidate.origin === 'listed' ? 0 : NEAR_MISS_ROOM);
      const limit = asWritten.own + asWritten.next + (room - candidate.edit) / NGRAM_WEIGHT;
      if (limit < BEST_FIT * candidate.terms[0].alone) continue;
      const asMeant = context.fit(from, to, candidate.terms, limit);
      if (asMeant) proposals.push(this.price({ context, from, to, candidate, realWords, asWritten, asMeant }));
    }
  }

  private price(evidence: Evidence): Proposal {
    const { context, from, to, candidate, realWords } = evidence;
    const word = context.words[from]!;
    const change = ngramChange(evidence);
    const judged = this.options.weights.edit * (this.model.judge(evidence) - NGRAM_WEIGHT * change);
    const edit = judged + (realWords ? 0 : this.standing(word)) + this.shift;
    const text = inShape(candidate.text, word.shape);
    const rule = ruleFor(context.text(from, to).toLowerCase(), text.toLowerCase(), realWords);
    return { from, to, text, terms: candidate.terms, rule, edit, cost: edit + this.ngramWeight * change };
  }

  private standing({ key, traits }: WrittenWord): number {
    if (traits & Trait.misspelling) return ADJUSTMENTS.misspelling;
    return this.familiar.has(key) ? ADJUSTMENTS.familiar : 0;
  }
}

export function sensitivityShift({ sensitivity }: ProseOptions): number {
  return -ADJUSTMENTS.perSensitivityDoubling * Math.log2(sensitivity);
}

function ruleFor(written: string, meant: string, realWords: boolean): Rule {
  const sameBut = (marks: RegExp): boolean => written.replace(marks, '') === meant.replace(marks, '');
  if (written === meant) return RULES.capital;
  if (sameBut(/'/g)) return RULES.apostrophe;
  if (sameBut(/-? /g)) return RULES.spacing;
  return realWords ? RULES.wrongWord : RULES.typo;
}
