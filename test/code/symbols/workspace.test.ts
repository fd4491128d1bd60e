import fc from 'fast-check';
import { expect, test } from 'vitest';
import { editCost } from '../../../server/src/automata/levenshtein';
import { fold, Typo } from '../../../server/src/code/symbols/suggestion/typo';
import { NameIndex } from '../../../server/src/code/symbols/workspace/name-index';
import { finish } from '../../../server/src/core/work';
import { assertProperty } from '../../support/property';
import { pathOf, Project } from './support';

const PRICES = '\ndef calculate_total(): ...\n';
const MAIN = 'from prices import calculate_totl\n';

test('a message says where the suggestion is declared', async () => {
  const project = new Project({ 'prices.py': PRICES });
  const problems = await project.problems('app/a.py', `${MAIN}size = []\nszie, size.apend, lne\n`);
  expect(problems.map(({ rule, message }) => `${rule}: ${message}`)).toEqual([
    "symbol/unknown-import: 'prices' does not provide 'calculate_totl'. Did you mean 'calculate_total', declared in ../prices.py on line 2?",
    "symbol/unknown-name: 'szie' is not declared here. Did you mean 'size', declared on line 2?",
    "symbol/unknown-member: 'list' has no member 'apend'. Did you mean 'append', declared in the standard library?",
    "symbol/unknown-name: 'lne' is not declared here. Did you mean 'len', declared in the standard library?",
  ]);
  expect(problems.flatMap(({ fixes }) => fixes).some(({ safe }) => safe)).toBe(false);
});

test('a valid file reads only what it imports', async () => {
  const project = new Project({ 'prices.py': PRICES, 'other.py': PRICES });
  expect(await project.problems('a.py', 'from prices import calculate_total\n')).toEqual([]);
  expect(project.reads).toEqual(['prices.py']);
});

test('follows unsaved edits, and files that come, move and go', async () => {
  const project = new Project();
  const { workspace } = project.symbols;
  const { document } = await project.open('a.py', MAIN);
  const suggestion = () => finish(document.check())[0]?.fixes[0].edits[0].text;
  expect(suggestion()).toBeUndefined();

  project.disk['prices.py'] = PRICES;
  workspace.remove(pathOf('prices.py'));
  expect(suggestion()).toBe('calculate_total');

  workspace.update(pathOf('prices.py'), 'def calculate_toll(): ...\n');
  expect(suggestion()).toBe('calculate_toll');

  workspace.remove(pathOf('prices.py'));
  expect(suggestion()).toBe('calculate_total');

  delete project.disk['prices.py'];
  workspace.remove(pathOf('prices.py'));
  await workspace.index(pathOf('price.py'), PRICES);
  await workspace.index(pathOf('pricse.py'), PRICES);
  expect(suggestion()).toBe('pricse');

  workspace.remove(pathOf('pricse.py'));
  workspace.remove(pathOf('price.py'));
  expect(suggestion()).toBeUndefined();
});

test('suggests what the file has yet to import, unless it is ignored', async () => {
  const text = 'print(calculate_totl())\n';
  expect(await new Project({ 'lib/prices.py': PRICES }).fixed('a.py', text)).toBe('print(calculate_total())\n');
  expect(await new Project({ 'ignored/prices.py': PRICES }).fixed('a.py', text)).toBe(text);
});

test('a name that another file offers lacks only its import', async () => {
  const text = 'def calculate_totals(): ...\ncalculate_total()\n';
  expect(await new Project().problems('a.py', text)).toHaveLength(1);
  expect(await new Project({ 'prices.py': PRICES }).problems('a.py', text)).toEqual([]);
});

test('unrelated programs neither supply nor excuse names', async () => {
  const project = new Project({ 'b.c': 'int counter, totla;\nint main() {}', 'b.py': 'counter = totla = 1\n' });
  expect(await project.fixed('a.c', 'int total;\nint f() { return totla + countre; }')).toContain('total + countre');
  expect(await project.fixed('a.py', 'total = 1\nprint(totla, countre)\n')).toContain('(total, countre)');
});

test('the index finds exactly the names within two edits, as names come and go', () => {
  const name = fc
    .string({ unit: fc.constantFrom(...'abcB_'), minLength: 2, maxLength: 7, size: 'max' })
    .map((rest) => `a${rest}`);
  const names = fc.uniqueArray(name, { minLength: 500, maxLength: 600 });
  assertProperty(
    fc.property(names, name, (all, typed) => {
      const index = new NameIndex();
      const items = all.map((each) => ({ name: each }));
      items.slice(0, -20).forEach((item) => index.add(item));
      finish(index.compact());
      items.slice(-20).forEach((item) => index.add(item));
      items.splice(0, 50).forEach((item) => index.remove(item));
      const typo = new Typo(typed);
      const isNear = (item) => editCost(fold(typed), fold(item.name)) <= 2 || typo.swaps.includes(fold(item.name));
      expect(new Set(index.near(typo))).toEqual(new Set(items.filter(isNear)));
    }),
    8,
  );
});
