import { packageAssets } from '../../../server/src/host/assets';
import { onsetBySpelling } from '../../../server/src/prose/language/onset';
import { stemsOf, withS, withSuffix } from '../../../server/src/prose/language/suffixes';
import { WordLists } from '../../../server/src/prose/language/word-lists';
import { filesUnder, readText } from '../files';
import { readPronunciations } from '../spelling/pronunciations';
import type { BuildContext } from '../step';
import { Facts } from './facts';

const WORDNET_CLASSES = { noun: 'noun', verb: 'verb', adj: 'adjective', adv: 'adverb' };
const SENSE_TYPES: Readonly<Record<string, string>> = {
  1: 'noun',
  2: 'verb',
  3: 'adjective',
  4: 'adverb',
  5: 'adjective',
};
/** By WordNet's file of a noun's first sense: animals, artefacts and people. */
const NOUN_KINDS: Readonly<Record<string, string>> = { '05': 'is:thing', '06': 'is:thing', 18: 'is:person' };
const WSJ_LEMMAS: Readonly<Record<string, string>> = { nn: 'noun', vb: 'verb', jj: 'adjective', rb: 'adverb' };
const WSJ_TOKENS: readonly (readonly [RegExp, string])[] = [
  [/^nns?$/, 'Noun'],
  [/^vb/, 'Verb'],
  [/^jj$/, 'Adjective'],
  [/^rb$/, 'Adverb'],
];
/** The Wall Street Journal is one genre among those that are counted. */
const WSJ_WEIGHT = 0.3;
/** Below this, a tag or a spelling may be a slip. */
const MIN_COUNT = 3;
/** Both articles are right if each has this share of the uses. */
const DISPUTED_SHARE = 0.2;

/** What dictionaries and raw text say about words, before anything has been parsed. */
export function dictionaryFacts(context: BuildContext, sentences: readonly string[]): Facts {
  const facts = new Facts();
  const listed = scowlWords(context, /-words\.[1-6]\d$/);
  const usage = new Usage(sentences);
  const isInUse = (word: string): boolean => listed.has(word) || usage.count(word) >= MIN_COUNT;
  addWordNet(facts, context, isInUse);
  const functionWords = new WordLists(packageAssets(), 'words').under('Open-class');
  addWallStreetJournal(facts, context, (word) => isInUse(word) && !functionWords.has(word));
  addCoinages(facts, usage);
  for (const name of scowlWords(context, /-(?:upper|proper-names)\.[1-6]\d$/)) facts.set(name.toLowerCase(), 'is:name');
  addOnsets(facts, context, usage);
  return facts;
}

function scowlWords(context: BuildContext, files: RegExp): Set<string> {
  const lines = filesUnder(context.source('scowl'), files).flatMap((path) => readText(path).split('\n'));
  return new Set(lines.filter((word) => /^[A-Za-z]+$/.test(word)));
}

function addWordNet(facts: Facts, context: BuildContext, isInUse: (word: string) => boolean): void {
  const read = (name: string): string => readText(`${context.source('wordnet-base')}/usr/share/wordnet/${name}`);
  const kinds = new Map(
    [...read('data.noun').matchAll(/^(\d{8}) (\d\d) /gm)].map(([, sense, file]) => [sense, NOUN_KINDS[file]]),
  );
  for (const [file, kind] of Object.entries(WORDNET_CLASSES)) {
    // The index is in lower case; only the synsets tell a common word from a name.
    const common = new Set(
      [...read(`data.${file}`).matchAll(/^\d{8} .*? \d{3} /gm)].flatMap(([words]) =>
        words.replace(/\(\w+\)/g, '').split(' '),
      ),
    );
    for (const [, lemma, firstSense] of read(`index.${file}`).matchAll(/^([a-z]{2,}) .*? (\d{8}) /gm)) {
      if (!common.has(lemma) && kind !== 'adjective') continue;
      if (!isInUse(lemma) && common.has(lemma)) continue;
      facts.add(lemma, `lemma:${kind}`, 1);
      if (kind === 'noun' && kinds.get(firstSense)) facts.set(lemma, kinds.get(firstSense)!);
    }
  }
  for (const [, lemma, type, count] of read('cntlist.rev').matchAll(/^([a-z]+)%(\d)\S+ \d+ (\d+)/gm)) {
    if (facts.has(lemma, `lemma:${SENSE_TYPES[type]}`)) facts.add(lemma, `lemma:${SENSE_TYPES[type]}`, Number(count));
  }
}

