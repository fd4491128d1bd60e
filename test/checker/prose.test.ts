import { describe, expect, test } from 'vitest';
import { DocumentChecker } from '../../server/src/checker/checker';
import { SentenceLedger } from '../../server/src/checker/sentence-ledger';
import { packageAssets } from '../../server/src/host/assets';
import { THRESHOLDS } from '../../server/src/prose/select/thresholds';
import { check, checker, firstFixes, fixed } from '../support/checking';

describe('fixes fit the source', () => {
  test.each([
    ['markdown', 'It is un**beleiv**able.', 'It is un**believ**able.'],
    ['markdown', 'The user&rsquo;s enviroment&rsquo;s name.', 'The user&rsquo;s environment&rsquo;s name.'],
    [
      'markdown',
      '> We keep the whole of the cache stored some\r\n> where else.',
      '> We keep the whole of the cache stored somewhere else.',
    ],
    ['markdown', "---\ntitle: 'Why it doesnt work'\n---\n", "---\ntitle: 'Why it doesn''t work'\n---\n"],
    ['markdown', '😀 Cafe\u0301 is\u00A0definately open.', '😀 Cafe\u0301 is\u00A0definitely open.'],
    ['restructuredtext', 'See :ref:`instalation` for the responce.', 'See :ref:`instalation` for the response.'],
    [
      'git-commit',
      'fix(recieve): handle an empty responce\n\n# teh comment',
      'fix(recieve): handle an empty response\n\n# teh comment',
    ],
  ])('%s: %j', async (language, text, expected) => expect(await fixed(text, language)).toBe(expected));
});

test('findings come in order, with lines and columns for any line ends', async () => {
  const { findings } = await check('Fine.\r\n\r\nWe recieve it.\r\r😀 A responce came.');
  expect(findings.map(({ line, column }) => [line, column])).toEqual([
    [3, 4],
    [5, 6],
  ]);
});

describe('jargon', () => {
  const sentence = 'Each request goes to the schedular first.';
  const uses = '`schedular` `new_schedular` `SchedularPool`';

  test('is reported when used once, and accepted when the document keeps using it', async () => {
    expect(await fixed(sentence)).toContain('scheduler');
    expect((await check(`${sentence}\n\n${uses}`)).findings).toEqual([]);
  });

  test('is accepted when a file nearby keeps using it', async () => {
    const contents = new Map([['/project/notes.md', uses]]);
    const files = {
      read: (path) => contents.get(path),
      list: (folder) => (folder === '/project' ? ['notes.md', 'docs/'] : []),
      isIgnored: () => false,
      rootOf: () => '/project',
    };
    const inProject = new DocumentChecker(packageAssets(), { files });
    const source = { text: sentence, language: 'markdown', path: '/project/docs/a.md' };
    expect((await inProject.check(source)).findings).toEqual([]);
    contents.clear();
    inProject.workspace.remove('/project/notes.md');
    expect((await inProject.check(source)).findings).toHaveLength(1);
  });
});

describe('other languages', () => {
  const german = 'Dieser Absatz ist auf Deutsch geschrieben und soll nicht geprüft werden.';

  test('are left alone, with their headings, while English beside them is checked', async () => {
    const text = `# Installieren\n\n${german}\n\nThis has a small mistaek.`;
    expect(await fixed(text)).toBe(text.replace('mistaek', 'mistake'));
  });

  test('so is filler', async () => {
    const filler =
      'Lorem ipsum dolor sit amet, consectetur adipiscing elit, sed do eiusmod tempor incididunt ut labore.';
    expect((await check(filler)).findings).toEqual([]);
  });
});

test.each([
  ['run', '#!/usr/bin/env python3\nx = 1\n', 'python'],
  ['run', '#!/bin/sh\nls\n', 'shellscript'],
  ['run', '#!/usr/bin/perl\n# This script prints a greeting to whoever runs it.\n', 'perl'],
  ['run', '#!/usr/bin/tclsh\n# This script prints a greeting to whoever runs it.\n', undefined],
  ['README', 'This project turns your notes into pages that you can share with other people.\n', 'plaintext'],
  ['Makefile', 'all:\n', 'makefile'],
  ['Justfile', '# This builds the project and then runs all of the tests.\n', undefined],
])('a file named %s that holds %j is %s', (path, text, language) => {
  expect(checker.languageOf(path, { text })).toBe(language);
});

test.each([
  ['docs/README.MD', 'markdown'],
  ['C:\\work\\a.Py', 'python'],
  ['.git/COMMIT_EDITMSG', 'git-commit'],
  ['tsconfig.base.json', 'jsonc'],
  ['ci.yml', 'yaml'],
  ['requirements-dev.txt', undefined],
  ['app.min.js', undefined],
  ['logo.png', undefined],
])('the language of %s is %s', (path, language) => expect(checker.languageOf(path)).toBe(language));

describe('a paragraph that opens with a small letter', () => {
  test.each(['', '# Builds\n\n', 'It ran *twice.*\n\n'])('gets its capital after %j', async (above) => {
    expect(await fixed(`${above}the build failed again.\n`)).toBe(`${above}The build failed again.\n`);
  });

  test.each(['If you run\n\n```sh\nmake\n```\n\n', 'Given that\n\n$$\nx = 1\n$$\n\n', 'If it has\n\n- no tests\n\n'])(
    'goes on from %j',
    async (above) => expect((await check(`${above}the build fails again.\n`)).findings).toEqual([]),
  );
});

test('a name without its capital is a hint however sure it is, unless the user sets a severity', async () => {
  const text = 'We flew to australia in the summer.';
  const [finding] = (await check(text)).findings;
  expect(finding).toMatchObject({ rule: 'spelling/capital', severity: 'hint' });
  expect(finding.confidence).toBeGreaterThan(THRESHOLDS.warning);
  expect((await check(text, 'markdown', { rules: { 'spelling/capital': 'error' } })).findings[0].severity).toBe(
    'error',
  );
});

test('a ledger answers for the sentences that it holds, and keeps only those of the latest text', async () => {
  const checkWith = async (text, earlier?) => {
    const ledger = new SentenceLedger((key) => key.split('\n')[1], earlier);
    const { findings } = await checker.check({ text, language: 'markdown', ledger });
    return { text: firstFixes(text, findings), settled: ledger.settled };
  };
  const { settled } = await checkWith('We recieve it. They beleive it. It works.');
  const text = 'It is teh end. We recieve it. They beleive it.';
  const next = await checkWith(text, { ...settled, 'They beleive it.': [] });
  expect(next.text).toBe('It is the end. We receive it. They beleive it.');
  expect(Object.keys(next.settled)).toEqual(text.split(/(?<=\.) /));
});
