import { editCost, nearbyWords } from '../../../server/src/automata/levenshtein';
import { WordGraph } from '../../../server/src/automata/word-graph';
import { append } from '../../../server/src/core/list-map';
import type { EditModel } from '../../../server/src/prose/language/edit-model';
import { TYPING } from '../../../server/src/prose/propose/profiles/typing';
import { soundKey } from '../../../server/src/prose/language/sound-key';
import { ACCEPTED, DIALECTS, type RelatedWord, Relation, Trait } from '../../../server/src/prose/language/word-list';
import { filesUnder, readText } from '../files';
import type { BuildContext } from '../step';
import { readSynsets } from './wordnet';

export interface ListedWord {
  readonly key: string;
  readonly index: number;
  readonly traits: number;
  /** In nats, out of context; infinite if it is never suggested. */
  readonly cost: number;
}

const LIMITS = {
  /** Trigrams know too little of rarer words to argue for them. */
  meantCost: 13,
  /** The most that context could have to make up, in nats. */
  odds: 10,
  perWord: 6,
};
const HOMOPHONE_COST = 7;

/** Swapping these changes the meaning or the grammar, and trigrams cannot tell which was meant. */
const INTERCHANGEABLE = [
  // emend-disable-next-line
  'he she we me her his him hers it its they them their you your my our us',
  "he's she's he'd she'd we'd he'll she'll we'll i'd i'll it'd it'll",
  'a an the',
  'this these those that',
  'could would should',
  "couldn't wouldn't shouldn't",
  'in on at of to by',
  'no not now nor',
  'man men woman women',
].map((words) => new Set(words.split(' ')));

/** Brings the spellings of all dialects to one form. */
const DIALECT_SPELLINGS: readonly [RegExp, string][] = [
  [/ou(?=[rl])/g, 'o'],
  [/z|(?<=n)c(?=e)|(?<=cti)c/g, 's'],
  [/[ao]e(?=.)/g, 'e'],
  [/(?<=[btgvhc])re(?=s?$|[a-z]{3})|(?<=[btgvhc])r(?=ed$|ing$)/g, 'er'],
  [/ogue(?=s?$)|ogu/g, 'og'],
  [/mme(?=s?$)/, 'm'],
  [/que/, 'ck'],
  [/(?<=^gr)e(?=y)/, 'a'],
  [/(?<=^s)c(?=ep)/, 'k'],
  [/ough/, 'ow'],
  [/inium/, 'inum'],
  [/(?<=^[tp])y(?=re|ja)/, 'i'],
  [/e(?=ment|abl|ing)/, ''],
  [/(.)\1/g, '$1'],
];

/** Finds, for each word, the other words that its writer may have meant. */
export class RelatedWords {
  private readonly common: readonly ListedWord[];
  private readonly commonGraph: WordGraph;
  private readonly bySound: Groups;
  private readonly byPhones: Groups;
  private readonly byNeutralSpelling: Groups;
  private readonly irregularBases = new Map<string, string>();
  /** Pairs such as "disc disk". */
  private readonly synonyms = new Set<string>();

  constructor(
    context: BuildContext,
    words: readonly ListedWord[],
    private readonly edits: EditModel,
    private readonly pronunciations: ReadonlyMap<string, readonly string[][]>,
  ) {
    const isPlain = ({ key, traits }: ListedWord): boolean =>
      (traits & Trait.word) !== 0 && (key.length > 1 || key === 'a');
    this.common = words.filter((word) => word.cost < LIMITS.meantCost && isPlain(word));
    this.commonGraph = WordGraph.of(this.common.map(({ key }) => key));
    this.bySound = group(this.common, ({ key }) => [soundKey(key)]);
    this.byPhones = group(this.common, ({ key }) => this.phones(key));
    this.byNeutralSpelling = group(words.filter(isPlain), ({ key }) => [neutralSpelling(key)]);
    for (const path of filesUnder(context.source('wordnet-base'), /\/(verb|noun)\.exc$/)) {
      for (const [, form, base] of readText(path).matchAll(/^(\S+) (\S+)/gm)) this.irregularBases.set(form, base);
    }
    for (const synset of readSynsets(context)) {
      for (const word of synset) synset.forEach((other) => this.synonyms.add(`${word} ${other}`));
    }
  }

