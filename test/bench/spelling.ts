/**
 * The speed of spelling alone, in CPU time.
 *
 *   tsx test/bench/spelling.ts SENTENCES [--every N]
 *
 * SENTENCES has a sentence a line. Tokenizing and reading the model files are left out; the caches start empty.
 */
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { cheapestChoice } from '../../server/src/prose/spelling/choice';
import { BEAMS } from '../../server/src/prose/propose/speller';
import { toSentence } from '../../server/src/prose/text/tokenizer';
import { speller, spellingWith } from '../support/spelling';
import { cpuTimed } from './figures';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { every: { type: 'string', default: '1' } },
});
const { options, problems } = spellingWith();
const lines = readFileSync(positionals[0], 'utf8').split('\n');
const sentences = lines.filter((_, at) => at % Number(values.every) === 0).map((line) => toSentence(line));
const wordsIn = ({ tokens }) => tokens.filter(({ kind }) => kind !== 'punctuation').length;

problems('Teh models are read now.');
let findings = 0;
const checking = cpuTimed(() => {
  for (const sentence of sentences) {
    const lattice = speller.lattice(sentence, options);
    findings += lattice.problems(cheapestChoice(lattice.alternatives)).length;
  }
});
const words = sentences.reduce((sum, sentence) => sum + wordsIn(sentence), 0);
console.log(`${words} words, ${findings} findings, ${((1000 * checking) / words).toFixed(1)} µs a word`);

const short = sentences.filter((sentence) => wordsIn(sentence) === 10);
const reading = cpuTimed(() => {
  for (const sentence of short) speller.lattice(sentence, options, undefined, BEAMS.readings).readings(10);
});
console.log(`ten best readings of ${short.length} ten-word sentences: ${(reading / short.length).toFixed(2)} ms each`);
