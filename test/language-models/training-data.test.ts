import { describe, expect, it } from 'vitest';
import { createContext } from '../../language-models/build/context';
import { trainingDataSteps } from '../../language-models/build/steps/training-data';
import { Clone } from '../../language-models/build/training-data/clone';
import { editsBetween } from '../../language-models/build/training-data/corrections';
import { fixLines, proseLines } from '../../language-models/build/training-data/mining';
import { paragraphsOf } from '../../language-models/build/training-data/paragraphs';
import { shippedKnowledge } from '../../language-models/build/training-data/word-knowledge';
import { folderWith } from '../support/folder';
import { HAS_GIT, repositoryWith } from '../support/git';

const MASC = 'nltk/nltk_data/packages/corpora/masc_tagged';
const GUM = 'amir-zeldes/gum/const';
const TOEFL = 'EducationalTestingService/TOEFL-Spell/Annotations.tsv';
const CSTK =
  'breandan/cstk/src/main/resources/datasets/python/stack_overflow/naturally_small_repairs_unminimized_base64.txt';
const knowledge = shippedKnowledge();

/** Runs the step that makes `file`, on a folder of originals. */
function converted(file, originals) {
  const { root, path, read } = folderWith(originals);
  const context = createContext({ cache: path('cache'), training: path('training'), originals: root });
  trainingDataSteps.find(({ name }) => file.startsWith(name)).run({ ...context, log: () => {} });
  return read(`training/${file}`);
}

function repair(brokenKinds, fixedKinds, ...texts) {
  return [brokenKinds, fixedKinds, ...texts.map((text) => Buffer.from(text).toString('base64')), ''].join('\n');
}

describe('published data', () => {
  it("joins MASC's files in order, without its index or blank lines", () => {
    const originals = {
      [`${MASC}/categories.txt`]: 'written/a.txt essays',
      [`${MASC}/written/a.txt`]: 'Owls_NNS  hunt_VBP ._. \r\n\r\nMice_NNS hide_VBP\r\n',
      [`${MASC}/spoken/b.txt`]: 'Hello_UH',
    };
    expect(converted('masc-tagged.txt', originals)).toBe('Hello_UH\nOwls_NNS hunt_VBP ._.\nMice_NNS hide_VBP\n');
  });

  it("puts each of GUM's trees on a line, from the CC BY genres only", () => {
    const originals = {
      [`${GUM}/GUM_news_owls.ptb`]:
        '(ROOT\r\n  (S\r\n    (NP (NNS Owls))\r\n    (VP (VBP hunt))))\r\n\r\n(ROOT (UH Oh))\r\n',
      [`${GUM}/GUM_fiction_mice.ptb`]: '(ROOT (NP (NNS Mice)))',
    };
    expect(converted('gum-trees.txt', originals)).toBe('(ROOT (S (NP (NNS Owls)) (VP (VBP hunt))))\n(ROOT (UH Oh))\n');
  });

  it('takes two columns of TOEFL-Spell, with their repeats and quotes', () => {
    const table =
      'Filename\tOffsetSpan\tMisspelling\tType\tCorrection\n1\t0-3\towk\tM\towl\n1\t5-8\towk\tM\towl\n2\t0-5\tisn"t\tM2\tisn\'t';
    expect(converted('misspellings.tsv', { [TOEFL]: table })).toBe('owk\towl\nowk\towl\nisn"t\tisn\'t\n');
  });

  it('decodes the Python repairs that are within two edits', () => {
    const repairs =
      repair('NAME ( STRING', 'NAME ( STRING )', 'f("é"', 'f("é")') +
      repair('NAME', 'NAME ( NUMBER )', 'f', 'f(1)') +
      repair('NAME ) (', 'NAME ( )', 'f)(', 'f()');
    expect(
      converted('python-repairs.jsonl', { [CSTK]: repairs })
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line)),
    ).toEqual([
      { text: 'f("é"', fixed: 'f("é")', distance: 1 },
      { text: 'f)(', fixed: 'f()', distance: 2 },
    ]);
  });

  it('keeps a training file that is there already', () => {
    expect(converted('gum-trees.txt', { 'training/gum-trees.txt': 'mine' })).toBe('mine');
  });

  it.each([
    ['gum-trees.txt', {}, /const is missing/],
    ['doc-prose.tsv.gz', {}, /query is missing/],
    ['gum-trees.txt', { [`${GUM}/README.md`]: '' }, 'the originals hold nothing for gum-trees.txt'],
    ['gum-trees.txt', { [`${GUM}/GUM_news_owls.ptb`]: '<html>' }, 'GUM_news_owls.ptb holds something other than trees'],
    ['misspellings.tsv', { [TOEFL]: 'Misspelling,Correction' }, 'Annotations.tsv has no column named Misspelling'],
    ['python-repairs.jsonl', { [CSTK]: 'NAME\nNAME ( )\nZg==\n' }, 'base64.txt:4: expected a snippet in Base64'],
  ])('says what is wrong with the originals of %s', (file, originals, message) => {
    expect(() => converted(file, originals)).toThrow(message);
  });
});

