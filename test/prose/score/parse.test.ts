import { expect, test } from 'vitest';
import { packageAssets } from '../../../server/src/host/assets';
import { Decoder } from '../../../server/src/prose/decoder';
import { applyEdits } from '../../../server/src/core/edits';
import { DEFAULT_PROSE_OPTIONS } from '../../../server/src/prose/options';
import { toSentence } from '../../../server/src/prose/text/tokenizer';
import { NO_VOUCHING } from '../../../server/src/prose/score/lattice';
import { Charts } from '../../../server/src/prose/score/parser/parse-scorer';
import { networks } from '../../support/reading';
import { emend } from '../../support/cli';

const decoder = new Decoder(packageAssets(), networks);
const textOf = (tree) => tree.text ?? tree.children.map(textOf).join(' ');
const phrases = (tree, label) => [
  ...(tree.label === label ? [textOf(tree)] : []),
  ...tree.children.flatMap((child) => phrases(child, label)),
];

test('emend parse shows both attachments of a prepositional phrase', () => {
  const { stdout, status } = emend('.', ['parse', '--k', '2', '--format', 'json'], {
    input: 'I saw the man with a telescope.',
  });
  const { trees } = JSON.parse(stdout);
  expect(status).toBe(0);
  expect(trees.map(({ tree }) => phrases(tree, 'NP')[0]).sort()).toEqual(['the man', 'the man with a telescope']);
  expect(trees[0].cost).toBeLessThan(trees[1].cost);
});

test.each([
  ['Which file did you open?', 'Question'],
  ['Open the file that was written by the server.', 'Imperative'],
  ['There might have been a problem (see below).', 'Existential'],
  ['Returns the number of rows.', 'Subjectless'],
  ['Support for custom themes', 'Phrase'],
  ['of the and the of', 'Fragments'],
])('%s is read with %s', (text, label) => {
  expect(phrases(decoder.grammar.parse(toSentence(text), 1)[0].tree, label)).not.toEqual([]);
});

test('the best reading makes the first fixes of both kinds, and the others follow in order of cost', async () => {
  const text = 'The keys to teh cabinet is on the table.';
  const readings = await decoder.readings(
    toSentence(text),
    { options: DEFAULT_PROSE_OPTIONS, vouching: NO_VOUCHING, charts: new Charts(1) },
    10,
  );
  const texts = readings.map(({ edits }) => applyEdits(text, edits));
  expect(texts[0]).toBe('The keys to the cabinet are on the table.');
  expect(new Set(texts).size).toBe(10);
  expect(readings.map(({ cost }) => cost)).toEqual(readings.map(({ cost }) => cost).sort((a, b) => a - b));
  expect(readings[texts.indexOf('The keys to the cabinet is on the table.')].parts.grammar).toBeGreaterThan(
    readings[0].parts.grammar,
  );
});
