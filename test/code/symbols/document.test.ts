import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readQuery } from '../../../server/src/code/symbols/extraction/query';
import { applyEdits } from '../../../server/src/core/edits';
import { finish } from '../../../server/src/core/work';
import { fixed } from '../../support/checking';
import { assertProperty } from '../../support/property';
import { assets, languages, parsers, Project } from './support';

const project = new Project();

async function suggested(name: string, marked: string) {
  const text = marked.replace(/[«»]/g, '');
  const { document } = await project.open(name, text);
  const [fix] = finish(document.suggest({ start: marked.indexOf('«'), end: marked.indexOf('»') - 1 }));
  return fix && applyEdits(text, fix.edits);
}

async function renamed(name: string, text: string, from: string) {
  const { document } = await project.open(name, text);
  const declared = finish(document.declarations()).find((each) => each.name === from);
  return (
    declared &&
    applyEdits(
      text,
      declared.uses().map((span) => ({ ...span, text: 'NEW' })),
    )
  );
}

test("another tool's diagnostic gets a suggestion where Emend itself is silent", async () => {
  expect(await suggested('a.py', 'from a import *\nvalue = 1\nprint(«valeu»)')).toContain('print(value)');
  expect(await suggested('a.py', 'def f(x):\n    «x.apend»(1)')).toContain('x.append(1)');
  expect(await suggested('a.c', '#include "a.h"\nint f(int n) { return «»m; }')).toContain('return n');
});

test('a diagnostic about something else gets none', async () => {
  expect(await suggested('a.py', 'value = values = 1\nprint(«value»)')).toBeUndefined();
  expect(await suggested('a.py', 'def f(x):\n    «x.extent(1, 2)»')).toBeUndefined();
});

test('a rename follows scopes, members and keyword arguments', async () => {
  expect(await renamed('a.py', 'def f(size):\n    return size\ndef g():\n    size = f(size=1)\n', 'size')).toBe(
    'def f(NEW):\n    return NEW\ndef g():\n    size = f(NEW=1)\n',
  );
  expect(await renamed('a.js', 'class A { go() { this.go(); } }\nlet go = x.go;', 'go')).toBe(
    'class A { NEW() { this.NEW(); } }\nlet go = x.NEW;',
  );
});

test('imports, and members that a base may have chosen, are not the names of the file', async () => {
  const text =
    'from a import first\nclass A(first):\n    def second(self): ...\nclass B(dict):\n    def items(self): ...\n';
  const { document } = await project.open('a.py', text);
  expect(finish(document.declarations()).map(({ name }) => name)).toEqual(['self', 'A', 'self', 'B']);
});

test.each(['\n', '\r\n', '\r'])('the checker fixes a name after an emoji, with line ends %j', async (end) => {
  const text = ['# note', 'größe = "😀"', 'def f():', '    return "😀", NAME', ''].join(end);
  expect(await fixed(text.replace('NAME', 'gröeß'), 'python')).toBe(text.replace('NAME', 'größe'));
});

const LONG_CLASS = `class Store:\n${Array.from(
  { length: 60 },
  (_, n) => `    def method_${n}(self, value):\n        self.total = valeu + self.method_${n + 1}(value)\n`,
).join('')}print(Store().totla)\n`;

test('findings after any edits equal a fresh check', () => {
  const insert = fc.constantFrom('', 'e', '\n', ' ', '(', ':', 'valeu = 1\n', '"');
  const edits = fc.array(fc.tuple(fc.nat(LONG_CLASS.length), fc.nat(6), insert), { minLength: 1, maxLength: 4 });
  return assertProperty(
    fc.asyncProperty(edits, async (changes) => {
      const { file, document } = await project.open('a.py', LONG_CLASS);
      for (const [start, length, text] of changes) {
        finish(document.check());
        file.text = applyEdits(file.text, [{ start, end: start + length, text }]);
        document.check().next();
      }
      const fresh = await project.symbols.open(file, '/project/a.py');
      expect(finish(document.check())).toEqual(finish(fresh.check()));
    }),
    15,
  );
});

const FILES = ['a.py', 'a.js', 'a.tsx', 'a.c', 'a.cpp', 'a.rs', 'a.go', 'a.java'];

test.each(FILES)('noise in %s keeps every range inside the text', (name) => {
  const words =
    'value valeu class struct import use from def fn func int let self this = . :: -> , ; : ( ) { } < > [ ] " # * !';
  const noise = fc.array(fc.constantFrom(...words.split(' '), '\n'), { maxLength: 40, size: 'max' });
  return assertProperty(
    fc.asyncProperty(noise, async (tokens) => {
      const text = tokens.join(' ');
      const { document } = await project.open(name, text);
      for (const declared of finish(document.declarations())) {
        for (const { start, end } of declared.uses()) expect(text.slice(start, end)).toBe(declared.name);
      }
      for (const { start, end } of finish(document.check())) expect(text.slice(start, end)).toMatch(/^\w+$/);
    }),
    40,
  );
});

test.each([
  ['brackets', `x = ${'('.repeat(450)}1${')'.repeat(450)}`],
  ['members', `x = a${'.b()'.repeat(5000)}`],
  ['aliases', `${Array.from({ length: 3000 }, (_, n) => `a${n} = a${n + 1}`).join('\n')}\na0.b`],
  ['base classes', `${Array.from({ length: 1500 }, (_, n) => `class A${n}(A${n + 1}): ...`).join('\n')}\nA0().b`],
  ['a circle of classes', 'class A(B): self.b\nclass B(A): self.b'],
])('a long chain of %s does not stop the rest', async (_, chain) => {
  expect(await project.fixed('a.py', `${chain}\ntotal = 1\nprint(totla)\n`)).toContain('print(total)');
});

test("every node type and field in a scope query is in its language's grammar", async () => {
  for (const language of languages.all.filter(({ id }) => assets.has(`grammars/${id}/scopes.scm`))) {
    const { language: grammar } = await parsers.load(language.treeSitter);
    const check = ({ field, shapes }) => {
      for (const { type, children, absentFields } of shapes) {
        if (type !== '_') expect(grammar.types, language.id).toContain(type.replace(/^"/, ''));
        for (const name of field ? [field, ...absentFields] : absentFields) expect(grammar.fields).toContain(name);
        children.forEach(check);
      }
    };
    for (const { pattern } of readQuery(assets.text(`grammars/${language.id}/scopes.scm`))) check(pattern);
  }
});
