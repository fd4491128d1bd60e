import { append } from '../../../server/src/core/list-map';
import { inShape, shapeOf } from '../../../server/src/prose/text/casing';
import type { Sentence } from '../../../server/src/prose/text/sentence';
import type { SpellingData } from '../../../server/src/prose/language/spelling-data';
import { ANY, type EditRule, MAX_RULE_LETTERS } from '../../../server/src/prose/language/edit-model';
import { COST_STEP, Relation, Trait, type WordList } from '../../../server/src/prose/language/word-list';
import { ALPHABET } from './keyboard';
import { Urn } from './urn';

/** `typed` in place of tokens `from` to `to - 1`. */
export interface Mistake {
  readonly from: number;
  readonly to: number;
  readonly typed: string;
  /** How often it is made, per chance. */
  readonly weight: number;
}

/** Per word, or pair of words, to which each can happen. */
const RATES = {
  slip: 0.003,
  runTogether: 0.0002,
  splitAnywhere: 0.00005,
  splitCompound: 0.004,
  apostrophe: 0.03,
  capital: 0.004,
};
/** Stands for a misspelling that is made up only if it is drawn. */
const SLIP = '';
const SECOND_SLIP_SHARE = 0.15;
/** Practice makes the commonest words safer than their edit costs say: nats added per nat below this cost. */
const PRACTISED = { cost: 7, slope: 0.6 };

/** The mistakes that a writer could make in a sentence. */
export class Mistakes {
  private readonly list: WordList;
  private readonly rulesByIntended = new Map<string, EditRule[]>();
  private readonly confusedWith = new Map<string, { typed: string; weight: number }[]>();

  constructor(
    data: SpellingData,
    rules: readonly EditRule[],
    private readonly random: () => number,
  ) {
    const list = (this.list = data.words());
    for (const rule of rules) append(this.rulesByIntended, rule.intended, rule);
    const confuse = (meant: string, typed: string, cost: number): void => {
      const index = list.graph.indexOf(meant);
      const practice = index < 0 ? 0 : Math.max(0, PRACTISED.cost - list.prior.costs[index] * COST_STEP);
      append(this.confusedWith, meant, { typed, weight: Math.exp(-cost - PRACTISED.slope * practice) });
    };
    for (let index = 0; index < list.graph.size; index++) {
      for (const { index: meant, relation, cost } of list.relatedTo(index)) {
        if (relation !== Relation.variant) confuse(list.graph.wordAt(meant), list.graph.wordAt(index), cost);
      }
    }
    for (const [typed, confusions] of data.confusions()) {
      for (const { meant, cost } of confusions) confuse(meant.toLowerCase(), typed, cost);
    }
  }

  /** Some mistakes, which together weigh as much as all that could be made. */
  draw(sentence: Sentence, count: number): Mistake[] {
    const urn = new Urn(this.possible(sentence));
    return Array.from({ length: urn.total > 0 ? count + this.random() : 0 }, () => {
      const mistake = urn.draw(this.random());
      const { text } = sentence.tokens[mistake.from];
      const typed = mistake.typed === SLIP ? inShape(this.misspell(text.toLowerCase()), shapeOf(text)) : mistake.typed;
      return { ...mistake, typed, weight: urn.total / count };
    });
  }

  private possible({ tokens }: Sentence): Mistake[] {
    return tokens.flatMap(({ kind, text }, from) => {
      if (kind !== 'word') return [];
      const word = text.toLowerCase();
      const next = tokens[from + 1]?.kind === 'word' ? tokens[from + 1].text.toLowerCase() : undefined;
      const place = (length: number) => (mistake: { typed: string; weight: number }) => {
        return { from, to: from + length, typed: inShape(mistake.typed, shapeOf(text)), weight: mistake.weight };
      };
      const ofPair = next && [{ typed: word + next, weight: RATES.runTogether }, ...this.confusions(`${word} ${next}`)];
      const isName = text !== word && from > 0 && !(this.list.traitsOf(word) & Trait.word);
      return [
        ...[...this.inWord(word), ...this.confusions(word)].map(place(1)),
        ...(ofPair || []).map(place(2)),
        ...(isName ? [{ from, to: from + 1, typed: word, weight: RATES.capital }] : []),
      ];
    });
  }

  private confusions(meant: string): { typed: string; weight: number }[] {
    return this.confusedWith.get(meant) ?? [];
  }

  private inWord(word: string): { typed: string; weight: number }[] {
    if (word.length < 3) return [];
    const mistakes = [{ typed: SLIP, weight: (RATES.slip * word.length) / 6 }];
    if (word.includes("'")) mistakes.push({ typed: word.replace("'", ''), weight: RATES.apostrophe });
    for (let at = 1; at < word.length; at++) {
      const parts = [word.slice(0, at), word.slice(at)];
      const compound = parts.every((part) => part.length > 2 && this.list.traitsOf(part) & Trait.word);
      mistakes.push({
        typed: parts.join(' '),
        weight: compound ? RATES.splitCompound : RATES.splitAnywhere / word.length,
      });
    }
    return mistakes;
  }

  private misspell(word: string): string {
    return this.random() < SECOND_SLIP_SHARE ? this.slip(this.slip(word)) : this.slip(word);
  }

  /** Applies one edit rule, drawn by its probability. */
  private slip(word: string): string {
    const marked = `^${word}$`;
    const letter = ALPHABET[Math.floor(this.random() * ALPHABET.length)];
    const slips: { text: string; weight: number }[] = [];
    for (let from = 0; from < marked.length; from++) {
      for (let to = from; to <= Math.min(marked.length, from + MAX_RULE_LETTERS); to++) {
        const intended = marked.slice(from, to);
        const wild = /^\w+$/.test(intended) ? (this.rulesByIntended.get(ANY.repeat(to - from)) ?? []) : [];
        for (const { typed, cost } of [...(this.rulesByIntended.get(intended) ?? []), ...wild]) {
          const letters = typed === ANY + ANY ? intended[1] + intended[0] : typed.replace(ANY, letter);
          const weight = Math.exp(-cost) * (typed === ANY ? ALPHABET.length : 1);
          if (to > 0) slips.push({ text: marked.slice(0, from) + letters + marked.slice(to), weight });
        }
      }
    }
    return new Urn(slips).draw(this.random()).text.replace(/[$^]/g, '');
  }
}