  of(word: ListedWord): RelatedWord[] {
    if (!(word.traits & ACCEPTED) || word.key.length < 2) return [];
    const variants = this.variants(word);
    const homophones = this.phones(word.key).flatMap((phones) => this.byPhones.get(phones) ?? []);
    const slips = nearbyWords(this.commonGraph, word.key, { maxCost: 1 }).map(({ index }) => this.common[index]);
    const alike = (this.bySound.get(soundKey(word.key)) ?? []).filter(({ key }) => editCost(word.key, key) <= 2);
    const meant = [...new Set([...homophones, ...slips, ...alike])]
      .filter((other) => !variants.includes(other) && !this.sameWord(word.key, other.key))
      .map((other) => {
        const slip = TYPING.errorCost + this.edits.cost(word.key, other.key);
        const relation = homophones.includes(other) ? Relation.homophone : Relation.slip;
        const cost = relation === Relation.homophone ? Math.min(slip, HOMOPHONE_COST) : slip;
        return { index: other.index, relation, cost, odds: cost + other.cost - Math.min(word.cost, 20) };
      })
      .filter(({ odds }) => odds < LIMITS.odds)
      .sort((a, b) => a.odds - b.odds)
      .slice(0, LIMITS.perWord);
    return [...variants.map(({ index }) => ({ index, relation: Relation.variant, cost: 0 })), ...meant];
  }

  private variants(word: ListedWord): ListedWord[] {
    const inOtherDialects = (other: ListedWord): boolean => (other.traits & ~word.traits & DIALECTS.any) !== 0;
    const hasThisDialect = (other: ListedWord): boolean => (word.traits & ~other.traits & DIALECTS.any) !== 0;
    return (this.byNeutralSpelling.get(neutralSpelling(word.key)) ?? [])
      .filter((other) => inOtherDialects(other) || hasThisDialect(other))
      .sort((a, b) => editCost(word.key, a.key) - editCost(word.key, b.key) || a.cost - b.cost);
  }

  /** Forms of one word are the grammar's business, and a choice between synonyms is the writer's. */
  private sameWord(a: string, b: string): boolean {
    if (a === b || INTERCHANGEABLE.some((words) => words.has(a) && words.has(b))) return true;
    if (this.synonyms.has(`${a} ${b}`) || this.synonyms.has(`${a} ${b}`.replace(/s (.*)s$/, ' $1'))) return true;
    const sameForm = ['ing', 'ed', 'er'].some((ending) => a.endsWith(ending) && b.endsWith(ending));
    return !sameForm && this.bases(a).some((base) => this.bases(b).includes(base));
  }

  private bases(key: string): string[] {
    const stems = [/'?s$/, /es$/, /(?<=e)d$/, /ed$/, /ing$/, /(?<=e)r$/, /er$/].map((ending) =>
      key.replace(ending, ''),
    );
    return [key, this.irregularBases.get(key) ?? key, ...stems.filter((stem) => stem.length > 2)];
  }

  private phones(key: string): string[] {
    return (this.pronunciations.get(key) ?? []).map((phones) => phones.join(' '));
  }
}

type Groups = ReadonlyMap<string, readonly ListedWord[]>;

function group(words: readonly ListedWord[], keysOf: (word: ListedWord) => string[]): Groups {
  const groups = new Map<string, ListedWord[]>();
  for (const word of words) {
    for (const key of keysOf(word)) append(groups, key, word);
  }
  return groups;
}

function neutralSpelling(key: string): string {
  return DIALECT_SPELLINGS.reduce((text, [spelling, neutral]) => text.replace(spelling, neutral), key);
}
