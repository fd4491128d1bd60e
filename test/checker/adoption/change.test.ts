import { expect, test } from 'vitest';
import { additions } from '../../../server/src/checker/adoption/additions';
import { findingsOfChange } from '../../../server/src/checker/adoption/change';
import { DocumentChecker } from '../../../server/src/checker/checker';
import { packageAssets } from '../../../server/src/host/assets';

const checker = new DocumentChecker(packageAssets());
const OLD = 'We recieve the mail.';
const NEW = 'Keep it in a seperate box.';

test.each([
  ['a new line', 'markdown', `${OLD}\n`, `${OLD}\n${NEW}\n`, ['2 seperate']],
  ['a new sentence on an old line', 'markdown', `${OLD}\n`, `${OLD} ${NEW}\n`, ['1 seperate']],
  ['an edited sentence', 'markdown', `${OLD}\n`, 'We recieve the letters.\n', ['1 recieve']],
  ['an edit on another line of its sentence', 'markdown', 'We recieve\nthe mail.', 'We recieve\nthe letters.', []],
  ['a new subject', 'markdown', 'This file\nis missing.', 'These files\nis missing.', ['2 is']],
  ['a move', 'markdown', `${OLD}\n\n${NEW}\n`, `${NEW}\n\n${OLD}\n`, []],
  ['a copy', 'markdown', `# Mail\n\n${OLD}\n`, `${OLD}\n\n# Mail\n\n${OLD}\n`, ['1 recieve']],
  ['new wrapping and line ends', 'python', `# ${OLD}\n`, '# We recieve\r\n# the mail.\r\n', []],
  ['a reader that loads late', 'restructuredtext', `${OLD}\n`, `${OLD} ${NEW}\n`, ['1 seperate']],
  [
    'a renamed declaration',
    'python',
    'def f(totl):\n    return totl\n',
    'def f(total):\n    return totl\n',
    ['2 totl'],
  ],
  ['an old unknown name', 'python', 'def f(total):\n    return totl\n', 'def g(total):\n    return totl\n', []],
])('%s', async (_, language, before, text, expected) => {
  const { findings } = await checker.check({ text, language });
  const touched = await findingsOfChange(checker, { text, language }, findings, before);
  expect(findings).not.toEqual([]);
  expect([...touched].map(({ line, start, end }) => `${line} ${text.slice(start, end)}`)).toEqual(expected);
});

test('a comma that an old line now lacks', async () => {
  const source = { text: '{\n  "a": 1\n  "b": 2\n}\n', language: 'json' };
  const { findings } = await checker.check(source);
  expect((await findingsOfChange(checker, source, findings, '{\n  "a": 1\n}\n')).size).toBe(1);
});

test.each([
  ['abc', 'cab', 'cab'],
  ['abc', 'babc', 'Babc'],
  ['abc', 'abcb', 'abcB'],
  ['', 'aa', 'AA'],
  ['aab', 'xb', 'Xb'],
])('from %s to %s, the capitals of %s are added', (before, now, marked) => {
  expect(additions([...before], [...now])).toEqual([...marked].map((letter) => letter < 'a'));
});
