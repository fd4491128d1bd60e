import { describe, expect, test } from 'vitest';
import { extractCommitMessage } from '../../../server/src/prose/markup/commit-message';
import { SectionExtractor } from '../../../server/src/prose/markup/extract';
import { readPlainSections } from '../../../server/src/prose/markup/plain-text';
import { proseOf } from '../../support/passages';

const CASES: [name: string, source: string, prose: string[]][] = [
  [
    'wrapped text',
    'This sentence is wrapped by hand and mentions\nPython on its second line.\n\nNext one.',
    ['This sentence is wrapped by hand and mentions Python on its second line.', 'Next one.'],
  ],
  ['titles and lists', 'My title\n========\n- one thing\n  goes on\n2) two', ['My title', 'one thing goes on', 'two']],
  ['quoted mail', '> It was said\n> before.', ['It was said before.']],
  ['lines of code', 'Call it so:\nx = foo(1)\nif (y) {\n}\nThat is all.', ['Call it so:', 'That is all.']],
  ['a transcript', 'Try it.\n>>> prnt(1)\nsome outpt', ['Try it.']],
  ['columns', '--all      Show each file', ['--all', 'Show each file']],
  ['roles and literals', 'Use :func:`opn` with ``mde`` and `a lnk <x>`_.', ['Use □ with □ and □.']],
  ['literal blocks', 'For example::\n\n    some wrds\n\n    more wrds\n\nAfter it.', ['For example:', 'After it.']],
  ['directives', '.. code-block:: c\n\n   some wrds\n\n.. note::\n\n   Take care.\n', ['Take care.']],
  ['fences', 'Before it.\n```\nsome wrds\n\nmore\n```\nAfter it.', ['Before it.', 'After it.']],
];

describe.each(['\n', '\r\n', '\r'])('with %j between lines', (lineBreak) => {
  test.each(CASES)('%s', (_, source, prose) => {
    expect(proseOf(new SectionExtractor(readPlainSections), source.replaceAll('\n', lineBreak))).toEqual(prose);
  });
});

test('a commit message is read without its prefix, trailers, comments and diff', () => {
  const message = [
    'fix(prsr)!: stop the crash',
    '',
    'It ran out of stack.',
    '',
    'Signed-off-by: A <a@example.com>',
    '# Please enter the message.',
    '# ------------------------ >8 ------------------------',
    'added wrds',
  ].join('\n');
  expect(proseOf({ extract: extractCommitMessage }, message)).toEqual(['stop the crash', 'It ran out of stack.']);
});
