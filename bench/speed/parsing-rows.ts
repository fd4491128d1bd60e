import { packageAssets } from '../../server/src/host/assets';
import { ReusedChart } from '../../server/src/parsing/reused-chart';
import { EnglishSyntax } from '../../server/src/prose/score/parser/sentence-parser';
import { grammarWordsOf } from '../../server/src/prose/text/words';
import { toSentence } from '../../server/src/prose/text/tokenizer';
import { figure } from '../figures';
import type { Inputs } from './inputs';

const SENTENCES = 100;
const BEAMS = { beam: 13, tagBeam: 9 };
const CHOICES = 4;

/** One lattice with a choice of two words at several places, against each of its paths. */
export async function* lattice(inputs: Inputs) {
  const { nodesOf, parseAfter } = english();
  const [together, inTurn] = means(inputs.sentences(10, 20, SENTENCES), (sentence) => {
    const words = wordsOf(sentence);
    const longest = [...words.keys()].sort((a, b) => words[b].text.length - words[a].text.length).slice(0, CHOICES);
    const alternatives = longest.map((from) => ({ from, to: from + 1, words: [otherNumber(words[from])], cost: 1 }));
    const paths = alternatives.reduce(
      (paths, { from, words: [word] }) => paths.flatMap((path) => [path, path.with(from, word)]),
      [words],
    );
    return [
      parseAfter([], nodesOf(words, alternatives)),
      paths.reduce((sum, path) => sum + parseAfter([], nodesOf(path)), 0),
    ];
  });
  yield [`English lattice of ${2 ** CHOICES} paths, against each path in turn`, comparison(together, inTurn)];
}

/** The chart of a sentence is updated after one word changes, against a parse from its start. */
export async function* incremental(inputs: Inputs) {
  const { nodesOf, parseAfter } = english();
  const places = { 'its last word': (length) => length - 2, 'its middle word': (length) => length >> 1 };
  for (const [name, placeIn] of Object.entries(places)) {
    const [updated, fresh] = means(inputs.sentences(15, 30, SENTENCES), (sentence) => {
      const words = wordsOf(sentence);
      const place = placeIn(words.length);
      const edited = nodesOf(words.with(place, otherNumber(words[place])));
      return [parseAfter(nodesOf(words), edited), parseAfter([], edited)];
    });
    yield [`Update of a sentence's chart when ${name} changes, against a fresh parse`, comparison(updated, fresh)];
  }
}

function english() {
  const syntax = new EnglishSyntax(packageAssets());
  const chart = new ReusedChart(syntax.grammar, { beam: BEAMS.beam, forest: false, allowsError: () => false });
  return {
    nodesOf: (words, alternatives = []) => syntax.lattices.build(words, alternatives, BEAMS),
    /** Milliseconds to parse a lattice when the chart holds an earlier one. */
    parseAfter(earlier, nodes): number {
      chart.parse(earlier);
      const started = performance.now();
      chart.parse(nodes);
      return performance.now() - started;
    },
  };
}

function wordsOf(text: string) {
  return grammarWordsOf(toSentence(text).tokens);
}

function otherNumber({ text }) {
  return wordsOf(text.endsWith('s') && text.length > 1 ? text.slice(0, -1) : `${text}s`)[0];
}

/** The mean of each of two times. A first round warms the process up. */
function means(sentences: string[], timesOf: (sentence: string) => number[]): number[] {
  sentences.forEach(timesOf);
  const times = sentences.map(timesOf);
  return [0, 1].map((column) => times.reduce((sum, row) => sum + row[column], 0) / times.length);
}

function comparison(fast: number, slow: number): string {
  return `${figure(slow / fast)} times as fast (${figure(fast)} ms against ${figure(slow)} ms)`;
}
