import { append } from '../../../server/src/core/list-map';
import type { Edit } from '../../../server/src/core/problem';
import { RecentCache } from '../../../server/src/core/recent-cache';
import { START } from '../../../server/src/ngram/vocabulary';
import { capitalise, inShape } from '../../../server/src/prose/text/casing';
import { ARTICLES, OMISSIONS } from '../../../server/src/prose/language/small-words';
import type { Origin } from '../../../server/src/prose/propose/candidate';
import type { SentenceContext } from '../../../server/src/prose/propose/context';
import { Trait } from '../../../server/src/prose/language/word-list';
import { Urn } from '../spelling/urn';
import { type Sample, withMistakes } from './documentation';
import type { Misspeller } from './misspeller';
import type { Workbench } from './workbench';

/** Each kind's share of the planted mistakes: roughly its share of real ones, less what a word list finds. */
const SHARES = {
  'non-word': 7,
  inflection: 22,
  function: 8,
  'real-word': 18,
  preposition: 4,
  apostrophe: 3,
  'lost-apostrophe': 3,
  spacing: 3,
  'lost-space': 3,
  hyphen: 1.5,
  article: 12,
  'missing-word': 7,
  comma: 1,
  'extra-word': 7,
  doubled: 2,
};
type Kind = keyof typeof SHARES;

const KINDS: Partial<Record<Origin, Kind>> = {
  inflection: 'inflection',
  preposition: 'preposition',
  apostrophe: 'apostrophe',
};
/** Flattens the rates within a kind, so that the rarer slips are met at all. */
const TEMPER = 0.8;
/** Nats off a slip's rate for each nat that the word typed is rarer: fingers stray towards familiar words. */
const HABIT = 0.2;
/** A word is misspelt more often the rarer it is, up to this cost out of context. */
const RARE_WORD_COST = 11;
/** Against a misspelling, whose weight is about 15. */
const LOST_SPACE_WEIGHT = 0.3;
const MISSPELT_NAME_SHARE = 0.03;
const UNSEEN_OMISSION_COST = 9.5;
/** Of these many extra words, the one that reads most smoothly is planted: a jarring one is noticed by its writer. */
const EXTRA_WORDS_TRIED = 4;

/** `typed` in place of tokens `from` to `to - 1`. Where it is missing, it is made up once the slip is drawn. */
interface Slip {
  readonly from: number;
  readonly to: number;
  readonly kind: Kind;
  readonly weight: number;
  readonly typed?: string;
}

/** Puts mistakes into sound sentences: the inverse of the proposers' arcs, at the rates of real ones. */
export class Planter {
  private readonly byMeant = new Map<string, Omit<Slip, 'from' | 'to'>[]>();
  private readonly extraWords: Urn<{ word: string; weight: number }>;
  private readonly halves = new RecentCache<string[]>(Infinity);
  private readonly scales = new Map<Kind, number>();

  /** `typical` sentences give the words that can be typed by mistake, and how often each kind has its chance. */
  constructor(
    private readonly bench: Workbench,
    private readonly misspeller: Misspeller,
    private readonly random: () => number,
    typical: readonly Sample[],
  ) {
    const contexts = typical.map((sample) => bench.contextOf(sample));
    const words = new Set(
      contexts.flatMap(({ words }) => words.flatMap((word) => (word?.accepted ? word.key + word.ending : []))),
    );
    const rates = bench.data.slipRates();
    for (const typed of new Set([...words, ...bench.data.confusions().keys(), ...rates.written()])) this.invert(typed);
    const extra = OMISSIONS.filter((word) => word !== ',');
    this.extraWords = new Urn(extra.map((word) => ({ word, weight: weightOf(rates.cost(word, '') ?? 15) })));
    const totals = new Map<Kind, number>();
    for (const context of contexts) {
      for (const { kind, weight } of this.possible(context)) totals.set(kind, (totals.get(kind) ?? 0) + weight);
    }
    for (const [kind, total] of totals) this.scales.set(kind, SHARES[kind] / total);
  }

  /** The sample with up to `count` mistakes, none beside another. */
  plant(sample: Sample, count: number, only?: Kind): Sample {
    if (count === 0) return sample;
    const context = this.bench.contextOf(sample);
    const urn = new Urn(this.possible(context).filter(({ kind }) => kind === (only ?? kind)));
    const slips: Slip[] = [];
    for (let drawn = 0; drawn < count && urn.total > 0; drawn++) {
      const slip = this.complete(urn.draw(this.random()), context);
      if (!slips.some(({ from, to }) => slip.from <= to && from <= slip.to)) slips.push(slip);
    }
    return withMistakes(
      sample,
      slips.sort((a, b) => a.from - b.from).map((slip) => ({ ...placed(slip, context), kind: slip.kind })),
    );
  }

  private invert(typed: string): void {
    const context = this.bench.contextOf({ kind: 'paragraph', text: typed });
    const word = context.words[0];
    if (!word?.accepted || (typed.length === 1 && typed !== 'a')) return;
    for (const { to, text, candidate } of this.bench.wideArcs.at(context, 0)) {
      if (to !== context.words.length || text === '' || candidate.origin === 'hyphen') continue;
      const isFunction = this.bench.data
        .inflections()
        .of(typed)
        .some((other) => other.text === text && other.form === 'function');
      let kind = isFunction ? 'function' : (KINDS[candidate.origin] ?? 'real-word');
      if (typed.includes(' ') || text.includes(' ')) kind = text.includes(' ') ? 'lost-space' : 'spacing';
      else if (typed.includes("'") !== text.includes("'")) kind = text.includes("'") ? 'lost-apostrophe' : 'apostrophe';
      const isGuessed = candidate.origin !== 'corrected' && candidate.origin !== 'listed' && !isFunction;
      const weight = weightOf(candidate.edit + (isGuessed ? HABIT * word.term.alone : 0));
      append(this.byMeant, text, { typed, kind, weight });
    }
  }

