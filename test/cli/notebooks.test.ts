import { expect, test } from 'vitest';
import { emend } from '../support/cli';
import { folderWith } from '../support/folder';

const OUTPUTS = [{ output_type: 'stream', name: 'stdout', text: ['We recieve nothing.\n'] }];

function notebook(...cells: [type: string, source: string | string[]][]) {
  const written = cells.map(([type, source]) => ({ cell_type: type, metadata: {}, outputs: OUTPUTS, source }));
  const text = JSON.stringify({ cells: written, metadata: { scale: 1 }, nbformat: 4 }, null, 1);
  // Forms that writing the JSON anew would lose.
  return text.replace('"scale": 1', '"scale": 1.0').replaceAll('é', '\\u00e9');
}

test('a fix changes nothing but the cell', () => {
  const cells = (word: string, call: string, name: string, doubled: string[]) =>
    notebook(
      ['markdown', ['# Notes\n', '```\n']],
      ['markdown', `A "café" \\\\ is where we ${word} guests.`],
      ['markdown', doubled],
      ['raw', ['We recieve it.']],
      ['code', ['%pip install a\n', `message_count = 1  # We ${word} one.\n`]],
      ['code', [`print("a", ${call}`]],
      ['code', [`print(${name})`]],
    );
  const folder = folderWith({ 'a.ipynb': cells('recieve', '1))', 'message_count', ['It is in the the box.']) });
  expect(emend(folder.root, ['fix', '--quick', '--unsafe', 'a.ipynb']).status).toBe(0);
  expect(folder.read('a.ipynb')).toBe(cells('receive', '1)', 'message_count', ['It is in the box.']));
});

test('a finding names its cell, and names are looked up in all of them', () => {
  const folder = folderWith({
    'a.ipynb': notebook(['code', ['message_count = 1']], ['code', ['\n', 'print(mesage_count)']]),
  });
  const [finding] = JSON.parse(emend(folder.root, ['check', '--quick', '--format', 'json']).stdout).files[0].findings;
  expect(finding.cell).toEqual({ number: 2, line: 2, column: 7 });
  expect(folder.read('a.ipynb').slice(finding.start, finding.end)).toBe('mesage_count');
  expect(emend(folder.root, ['check', '--quick', '--format', 'compact']).stdout).toContain('Cell 2, line 2: ');
});

test('a file that is no notebook says why', () => {
  const folder = folderWith({ 'a.ipynb': '{"cells": [1 2]}', 'b.ipynb': '{"worksheets": []}' });
  const { status, stderr } = emend(folder.root, ['check', '--quick']);
  expect(stderr).toMatch(/a\.ipynb.*not valid JSON[^]*b\.ipynb.*no list of cells/);
  expect(status).toBe(1);
});

test('the summary counts what was not checked, by extension', () => {
  const folder = folderWith({ 'a.md': 'Fine.', 'a.f90': 'x', 'b.F90': 'x', 'a.png': 'x', LICENSE: 'x' });
  expect(emend(folder.root, ['check', '--quick']).stdout).toBe(
    'No findings in 1 file. Not checked: 2 .f90, 1 without an extension, 1 .png.\n',
  );
  const { unchecked } = JSON.parse(emend(folder.root, ['check', '--quick', '--format', 'json']).stdout);
  expect(unchecked).toEqual({ '.f90': 2, '': 1, '.png': 1 });
});

test('a new notebook, which is an empty file, has no findings', () => {
  expect(emend(folderWith({ 'a.ipynb': '' }).root, ['check', '--quick', 'a.ipynb'])).toMatchObject({
    status: 0,
    stderr: '',
  });
});
