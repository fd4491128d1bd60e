/** Fails when a change to the models or the rules makes Emend find less, or cry wolf more. */
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { findings, fixed, versions } from '../support/reading';

const read = (name: string) => readFileSync(`${__dirname}/corpus/${name}`, 'utf8');
const sentences = read('mistakes.txt')
  .split('\n')
  .filter((line) => line.includes('{') && !line.startsWith('#'))
  .map(versions);

describe.each([
  { name: 'with the reader', options: {}, leastMended: 82, mostAlarms: 1 },
  { name: 'without the reader', options: { reader: false }, leastMended: 67, mostAlarms: 0 },
])('$name', ({ options, leastMended, mostAlarms }) => {
  test(`the first fix puts at least ${leastMended} of ${sentences.length} mistakes right`, async () => {
    const results = await Promise.all(sentences.map(([wrong]) => fixed(wrong, options)));
    const missed = results.filter((result, at) => result !== sentences[at][1]);
    expect(sentences.length - missed.length, missed.join('\n')).toBeGreaterThanOrEqual(leastMended);
  });

  test(`sound text draws at most ${mostAlarms} findings`, async () => {
    const found = await findings([read('clean.md'), ...sentences.map(([, right]) => right)].join('\n\n'), options);
    expect(found.length, found.map(({ message }) => message).join('\n')).toBeLessThanOrEqual(mostAlarms);
  });
});
