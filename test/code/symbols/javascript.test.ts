import { test } from 'vitest';
import { expectFixes, expectSilenced } from './support';

test('scopes', () =>
  expectFixes(
    'a.js',
    `
«strat→start»();
function start({ width, size: [height = «widht→width»], ...others }, ...rest) {
  if (rest) { var hoisted = 1; let inners = 2; }
  for (const [key, { size }] of new «Mpa→Map»()) «consoel→console».log(«kye→key», «szie→size»);
  try { throw «hoistde→hoisted»; } catch (error) { return { «heigth→height», others: «erorr→error» }; }
  outer: while («ture→true») break outer;
  return function again() { return (step) => «agian→again»(«stpe→step», «ohters→others», arguments); };
}
const Button = () => <div><«Buton→Button» title={«strat→start»} /></div>;
`,
  ));

test('members', () =>
  expectFixes(
    'a.js',
    `
import fs from 'node:fs';
const path = require('path');
class Stack extends Array {
  #secret = 1;
  constructor() { this.names = []; }
  top() {
    const later = () => this.«naems→names».length + this.«#secert→#secret»;
    this.names.«psuh→push»(later, function () { return this.naems2; });
    return this.«lenght→length»;
  }
}
document.«getElementByID→getElementById»('a').value;
const point = { across: 1 };
Math.«flor→floor»(point.«acros→across», 'a'.«toUppercase→toUpperCase»(), fs.«readFilSync→readFileSync», path.«jion→join»);
`,
  ));

test('TypeScript', () =>
  expectFixes(
    'a.ts',
    `
interface Named { name: string }
interface Person extends Named { age: number; friend: «Naemd→Named» }
interface Person { email?: string }
type Options<Value> = { [Key in keyof «Vlaue→Value»]: «Kye→Key» };
enum Colour { Green, Blue = «Gren→Green» }
namespace Shapes { export const circle = 1; }
class Service {
  constructor(private readonly owner: Person, count: «nubmer→number») {}
  find(): Person | undefined { return this.«onwer→owner».age ? this.owner : undefined; }
}
function f(service: Service, list: string[], table: Map<string, Person>, anything: any, text: string) {
  service.find()?.«emial→email»;
  return [list.«pusj→push», table.«hsa→has», anything.pusk, text.«lenght→length», Colour.«Bleu→Blue», Shapes.«cricle→circle»];
}
`,
  ));

test('TSX', () =>
  expectFixes('a.tsx', 'const Card = ({ title }: { title: string }) => <«Crad→Card» a={«titel→title»} />;'));

test('modules', () =>
  expectFixes(
    'src/main.ts',
    `
import { «formatDat→formatDate», «parseDtae→parseDate» as parse } from './dates.js';
import * as all from './index';
import other from './«utlis→utils»/text';
import { «readFlie→readFile» } from 'node:fs/promises';
import express from '«exrpess→express»';
import unseen from 'exprest/../x?raw';
const { «legcay→legacy» } = require('./old');
«formatDat→formatDate»(all.«fromatDate→formatDate», parse);
`,
    {
      'package.json': '{ "dependencies": { "express": "5" } }',
      'src/dates.ts':
        'export function formatDate() {}\nconst local = 1, parseDtae = 2;\nexport { local as parseDate };',
      'src/index.ts': "export * from './dates';",
      'src/utils/text.ts': 'export default 1;',
      'src/old.js': 'function legacy() {}\nmodule.exports = { legacy };',
    },
  ));

test.each([
  '⟦/* global values */\n⟧const value = 1;\nconsole.log(values);',
  'onFocus(true);\n⟦// ⟧function onfocus() {}',
  "const value = 1;\n⟦if (typeof values !== 'undefined') ⟧console.log(values);",
  'class A ⟦extends Unseen ⟧{ size() { return this.sizes; } }',
  'const a = { ⟦...other, ⟧width: 1 };\nconsole.log(a.widths);',
  'const a = { width: 1 };\n⟦a.widths = 2;\n⟧console.log(a.widths);',
  'let items = [];\n⟦items = load();\n⟧items.psuh(1);',
  'const value = 1;\n⟦with (other) ⟧{ console.log(values); }',
])('silent: %j', (text) => expectSilenced('a.js', text));

test("an unknown class is not taken for its instance's name", () =>
  expectFixes('a.js', 'const chart = new Chart();\n«chrat→chart».draw();'));
