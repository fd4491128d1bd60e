import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { figure, median, percentile, timedEach } from '../figures';
import { type Inputs, countWords } from './inputs';
import { measure } from './tools';

const SENTENCES = 300;

export async function* library(inputs: Inputs, peers: string[]) {
  const texts = inputs.texts(inputs.options.words);
  const words = countWords(texts.join(' '));
  const speedOf = (tool: string) => {
    const milliseconds = measure(tool, texts).reduce((sum, each) => sum + each);
    return `${figure((1000 * words) / milliseconds)} words/s`;
  };
  const others = peers.map((peer) => `${peer} ${speedOf(peer)}`);
  yield [`The library on ${figure(words)} words, once it has loaded`, speedOf('emend'), ...others];
}

export async function* readings(inputs: Inputs) {
  const sentences = inputs.sentences(10, 10, 2 * SENTENCES);
  const withTypos = sentences.map((sentence) => sentence.replace(/( \w\w)(\w)(\w)(?=\w)/, '$1$3$2'));
  const checker = await createRequire(__filename)(resolve('dist/index.js')).createChecker();
  const times = await timedEach(withTypos, (sentence) => checker.correct(sentence, { k: 10 }));
  // The first half warms the process up.
  const warm = times.slice(times.length >> 1);
  yield [
    `Ten best readings of a ten-word sentence with a typo (${warm.length} sentences)`,
    `median ${figure(median(warm))} ms, p95 ${figure(percentile(warm, 0.95))} ms`,
  ];
}
