import { expect, test } from 'vitest';
import { packageAssets } from '../../../server/src/host/assets';
import { Morphology } from '../../../server/src/prose/language/morphology';
import { Onsets } from '../../../server/src/prose/language/onset';
import { WORD_TABLE_FILE, WordTable } from '../../../server/src/prose/language/word-table';

const assets = packageAssets();
const morphology = new Morphology(assets);
const FORMS = ['base', 'third-person', 'past', 'participle', 'ing'] as const;

test.each([
  'parse parses parsed parsed parsing',
  'try tries tried tried trying',
  'stop stops stopped stopped stopping',
  'fix fixes fixed fixed fixing',
  'tie ties tied tied tying',
  'panic panics panicked panicked panicking',
  'undo undoes undid undone undoing',
  'overwrite overwrites overwrote overwritten overwriting',
  'relay relays relayed relayed relaying',
  'grok groks grokked grokked grokking',
])('conjugates and analyses: %s', (row) => {
  const words = row.split(' ');
  FORMS.forEach((form, index) => {
    expect(morphology.verbForms(words[0], form)).toEqual([words[index]]);
    expect(morphology.verbAnalyses(words[index])).toContainEqual({ lemma: words[0], form });
  });
});

test.each(['box boxes', 'query queries', 'child children', 'analysis analyses', 'chairman chairmen', 'human humans'])(
  'declines and analyses: %s',
  (row) => {
    const [lemma, plural] = row.split(' ');
    expect(morphology.pluralsOf(lemma)).toEqual([plural]);
    expect(morphology.nounAnalyses(plural)).toContainEqual({ lemma, form: 'plural' });
  },
);

test.each([
  ['vowel', 'apple hour honest unimportant HTTP FBI mDNS x 8 18 80s isEmpty'],
  ['consonant', 'user unique European one-time USB NULL 100'],
  ['either', 'SQL historic 1100 \uFFFC'],
])('these start with a sound that is %s', (onset, words) => {
  const onsets = new Onsets(assets, new WordTable(assets.bytes(WORD_TABLE_FILE)));
  expect(words.split(' ').filter((word) => onsets.of(word) !== onset)).toEqual([]);
});
