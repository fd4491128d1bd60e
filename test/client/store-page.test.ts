import { readFileSync } from 'node:fs';
import { DomUtils } from 'htmlparser2';
import { expect, test } from 'vitest';
import schema from '../../emend.schema.json';
import { contributes, icon } from '../../package.json';
import { STORE_PAGE, commonFiles, vsixFiles } from '../../scripts/vsix/contents';
import { elementsOf } from '../support/markdown';
import { findings, fixed } from '../support/reading';

const page = readFileSync(STORE_PAGE, 'utf8');
const tables = elementsOf(page)
  .filter(({ name }) => name === 'table')
  .map((table) => DomUtils.getElementsByTagName('tr', table).map(cellsOf));

function cellsOf(row) {
  return DomUtils.getElementsByTagName((name) => /^t[hd]$/.test(name), row).map(DomUtils.textContent);
}

function rowsUnder(heading: string) {
  return tables.find(([[first]]) => first === heading)!.slice(1);
}

async function expectFix(wrong: string, right: string, language: string) {
  expect(await fixed(`${wrong}\n`, {}, language)).toBe(`${right}\n`);
  expect(await findings(`${right}\n`, {}, language)).toEqual([]);
}

test.each(rowsUnder('You wrote'))('"%s" becomes "%s"', (wrong, right) => expectFix(wrong, right, 'markdown'));

test.each(rowsUnder('In'))('in %s, %s becomes %s', (language, wrong, right) =>
  expectFix(wrong, right, language.toLowerCase()),
);

test('the settings that the page names exist', () => {
  const named = page.match(/(?<=`)emend\.(?!json)[\w.]+/g)!;
  expect(Object.keys(contributes.configuration.properties)).toEqual(expect.arrayContaining(named));
  const example = JSON.parse(/```json\n(.*?)```/s.exec(page)![1]);
  expect(Object.keys(schema.properties)).toEqual(expect.arrayContaining(Object.keys(example)));
});

test.each([
  ['[the licence](LICENSE)', 'will be broken'],
  ['![the icon](client/store/icon.png)', 'will be broken'],
  ['<img src="data:image/png;base64,AAAA">', 'must come from an HTTPS source'],
])('a page with %s is not packaged', async (contents, reason) => {
  await expect(vsixFiles([{ path: 'extension/README.md', contents }], undefined)).rejects.toThrow(reason);
});

test('the .vsix holds the page and the icon, and no docs', async () => {
  const files = await vsixFiles(await commonFiles(), undefined);
  const textOf = (wanted: string) => String(files.find(({ path }) => path === wanted).contents);
  expect(textOf('extension/readme.md')).toBe(page);
  expect(textOf('extension.vsixmanifest')).toContain(`<Icon>extension/${icon}</Icon>`);
  expect(files.filter(({ path }) => path.startsWith('extension/docs/'))).toEqual([]);
});