  private possible(context: SentenceContext): Slip[] {
    const { tokens } = context.sentence;
    const slips: Slip[] = [];
    const add = (from: number, to: number, kind: Kind, weight: number, typed?: string): unknown =>
      slips.push({ from, to, kind, typed, weight: weight * (this.scales.get(kind) ?? 1) });
    tokens.forEach(({ text, spaceBefore }, at) => {
      const word = context.words[at];
      const lower = text.toLowerCase();
      const next = context.words[at + 1] && tokens[at + 1].spaceBefore ? tokens[at + 1].text : undefined;
      if (text === ',' && next && context.words[at - 1]) add(at, at + 1, 'comma', at < 4 ? 3 : 1, '');
      if (
        text === '-' &&
        !spaceBefore &&
        context.words[at - 1] &&
        context.words[at + 1] &&
        !tokens[at + 1].spaceBefore
      ) {
        add(at, at + 1, 'hyphen', 1, ' ');
      }
      if (!word?.accepted || word.shape === 'upper') return;
      if (lower.length > 2 && /^[a-z]+$/.test(lower)) {
        const share = word.shape === 'lower' || context.opensSentence(at) ? 1 : MISSPELT_NAME_SHARE;
        add(at, at + 1, 'non-word', share * Math.sqrt(lower.length) * Math.min(word.term.alone, RARE_WORD_COST));
      }
      if (!context.isPlainWord(at)) return;
      if (next && context.isPlainWord(at + 1) && !this.bench.dictionary.lookUp(lower + next).accepted) {
        // Words that mostly come together are taken for one.
        const { term } = context.words[at + 1]!;
        const bond = term.alone - context.english.cost(START, word.term.id, term.id);
        add(at, at + 2, 'non-word', LOST_SPACE_WEIGHT * Math.max(1, bond) ** 2, lower + next);
      }
      for (const { kind, weight, typed } of this.byMeant.get(lower) ?? []) add(at, at + 1, kind, weight, typed);
      for (const { kind, weight, typed } of this.byMeant.get(`${lower} ${next}`) ?? []) {
        add(at, at + 2, kind, weight, typed);
      }
      for (const halves of this.halvesOf(lower)) add(at, at + 1, 'spacing', weightOf(6.5), halves);
      if (OMISSIONS.includes(lower) && tokens[at + 1]?.spaceBefore) {
        const cost = this.bench.data.slipRates().cost('', lower) ?? UNSEEN_OMISSION_COST;
        add(at, at + 1, ARTICLES.has(lower) ? 'article' : 'missing-word', weightOf(cost), '');
      }
      if (at > 0 && spaceBefore) add(at, at, 'extra-word', 1);
      if (word.shape === 'lower') add(at, at + 1, 'doubled', Math.exp(-0.3 * word.term.alone), `${lower} ${lower}`);
    });
    return slips;
  }

  private halvesOf(word: string): string[] {
    const isPart = (part: string): boolean => {
      const entry = this.bench.dictionary.entry(part);
      return entry !== undefined && (entry.traits & Trait.word) !== 0 && entry.term.alone < (part.length > 3 ? 13 : 8);
    };
    return this.halves.get(word, () =>
      Array.from({ length: Math.max(0, word.length - 3) }, (_, at) => [word.slice(0, at + 2), word.slice(at + 2)])
        .filter((parts) => parts.every(isPart))
        .map((parts) => parts.join(' ')),
    );
  }

  private complete(slip: Slip, context: SentenceContext): Slip {
    if (slip.typed !== undefined) return slip;
    const { tokens } = context.sentence;
    if (slip.kind === 'non-word') {
      return { ...slip, typed: this.misspeller.misspell(tokens[slip.from].text.toLowerCase()) };
    }
    const { english } = context;
    const [u, v, w] = [-2, -1, 0].map((by) => (slip.from + by < 0 ? START : english.tokenId(tokens[slip.from + by])));
    const jar = (word: string): number => {
      const id = english.id(word);
      return english.cost(u, v, id) + english.cost(v, id, w) - english.unigramCost(id);
    };
    const words = Array.from({ length: EXTRA_WORDS_TRIED }, () => this.extraWords.draw(this.random()).word);
    return { ...slip, typed: words.reduce((best, word) => (jar(word) < jar(best) ? word : best)) };
  }
}

function weightOf(cost: number): number {
  return Math.exp(-TEMPER * cost);
}

/** The slip as text, with its spaces and the sentence's capital. */
function placed({ from, to, typed = '' }: Slip, context: SentenceContext): Edit {
  const { tokens } = context.sentence;
  const { start } = tokens[from];
  const word = context.words[from];
  if (to === from) return { start, end: start, text: `${typed} ` };
  if (!word) return { start, end: tokens[from].end, text: typed };
  if (typed !== '') return { start, end: tokens[to - 1].end, text: inShape(typed, word.shape) };
  const next = tokens[to];
  const passesCapital = word.shape === 'capital' && next.kind === 'word';
  return { start, end: next.start + Number(passesCapital), text: passesCapital ? capitalise(next.text[0]) : '' };
}