describe('mined paragraphs', () => {
  it('are the English prose of Markdown, with its markup', () => {
    const document = `---
title: This is the title of the page
---
The owl is in the *barn*, as
[the map](https://maps.test/barn) shows.

\`\`\`sh
echo this is not a line of prose

echo nor is this one of the lines
\`\`\`
- The first item is about the roof.
- Too short.

| This is a cell | and it is in a table |

Die Eule sitzt seit gestern auf dem Dach.`;
    expect(paragraphsOf(document)).toEqual([
      'The owl is in the *barn*, as [the map](https://example.com) shows.',
      '- The first item is about the roof.',
    ]);
  });

  it('leave out the literal blocks of reStructuredText, and take no underline for a fence', () => {
    const document =
      'Owls\r\n~~~~\r\n\r\nThis is how to call an owl::\r\n\r\n    if it is dark and it is late: hoot()\r\n';
    expect(paragraphsOf(document)).toEqual(['This is how to call an owl::']);
  });
});

describe('mined corrections', () => {
  it.each([
    ['🦉 It huntz mice', '🦉 It hunts mice', [5, 10, 'hunts', 'non-word']],
    ['It came form here', 'It came from here', [8, 12, 'from', 'real-word']],
    ['It hunt mice', 'It hunts mice', [3, 7, 'hunts', 'word-form']],
    ['See a owl', 'See an owl', [4, 5, 'an', 'a-an']],
    ['See owl', 'See the owl', [4, 4, 'the ', 'article']],
    ['It wants eat', 'It wants to eat', [9, 9, 'to ', 'missing-word']],
    ['It must to eat', 'It must eat', [8, 10, '', 'extra-word']],
    ['See the the owl', 'See the owl', [8, 11, '', 'doubled']],
    ['Wait to it', 'Wait for it', [5, 7, 'for', 'wrong-small-word']],
    ["On it's perch", 'On its perch', [3, 7, 'its', 'apostrophe']],
    ['We setup nests', 'We set up nests', [3, 8, 'set up', 'spacing']],
  ])('name the edit in "%s"', (text, fixed, edit) => {
    expect(editsBetween(text, fixed, knowledge)).toEqual([edit]);
  });

  it.each([
    ['It hunt mice', 'It hunts voles'],
    ['Call `hoot` now', 'Call `hoots` now'],
    ['At night it hunts', 'At night, it hunts'],
    ['It hunts', 'It hunts'],
  ])('do not include "%s" made "%s"', (text, fixed) => {
    expect(editsBetween(text, fixed, knowledge)).toBeUndefined();
  });
});

describe.skipIf(!HAS_GIT)('a clone', () => {
  const ROOF = 'The roof of the café is red.';

  it('gives the prose and the corrections up to its commit', () => {
    const { root, git, write, commit } = repositoryWith({
      'the owls.md': `${ROOF} The owl live in the barn.\n`,
      'mice.rst': 'There is a mouse in the the straw.\n',
      'notes.txt': 'This is not one of the documents.\n',
    });
    write('the owls.md', `A new line is at the top of the page.\n\n${ROOF}\nThe owl lives in the barn.\n`);
    git('commit', '--all', '--message', 'Fix a typo');
    write('mice.rst', 'There is a mouse in the straw.\n');
    commit();
    const clones = new Map([['farm/barn', new Clone(root, git('rev-parse', 'HEAD').trim())]]);
    write('mice.rst', 'There is the mouse in the straw.\n');
    commit();

    expect(proseLines(clones).sort()).toEqual([
      'farm/barn\tA new line is at the top of the page.',
      `farm/barn\t${ROOF} The owl lives in the barn.`,
      'farm/barn\tThere is a mouse in the straw.',
    ]);
    expect(fixLines(clones, knowledge).map((line) => JSON.parse(line))).toEqual([
      {
        source: 'farm/barn',
        suffix: '.rst',
        text: 'There is a mouse in the the straw.',
        fixed: 'There is a mouse in the straw.',
        edits: [[24, 27, '', 'doubled']],
        proofread: false,
      },
      {
        source: 'farm/barn',
        suffix: '.md',
        text: 'The owl live in the barn.',
        fixed: 'The owl lives in the barn.',
        edits: [[8, 12, 'lives', 'word-form']],
        proofread: true,
      },
    ]);
  });

  it('must hold its commit', () => {
    const { root } = repositoryWith();
    expect(() => new Clone(root, '1'.repeat(40))).toThrow(`${root} lacks the commit 1111`);
  });
});