/** The file holds ln P(word | tag); each tag's rarest word was seen once. */
function addWallStreetJournal(facts: Facts, context: BuildContext, isInUse: (word: string) => boolean): void {
  const text = readText(filesUnder(context.source('festlex-poslex'), /poslexR$/)[0]);
  const rows = [...text.matchAll(/^\("([a-z]{2,})" \((.*)/gm)].flatMap(([, word, tags]) =>
    [...tags.matchAll(/\((\w+) (-[\d.]+)\)/g)].map(([, tag, logarithm]) => ({
      word,
      tag,
      logarithm: Number(logarithm),
    })),
  );
  const rarest = new Map<string, number>();
  for (const { tag, logarithm } of rows) rarest.set(tag, Math.min(logarithm, rarest.get(tag) ?? 0));
  for (const { word, tag, logarithm } of rows.filter((row) => isInUse(row.word))) {
    const count = Math.round(Math.exp(logarithm - rarest.get(tag)!));
    const token = WSJ_TOKENS.find(([tags]) => tags.test(tag))?.[1];
    if (token) facts.add(word, `tag:${token}`, WSJ_WEIGHT * count);
    const isInflected = /(?:ed|ing|[^s]s)$/.test(word);
    if (WSJ_LEMMAS[tag] && count >= MIN_COUNT && !isInflected) facts.add(word, `lemma:${WSJ_LEMMAS[tag]}`, 1);
  }
}

/** Verbs and nouns that the dictionaries lack, known by their inflections and their articles: "to sandbox", "a commit". */
function addCoinages(facts: Facts, usage: Usage): void {
  const uses = (forms: readonly string[]): number => forms.reduce((sum, form) => sum + usage.count(form), 0);
  const isClaimed = (form: string, suffix: 'ed' | 'ing'): boolean =>
    stemsOf(form, suffix).some((stem) => facts.has(stem, 'lemma:verb'));
  for (const word of usage.words().filter((word) => word.length > 2 && !/(?:ed|ing|[^su]s)$/.test(word))) {
    const inflected = (['ed', 'ing'] as const).map((suffix) =>
      uses(withSuffix(word, suffix).filter((form) => !isClaimed(form, suffix))),
    );
    if (Math.min(...inflected) >= 1 && inflected[0] + inflected[1] >= MIN_COUNT) {
      // Of a new word, we cannot tell that it is only a verb: "inline", "dedupe".
      const isNew = !facts.byWord.has(word);
      for (const kind of isNew ? ['verb', 'noun', 'adjective'] : ['verb']) facts.add(word, `lemma:${kind}`, 1);
    }
    const asNoun = usage.count(`noun ${word}`);
    if (asNoun >= MIN_COUNT && uses(withS(word)) >= MIN_COUNT && !facts.has(word, 'lemma:noun')) {
      facts.add(word, 'lemma:noun', 1);
    }
  }
}

function addOnsets(facts: Facts, context: BuildContext, usage: Usage): void {
  for (const [word, pronunciations] of readPronunciations(context.source('cmu-pronouncing-dictionary'))) {
    const onsets = new Set(pronunciations.map(([phone]) => (/^[AEIOU]/.test(phone) ? 'vowel' : 'consonant')));
    const isSurprising = onsets.size > 1 || !onsets.has(onsetBySpelling(word));
    if (isSurprising && /^[a-z]+$/.test(word)) for (const onset of onsets) facts.set(word, `onset:${onset}`);
  }
  for (const abbreviation of usage.abbreviations) {
    const counts = { consonant: usage.count(`a ${abbreviation}`), vowel: usage.count(`an ${abbreviation}`) };
    const total = counts.consonant + counts.vowel;
    for (const [onset, count] of Object.entries(counts)) {
      if (total >= 2 * MIN_COUNT && count >= DISPUTED_SHARE * total) facts.set(abbreviation, `onset:${onset}`);
    }
  }
}

/** Counts of lower-case words, of words that fill a whole noun phrase, and of the articles before abbreviations. */
class Usage {
  readonly abbreviations = new Set<string>();
  private readonly counts = new Map<string, number>();

  constructor(sentences: readonly string[]) {
    const add = (key: string): unknown => this.counts.set(key, this.count(key) + 1);
    for (const sentence of sentences) {
      for (const [word] of sentence.matchAll(/(?<= )[a-z]+(?=[ ,.])/g)) add(word);
      for (const [, word] of sentence.matchAll(/\b(?:an?|the|each) ([a-z]+)(?:[,.]| (?:is|of|that|has)\b)/g)) {
        add(`noun ${word}`);
      }
      for (const [, article, abbreviation] of sentence.matchAll(/ (an?) ([A-Z]{2,})\b/g)) {
        this.abbreviations.add(abbreviation);
        add(`${article} ${abbreviation}`);
      }
    }
  }

  count(key: string): number {
    return this.counts.get(key) ?? 0;
  }

  words(): string[] {
    return [...this.counts].filter(([key, count]) => count >= MIN_COUNT && !key.includes(' ')).map(([word]) => word);
  }
}
