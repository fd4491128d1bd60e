import { WordGraph } from '../../../server/src/automata/word-graph';
import { packWordGraph } from '../../../server/src/automata/word-graph-file';
import { packArrays } from '../../../server/src/core/packed-file';
import { packageAssets } from '../../../server/src/host/assets';
import { SpellingData } from '../../../server/src/prose/language/spelling-data';
import { Postings } from '../../../server/src/prose/language/postings';
import { SOUNDS_FORMAT, SOUNDS_PATH } from '../../../server/src/prose/language/sounds';
import { COST_STEP, Trait } from '../../../server/src/prose/language/word-list';
import { readPronunciations } from '../spelling/pronunciations';
import type { Step } from '../step';

/** Trigrams know too little of rarer words to argue for them. */
const MAX_WORD_COST = 13.5;
/** Short names, letters and abbreviations sound like a piece of nearly anything. */
const SHORT = { letters: 2, maxCost: 9 };

/** Depends on the word list, whose indices it stores. */
export const sounds: Step = {
  name: 'sounds',
  run(context) {
    const { graph, prior, traits } = new SpellingData(packageAssets()).words();
    const pronunciations = readPronunciations(context.source('cmu-pronouncing-dictionary'));
    const phones = [...new Set([...pronunciations.values()].flat(2))].sort();
    const spell = (said: readonly string[]): string =>
      String.fromCharCode(...said.map((phone) => 1 + phones.indexOf(phone)));
    const pairs = [...pronunciations].flatMap(([key, ways]) => {
      const word = graph.indexOf(key);
      const isPlain = /^(a|i|i'\w+)$/.test(key) || (key.length > 1 && traits[word] & Trait.word);
      const isCommon = prior.costs[word] * COST_STEP < (key.length > SHORT.letters ? MAX_WORD_COST : SHORT.maxCost);
      return isPlain && isCommon ? [...new Set(ways.map(spell))].map((said) => ({ word, said })) : [];
    });
    const all = WordGraph.of(pairs.map(({ said }) => said));
    const byWord = Postings.pack(pairs.map(({ word, said }) => [word, all.indexOf(said)]));
    const byPronunciation = Postings.pack(pairs.map(({ word, said }) => [all.indexOf(said), word]));
    context.write(SOUNDS_PATH, packArrays(SOUNDS_FORMAT, [...packWordGraph(all), ...byWord, ...byPronunciation]));
  },
};
