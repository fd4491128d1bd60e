import { WordGraph } from '../../../server/src/automata/word-graph';
import { packWordGraph } from '../../../server/src/automata/word-graph-file';
import { hashText } from '../../../server/src/core/hash';
import { packArrays, packText } from '../../../server/src/core/packed-file';
import { packageAssets } from '../../../server/src/host/assets';
import { Corpus } from '../../../server/src/ngram/corpus';
import { packModel } from '../../../server/src/ngram/model-file';
import { train } from '../../../server/src/ngram/train';
import { UNKNOWN } from '../../../server/src/ngram/vocabulary';
import { EnglishModel } from '../../../server/src/prose/language/english-model';
import { LETTER_MODEL_PATH, TYPING_EDITS_PATH } from '../../../server/src/prose/language/spelling-data';
import { EditModel, type EditRule } from '../../../server/src/prose/language/edit-model';
import { Postings } from '../../../server/src/prose/language/postings';
import { WordFilter } from '../../../server/src/prose/language/word-filter';
import {
  ACCEPTED,
  COST_STEP,
  NEVER,
  Trait,
  WORD_LIST_FORMAT,
  WORD_LIST_PATH,
  hashSound,
  packRelated,
} from '../../../server/src/prose/language/word-list';
import { learnEditRules, readMisspellings } from '../spelling/edit-rules';
import { readPronunciations } from '../spelling/pronunciations';
import { type ListedWord, RelatedWords } from '../spelling/related-words';
import { type SourceWord, WordSources } from '../spelling/word-sources';
import type { Step } from '../step';

/** For a word that the n-gram models lack: its cost at SCOWL size 35, the rise per size, and the most. */
const UNSEEN_COST = { base: 16.5, perSize: 0.08, most: 19 };
/** Rarer words are offered only if they are spelt much like what was written. */
const MAX_SOUND_ALIKE_COST = 15.5;
const LETTER_MODEL = { order: 5, minCount: 2, maxNgrams: 60_000 };
/** The letter model sees one in so many of the plain words, so that names and jargon are not drowned out. */
const PLAIN_WORD_STRIDE = 3;
/** Never offered, though accepted where they are written. */
const OFFENSIVE = /fuck|^(bull)?shit|^cunt|^nigg[ae]|^fag(got)?s?$|^bitch|^whore|^slut|^assholes?$|^retards?$/;

export const wordList: Step = {
  name: 'word-list',
  run(context) {
    const rules = learnEditRules(readMisspellings(context));
    context.write(TYPING_EDITS_PATH, formatRules(rules));

    const pronunciations = readPronunciations(context.source('cmu-pronouncing-dictionary'));
    const sources = new WordSources(context);
    sources.addRareNames(pronunciations.keys());
    const english = new EnglishModel(packageAssets());
    const words = [...sources.words.keys()].sort().map((key, index): ListedWord => {
      const source = sources.words.get(key)!;
      return { key, index, traits: source.traits, cost: costOf(key, source, english) };
    });
    const related = new RelatedWords(context, words, new EditModel(rules), pronunciations);
    context.log(`${words.filter(({ traits }) => traits & ACCEPTED).length} words accepted, of ${words.length} listed`);
    context.write(WORD_LIST_PATH, packWords(words, related, sources));
    context.write(LETTER_MODEL_PATH, trainLetters(words));
  },
};

function costOf(key: string, { traits, size }: SourceWord, english: EnglishModel): number {
  if (!(traits & ACCEPTED) || OFFENSIVE.test(key)) return Infinity;
  const id = english.id(key);
  const unseen = Math.min(UNSEEN_COST.base + UNSEEN_COST.perSize * (size - 35), UNSEEN_COST.most);
  return id === UNKNOWN ? unseen : english.unigramCost(id);
}

function packWords(words: readonly ListedWord[], related: RelatedWords, sources: WordSources): Uint8Array {
  const graph = WordGraph.of(words.map(({ key }) => key));
  const costs = Uint8Array.from(words, ({ cost }) => Math.min(NEVER, Math.round(cost / COST_STEP)));
  const common = words.filter(({ cost, traits }) => cost < MAX_SOUND_ALIKE_COST && traits & Trait.word);
  // The n-grams know little of programs, so some plain word would always seem to fit better.
  const confusable = words.filter(({ key }) => !sources.tools.has(key));
  return packArrays(WORD_LIST_FORMAT, [
    ...packWordGraph(graph),
    Uint16Array.from(words, ({ traits }) => traits),
    costs,
    graph.floors(costs),
    ...Postings.pack(
      confusable.flatMap((word) => related.of(word).map((other) => [word.index, packRelated(other)] as const)),
    ),
    ...Postings.pack(common.sort((a, b) => a.cost - b.cost).map(({ key, index }) => [hashSound(key), index])),
    WordFilter.of(sources.obscure).bits,
    packText([...sources.words.values()].flatMap(({ spelling }) => spelling ?? []).join(' ')),
  ]);
}

function trainLetters(words: readonly ListedWord[]): Uint8Array {
  const corpus = new Corpus();
  for (const { key, traits } of words) {
    const skipped = traits & Trait.word ? hashText(key) % PLAIN_WORD_STRIDE !== 0 : traits & Trait.misspelling;
    if (!skipped) corpus.add(key);
  }
  return packModel(train(corpus, LETTER_MODEL), 'character');
}

function formatRules(rules: readonly EditRule[]): string {
  const lines = rules.map(({ intended, typed, cost }) => `${intended}\t${typed}\t${cost.toFixed(1)}\n`);
  return `# Built by the word-list step. Intended letters, typed letters, cost in nats.\n${lines.join('')}`;
}
