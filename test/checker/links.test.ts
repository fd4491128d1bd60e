import { expect, test } from 'vitest';
import { DocumentChecker } from '../../server/src/checker/checker';
import { withForwardSlashes } from '../../server/src/core/paths';
import { packageAssets } from '../../server/src/host/assets';
import { ProjectFiles } from '../../server/src/host/project-files';
import { firstFixes, settingsWith } from '../support/checking';
import { folderWith } from '../support/folder';

const checker = new DocumentChecker(packageAssets(), { files: new ProjectFiles(() => []) });
const FILES = {
  'guide.md': '# Guide\n\n## Getting `started`!\n\n## Notes\n\n## Notes\n\n<a id="legacy"></a>\n\n## Other {#custom}\n',
  'docs/my notes.md': '',
  'docs/step-1.md': '',
  'images/logo.png': '',
};

async function findingsIn(text: string, name = 'README.md', options = {}) {
  const path = withForwardSlashes(folderWith(FILES).path(name));
  return (await checker.check({ text, language: 'markdown', path, settings: settingsWith(options) })).findings;
}

test.each([
  ['[a](giude.md)', '[a](guide.md)'],
  ['[a](./Guide.md "Title")', '[a](./guide.md "Title")'],
  ['[a](giud.md)', '[a](guide.md)'],
  ['# Recieve data\n\n[a](#receive-data)', '# Receive data\n\n[a](#receive-data)'],
  ['[a](guide.dm#notes)', '[a](guide.md#notes)'],
  ['[a](giude.html)', '[a](guide.html)'],
  ['![a](imgaes/logo.png?raw=1)', '![a](images/logo.png?raw=1)'],
  ['<img src="images/lgoo.png">', '<img src="images/logo.png">'],
  ['[a]: <docs/my%20ntoes.md>', '[a]: <docs/my%20notes.md>'],
  ['[a](guide.md#geting-started)', '[a](guide.md#getting-started)'],
  ['[a](guide.md#ntoes-1)', '[a](guide.md#notes-1)'],
  ['Options\n---\n\n[a](#optoins)', 'Options\n---\n\n[a](#options)'],
])('%j', async (wrong, right) => {
  expect(firstFixes(wrong, await findingsIn(wrong))).toBe(right);
  expect(await findingsIn(right)).toEqual([]);
});

test.each([
  '[a](missing.md) [b](#nowhere) [c](guide.md#nowhere) [d](docs/step-2.md) [e](dcos/absent.md)',
  '[a](guide) [b](docs/) [c](guide.md#legacy) [d](guide.md#custom) [e](guide.md#L3) [f](#)',
  '[a](https://example.com/giude.md) [b](/giude.md) `[c](giude.md)`\n\n```\n[d](giude.md)\n```\n\n<!-- <a href="giude.md"> -->',
])('%j is left alone', async (text) => {
  expect(await findingsIn(text)).toEqual([]);
});

test('a misspelt file name is reported only on request', async () => {
  const on = { rules: { 'spelling/file-name': 'on' } };
  expect(await findingsIn('Fine.', 'recieve-data.md')).toEqual([]);
  expect(await findingsIn('Fine.', 'receive-data.md', on)).toEqual([]);
  expect((await findingsIn('Fine.', 'recieve-data.md', on))[0].message).toContain("'receive-data.md'");
});
