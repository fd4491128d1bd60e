import { describe, expect, test } from 'vitest';
import { applyEdits } from '../../server/src/core/edits';
import { check, checker, fixed } from '../support/checking';
import { emend } from '../support/cli';
import { folderWith } from '../support/folder';

describe('prose in code', () => {
  test.each([
    ['javascript', '/** @param {Opts} optz The numbr of tries. */', '/** @param {Opts} optz The number of tries. */'],
    ['javascript', '// This funtion return the first item.', '// This function returns the first item.'],
    ['typescript', '// It is faster then the old one.', '// It is faster than the old one.'],
    ['python', 'def f():\r\n    """Give the lenght of it."""', 'def f():\r\n    """Give the length of it."""'],
    ['python', "print('The file doesnt exist: %s\\n')", "print('The file doesn\\'t exist: %s\\n')"],
    ['rust', '/// Opens the file inthe editor.\nfn f() {}', '/// Opens the file in the editor.\nfn f() {}'],
    ['yaml', 'recieve: 1 # How many we recieve.', 'recieve: 1 # How many we receive.'],
    ['toml', '# The enviroment to use.\na = 1', '# The environment to use.\na = 1'],
    ['shellscript', 'ls # List the direcotry.', 'ls # List the directory.'],
  ])('%s: %j', async (language, text, expected) => expect(await fixed(text, language)).toBe(expected));

  test.each([
    '// no retry here',
    '// Less reports whether i is before j ?',
    '// check if file exist in cache, else fetch',
    '// Fails with EEXIST when the hardlink is there; see the ctext rule.',
    '// const tmp = recieve(x);',
    'export const text = "one\\ntwo\\tthree";',
    'export const key = "recieve";',
    'export const rootfd = 1, noext = 2, eqlen = 3;',
    'import { recieve } from "vendor";\nrecieve();',
  ])('%j is left alone', async (text) => expect((await check(text, 'javascript')).findings).toEqual([]));

  const source = '# We recieve it.\ndef seperate_words():\n    return "There is no responce yet"\n';

  test.each([
    ['comments', ['seperate', 'responce']],
    ['identifiers', ['recieve', 'responce']],
    ['strings', ['recieve', 'seperate']],
  ])('%s can be switched off', async (part, left) => {
    const { findings } = await check(source, 'python', { [part]: false });
    expect(findings.map(({ start, end }) => source.slice(start, end))).toEqual(left);
  });

  test('fixes to names and strings are never applied unseen', async () => {
    const { findings } = await check(source, 'python');
    expect(findings.slice(1).map(({ fixes }) => fixes[0].safe)).toEqual([false, false]);
  });
});

describe('a misspelt name', () => {
  test('is reported once, and renamed wherever it is used', async () => {
    const text = 'def recieve_responce():\n    pass\n\n\nrecieve_responce()\nother.recieve_responce()\n';
    expect((await check(text, 'python')).findings).toHaveLength(1);
    expect(await fixed(text, 'python')).toBe(
      'def receive_response():\n    pass\n\n\nreceive_response()\nother.recieve_responce()\n',
    );
  });

  test('does not draw a use that is spelt right towards it', async () => {
    expect(await fixed('def recieve():\n    pass\n\n\nreceive()\n', 'python')).toBe(
      'def receive():\n    pass\n\n\nreceive()\n',
    );
  });

  test('is kept where the file declares both spellings', async () => {
    expect((await check('def receive():\n    pass\n\n\nrecieve = receive\n', 'python')).findings).toEqual([]);
  });
});

describe('fenced blocks', () => {
  test('are repaired inside their containers', async () => {
    const text =
      '> 1. Send:\r\n>\r\n>    ```JSON\r\n>    {\r\n>      "a": 1\r\n>      "b": 2\r\n>    }\r\n>    ```\r\n';
    expect(await fixed(text)).toBe(text.replace('"a": 1', '"a": 1,'));
  });

  test('without a tag draw no finding, but are offered one', async () => {
    const text = '```\nimport os\n\ndef main(path):\n    for name in os.listdir(path):\n        print(name)\n```\n';
    const document = checker.open({ text, language: 'markdown' });
    expect((await document.finish()).findings).toEqual([]);
    expect(applyEdits(text, document.fenceTagAt(0).edits)).toBe(text.replace('```', '```python'));
  });
});

test('a macro that a header defines is no syntax error, however it is spelt', () => {
  const source = '#include "a.h"\nvoid f(int level) {\n  report quoted("Not found.");\n  g(level);\n}\n';
  const exitCodeWith = (header) =>
    emend(folderWith({ 'a.c': source, 'a.h': header }).root, ['check', '--quick', 'a.c']).status;
  expect(['#define quoted(x) (x)\n', '\n'].map(exitCodeWith)).toEqual([0, 1]);
});

test('a method of the standard library is guessed only for a member that is called', async () => {
  const use = (member) => `export const shout = (x) => x.${member};\n`;
  expect(await fixed(use('toUppreCase()'), 'javascript')).toBe(use('toUpperCase()'));
  expect((await check(use('toUppreCase'), 'javascript')).findings).toEqual([]);
});
