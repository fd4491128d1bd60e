import { expect, test } from 'vitest';
import { withOtherLanguages } from '../../server/src/checker/other-languages/dictionary-stage';
import { finishAsync } from '../../server/src/checker/stage';
import { DocumentVocabulary } from '../../server/src/checker/vocabulary/document-vocabulary';
import { MarkdownExtractor } from '../../server/src/prose/markup/markdown';
import { checker, firstFixes, settingsWith } from '../support/checking';
import { emend } from '../support/cli';
import { folderWith } from '../support/folder';

const AFFIXES = 'TRY enirstadhulcgmobwfkzpvüäöß\nCOMPOUNDFLAG Z\nSFX E Y 2\nSFX E 0 e .\nSFX E 0 en .\n';
const WORDS =
  'wir die das der und für mit nicht ist sind haben lesen legen schön/E groß/E Haus/Z tür/Z Buch heute gern';
const DICTIONARY = `20\n${WORDS.replaceAll(' ', '\n')}\n`;
const PACKAGE = {
  'node_modules/dictionary-de/index.aff': `SET UTF-8\n${AFFIXES}`,
  'node_modules/dictionary-de/index.dic': DICTIONARY,
};
const RIGHT = 'Wir haben heute die schöne Haustür und das große Buch nicht mit.\n\nWe receive the book today.\n';
const WRONG = RIGHT.replace('schöne', 'schone').replace('Haustür', 'Hautsür').replace('receive', 'recieve');

function corrected(text: string, files: Record<string, unknown>) {
  const { root } = folderWith({ ...files, 'a.md': text });
  const { stdout } = emend(root, ['check', '--quick', '--format', 'json', 'a.md']);
  return firstFixes(text, JSON.parse(stdout).files[0].findings);
}

test("an installed package's affixes and compounds spell the passages in its language", () => {
  expect(corrected(WRONG, { ...PACKAGE, 'emend.json': { dictionaries: { de: 'dictionary-de' } } })).toBe(RIGHT);
});

test('two letters that the dictionary relates may both be wrong', () => {
  const files = {
    'de.aff': `SET UTF-8\nMAP 2\nMAP oö\nMAP sß\n${AFFIXES}`,
    'de.dic': `${DICTIONARY}größeres\n`,
    'emend.json': { dictionaries: { de: 'de.dic' } },
  };
  expect(corrected(RIGHT.replace('große', 'groseres'), files)).toBe(RIGHT.replace('große', 'größeres'));
});

test('the files at a path are read in their own encoding', () => {
  const files = {
    'de.aff': Buffer.from(`SET ISO8859-1\n${AFFIXES}`, 'latin1'),
    'de.dic': Buffer.from(DICTIONARY, 'latin1'),
  };
  expect(corrected(WRONG, { ...files, 'emend.json': { dictionaries: { de: 'de.dic' } } })).toBe(RIGHT);
});

test('a passage that a dictionary reads gets no English finding', async () => {
  const { engines } = checker;
  const dictionary = { affixes: Buffer.from(`SET UTF-8\n${AFFIXES}`), words: Buffer.from(DICTIONARY) };
  const settings = { ...settingsWith({}), dictionaries: new Map([['de', dictionary]]) };
  const [inGerman, inEnglish] = [{ start: 0 }, { start: RIGHT.indexOf('We receive') }];
  const english = { name: 'English', check: ({ report }) => [inGerman, inEnglish].forEach(report) };
  const extractor = new MarkdownExtractor('markdown');
  const reported = [];
  const text = RIGHT.replace('today.', 'today, and then we read all of it with the other people.');
  for (const stage of withOtherLanguages(engines, extractor, new DocumentVocabulary(engines, undefined), english)) {
    const work = stage.check({ text, settings, report: (problem) => reported.push(problem) });
    if (work) await finishAsync(work);
  }
  expect(reported).toEqual([inEnglish]);
});

test('without a dictionary for it, a language is left alone', () => {
  const settings = { dictionaries: { fr: 'dictionary-de' } };
  expect(corrected(WRONG, { ...PACKAGE, 'emend.json': settings })).toBe(WRONG.replace('recieve', 'receive'));
});

test.each(['lesen', 'legen'])('a word model that knows %s ranks it first', (verb) => {
  const sentence = (word: string) => `Wir ${word} heute das schöne Buch nicht gern und sind nicht mit.\n`;
  const folder = folderWith({ 'corpus.txt': `${sentence(verb)}\n`.repeat(200) });
  expect(emend(folder.root, ['train', 'corpus.txt', '--output', 'de.bin']).status).toBe(0);
  const settings = { dictionaries: { de: { path: 'dictionary-de', model: folder.path('de.bin') } } };
  expect(corrected(sentence('lepen'), { ...PACKAGE, 'emend.json': settings })).toBe(sentence(verb));
});

test.each([
  [{ de: 'dictionary-xx' }, 'neither a Hunspell .dic file nor an installed package'],
  [{ de: 'alone.dic' }, 'no .aff file'],
  [{ german: 'dictionary-de' }, 'dictionaries.german'],
])('%j is a fault of the settings', (dictionaries, cause) => {
  const { root } = folderWith({ ...PACKAGE, 'alone.dic': DICTIONARY, 'emend.json': { dictionaries }, 'a.md': 'Fine.' });
  expect(emend(root, ['check', '--quick', 'a.md']).stderr).toContain(cause);
});
