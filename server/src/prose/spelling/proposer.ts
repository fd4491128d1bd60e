import type { Rule } from '../../core/problem';
import { inShape } from '../casing';
import type { ProseOptions } from '../options';
import { type Candidate, costAlone } from './candidate';
import type { Context } from './context';
import type { WrittenWord } from './dictionary';
import type { ErrorModel } from './profiles/error-model';
import { type Evidence, NGRAM_WEIGHT, type Proposal, ngramChange } from './proposal';
import { RULES } from './rules';
import { Trait } from './word-list';

/** In nats. */
export const ADJUSTMENTS = {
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
/** The least that the words after a candidate are taken to cost: spares most look-ups of hopeless ones. */
const MIN_NEXT_COST = 1;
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
    const words = context.words.flatMap((word, at) => (word && !word.own ? at : []));
    const unknown = words.filter((at) => !context.words[at]!.accepted);
    if (unknown.length >= NOISE.words && unknown.length > NOISE.share * words.length) return [];

    const proposals = this.forUnknownWords(unknown);
    for (const at of words) {
      const word = context.words[at]!;
      const candidates = word.accepted ? model.candidates(word) : undefined;
      if (candidates?.length && context.isPlainWord(at)) this.add(at, at + 1, candidates, beam, proposals);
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
    const { context } = this;
    const words = context.words.slice(from, to).filter((word) => word !== undefined);
    const realWords = words.every((word) => word.accepted);
    let asWritten = realWords ? context.assumedFit(from, to) : undefined;
    for (const candidate of candidates) {
      asWritten ??= context.fit(from, to, context.writtenTerms(from, to))!;
      const limit = asWritten.own + asWritten.next + (beam - candidate.edit) / NGRAM_WEIGHT;
      const asMeant = limit > MIN_NEXT_COST ? context.fit(from, to, candidate.terms, limit) : undefined;
      if (asMeant) proposals.push(this.price({ context, from, to, candidate, realWords, asWritten, asMeant }, words));
    }
  }

  private price(evidence: Evidence, words: readonly WrittenWord[]): Proposal {
    const { from, to, candidate, realWords } = evidence;
    const change = ngramChange(evidence);
    const judged = this.options.weights.edit * (this.model.judge(evidence) - NGRAM_WEIGHT * change);
    const edit = judged + (realWords ? 0 : this.standing(words[0])) + this.shift;
    const text = inShape(candidate.text, words[0].shape);
    const rule = ruleFor(words.map(({ key, ending }) => key + ending).join(' '), text.toLowerCase(), realWords);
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
  const sameBut = (mark: string): boolean => written.replaceAll(mark, '') === meant.replaceAll(mark, '');
  if (written === meant) return RULES.capital;
  if (sameBut("'")) return RULES.apostrophe;
  if (sameBut(' ')) return RULES.spacing;
  return realWords ? RULES.wrongWord : RULES.typo;
}
