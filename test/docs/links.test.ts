import { readFileSync, readdirSync } from 'node:fs';
import { posix } from 'node:path';
import ignore from 'ignore';
import { expect, test } from 'vitest';
import { anchorsOf, targetsOf } from '../support/markdown';

const OUTSIDE = /^([a-z][a-z\d+.-]*:|\/\/)/i;
const WRONG_ON_PURPOSE = /^examples\/|\/(corpus|fixtures)\//;

const readText = (file: string) => readFileSync(file, 'utf8');
const untracked = ignore().add(readText('.gitignore')).add('.git');

function filesUnder(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = posix.join(folder, entry.name);
    if (untracked.ignores(path)) return [];
    return entry.isDirectory() ? filesUnder(path) : [path];
  });
}

/** It goes by a list of files and not by the disk, where a wrong case or an ignored file might pass. */
function deadLinks(page: string, files: string[], read: (file: string) => string) {
  const isFolder = (path: string) => path === './' || files.some((file) => file.startsWith(path));
  return targetsOf(read(page)).filter((target) => {
    if (OUTSIDE.test(target)) return false;
    const [path, anchor] = target
      .replace(/\?[^#]*/, '')
      .split('#')
      .map(decodeURIComponent);
    const file = path ? posix.join(path.startsWith('/') ? '.' : posix.dirname(page), path) : page;
    if (!files.includes(file)) return !isFolder(posix.join(file, '/'));
    return Boolean(anchor) && file.endsWith('.md') && !anchorsOf(read(file)).includes(anchor);
  });
}

test('every link and image in the docs leads somewhere', () => {
  const files = filesUnder('.');
  const pages = files.filter((file) => file.endsWith('.md') && !WRONG_ON_PURPOSE.test(file));
  expect(pages).toEqual(expect.arrayContaining(['README.md', 'language-models/README.md']));
  const dead = pages.flatMap((page) => deadLinks(page, files, readText).map((target) => `${page}: ${target}`));
  expect(dead).toEqual([]);
});

test.each([
  ['[a](b.md) [b](../README.md) [c](/README.md) [d](images/) [e](images) [f](..) ![g](<images/a b.png?raw=1>)', []],
  ['[a](b.md#the---quick-flag) [b](b.md#twice-1) [c](b.md#named) [d](#here) [e](#)\n# Here', []],
  ['[a](https://example.com/gone) [b](mailto:a@example.com) `[c](gone.md)`\n```\n[d](gone.md)\n```', []],
  ['[a](gone.md) [b](B.md) [c](README.md) [d](image) [e](../..)', ['gone.md', 'B.md', 'README.md', 'image', '../..']],
  ['![a](gone.png) <img src="lost.png"> [b]\n\n[b]: gone.md', ['gone.png', 'lost.png', 'gone.md']],
  ['[a](#twice) [b](b.md#twice-2) [c](b.md#comment)', ['#twice', 'b.md#twice-2', 'b.md#comment']],
])('the dead links in %j are %j', (text, dead) => {
  const files = {
    'README.md': '',
    'docs/a.md': text,
    'docs/b.md': '# The `--quick` flag\n## Twice\n## Twice\n<a name="named"></a>\n\n```sh\n# Comment\n```',
    'docs/images/a b.png': '',
  };
  expect(deadLinks('docs/a.md', Object.keys(files), (file) => files[file])).toEqual(dead);
});
