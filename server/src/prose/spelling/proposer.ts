import type { Rule } from '../../core/problem';
import { inShape } from '../casing';
import type { ProseOptions } from '../options';
import type { Token } from '../sentence';
import { type Candidate, type CandidateFinder, costAlone } from './candidates';
import type { Context } from './context';
import type { WrittenWord } from './dictionary';
import type { ErrorModel } from './profiles';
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
const MAX_JOINED_WORDS = 3;

/** Finds and prices the changes to one sentence that depend on their context. */
export class Proposer {
  private readonly tokens: readonly Token[];
  private readonly ngramWeight: number;
  private shift: number;

  constructor(
    private readonly context: Context,
    private readonly finder: CandidateFinder,
    private readonly model: ErrorModel,
    private readonly options: ProseOptions,
    private readonly familiar: ReadonlySet<string>,
  ) {
    this.tokens = context.sentence.tokens;
    this.ngramWeight = NGRAM_WEIGHT * options.weights.ngram;
    this.shift = -ADJUSTMENTS.perSensitivityDoubling * Math.log2(options.sensitivity);
  }

  /** Real words get the candidates that the noisy channel puts within `beam` nats of them. */
  propose(beam: number): Proposal[] {
    const { context } = this;
    const words = context.words.flatMap((word, at) => (word && !word.own ? at : []));
    const unknown = words.filter((at) => !context.words[at]!.accepted);
    if (unknown.length >= NOISE.words && unknown.length > NOISE.share * words.length) return [];

    const proposals = this.forUnknownWords(unknown);
    for (const at of words) {
      if (context.words[at]!.accepted) this.addForRealWord(at, beam, proposals);
      this.addJoins(at, beam, proposals);
    }
    return proposals.filter(({ rule }) => this.options.rules.get(rule.id) !== false);
  }

  /** Each is judged with its likeliest correction assumed for the others, so that they give each other context. */
  private forUnknownWords(places: readonly number[]): Proposal[] {
    const { context } = this;
    for (const at of places) {
      const word = context.words[at]!;
      const [likeliest] = this.finder.of(word);
      if (likeliest && costAlone(likeliest) < word.term.alone) context.assume(at, likeliest.terms[0]);
    }
    const byWord = places.map((at) => {
      const word = context.words[at]!;
      const proposals: Proposal[] = [];
      this.add(at, at + 1, this.finder.of(word), Infinity, proposals);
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

  private addForRealWord(at: number, beam: number, proposals: Proposal[]): void {
    const candidates = this.finder.of(this.context.words[at]!);
    if (candidates.length > 0 && this.isPlainWord(at)) this.add(at, at + 1, candidates, beam, proposals);
  }

  private addJoins(from: number, beam: number, proposals: Proposal[]): void {
    const { words } = this.context;
    const first = words[from]!;
    const second = words[from + 1];
    if (!second || second.own || first.ending !== '' || !this.tokens[from + 1].spaceBefore) return;
    const joined = this.finder.joined(first, second);
    if (!joined && !this.finder.beginsListedPhrase(first.key)) return;
    if (!this.isPlainWord(from) || !this.isPlainWord(from + 1)) return;
    let written = first.key;
    for (let to = from + 2; to <= from + MAX_JOINED_WORDS && words[to - 1]; to++) {
      written += ` ${words[to - 1]!.key}${words[to - 1]!.ending}`;
      const listed = this.finder.listed(written);
      this.add(from, to, listed.length === 0 && to === from + 2 && joined ? [joined] : listed, beam, proposals);
    }
  }

  /** Not a name, and not part of a compound or of anything technical. */
  private isPlainWord(at: number): boolean {
    const { context } = this;
    const { shape } = context.words[at]!;
    return (shape === 'lower' || (shape === 'capital' && context.opensSentence(at))) && !context.isGlued(at, at + 1);
  }

  private add(from: number, to: number, candidates: readonly Candidate[], beam: number, proposals: Proposal[]): void {
    const { context } = this;
    const words = context.words.slice(from, to) as WrittenWord[];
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
    const edit = judged + this.margin(words[0], realWords) + this.shift;
    const text = inShape(candidate.text, words[0].shape);
    const rule = ruleFor(words.map(({ key, ending }) => key + ending).join(' '), text.toLowerCase(), realWords);
    return { from, to, text, terms: candidate.terms, rule, edit, cost: edit + this.ngramWeight * change };
  }

  private margin(word: WrittenWord, realWords: boolean): number {
    const { margins } = this.model;
    if (realWords) return margins.real;
    if (word.traits & Trait.misspelling) return margins.unknown + ADJUSTMENTS.misspelling;
    return margins.unknown + (this.familiar.has(word.key) ? ADJUSTMENTS.familiar : 0);
  }
}

function ruleFor(written: string, meant: string, realWords: boolean): Rule {
  const sameBut = (mark: string): boolean => written.replaceAll(mark, '') === meant.replaceAll(mark, '');
  if (written === meant) return RULES.capital;
  if (sameBut("'")) return RULES.apostrophe;
  if (sameBut(' ')) return RULES.spacing;
  return realWords ? RULES.wrongWord : RULES.typo;
}
