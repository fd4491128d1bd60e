import { expect, test } from 'vitest';
import { expectRepaired, findingsIn } from './support';

const YAML = [
  'name: "Build and test⟦|"⟧\non: push\njobs:\n  a: "b"\n',
  'name: "Build⟦\'|"⟧\non: push\n',
  "title: 'It⟦|'⟧'s here'\n",
  'title: "Say ⟦|\\⟧"hi⟦|\\⟧" now"\n',
  'path: "C:⟦\\|\\\\⟧Users⟦\\|\\\\⟧ada"\n',
  'title: ⟦|"⟧Emend: a checker⟦|"⟧\nyear: 2\n',
  'paths:\n  - ⟦|"⟧@scope/name⟦|"⟧\n',
  'branches: [main, dev⟦|]⟧\njobs: 1\n',
  'branches: ["main"⟦|,⟧ "dev"]\n',
  'branches: ["main⟦|"⟧, "dev"]\n',
  'branches: [main, dev⟦}|]⟧\n',
  'env: { a: 1, b: 2⟦| }⟧\nnext: 1\n',
  'list: [\n  "a"⟦|,⟧\n  "b"\n]\n',
  'list: [\n  "a",\n  "b"⟦|\n]⟧\nnext: 1\n',
  'server:\n  host: a\n  port⟦|:⟧ 80\n  debug: true\n',
  'server:\n  host: a\n  port:⟦| ⟧80\n',
  'name: a\nserver⟦|:⟧\n  host: a\n',
  'server⟦|:⟧\n  host: a\n  port: 1\n',
  'name: a\nport⟦ =|:⟧ 80\n',
  'steps:\n  - one\n  -⟦| ⟧two\n',
  'server:\n  host: a\n⟦   |  ⟧port: 80\n  debug: true\n',
  'server:\n  host: a\n⟦ |  ⟧port: 80\n',
  'steps:\n  - name: a\n⟦  |    ⟧run: b\n  - name: c\n',
  'steps:\n  - name: a\n    run: b\n⟦   |  ⟧- name: c\n⟦     |    ⟧run: d\n',
  'server:\n  host: a\n⟦\t|  ⟧port: 80\n',
  'server:\n⟦\t|  ⟧host: a\n⟦\t|  ⟧port: 80\n',
  'name:⟦\u00a0| ⟧two\u00a0words\nport: 80\n',
  'server:\n  host: a\n⟦\u00a0\u00a0|  ⟧port: 80\n  debug: true\n',
  'a: [1, 2⟦|]⟧\nb: 1\nc: 2\nd: "text⟦|"⟧\n',
];

test.each(YAML)('YAML: %s', async (marked) => {
  await expectRepaired('yaml', marked);
  await expectRepaired('yaml', marked.replaceAll('\n', '\r\n'));
});

test('YAML: the same slips deep in a long file', async () => {
  const filler = (name) => Array.from({ length: 60 }, (_, n) => `    ${name}${n}:\n      text: some words\n`).join('');
  for (const marked of YAML) {
    const nested = marked.replace(/\n(?=.)/g, '\n      ');
    await expectRepaired('yaml', `top:\n  inner:\n${filler('a')}    here:\n      ${nested}${filler('b')}`);
  }
});

test.each([
  'name⟦\u00a0=\u00a0| = ⟧"a:\u00a0b"\n',
  '[package]\nname = "demo⟦|"⟧\nversion = "1"\n',
  '[package]\nname = ⟦|"⟧demo"\n',
  '[package]\nname = ⟦|"⟧demo⟦|"⟧ # Its name.\n',
  '[package]\nversion = ⟦|"⟧0.1.0⟦|"⟧\n',
  '[package⟦|]⟧\nname = "demo"\n',
  '[[bin]⟦|]⟧\nname = "demo"\n',
  'name⟦:| =⟧ "demo"\n',
  'name ⟦|= ⟧"demo"\n',
  'debug = ⟦True|true⟧\n',
  'path = "C:⟦\\|\\\\⟧Users"\n',
  'tags = ["a"⟦|,⟧ "b"]\n',
  'tags = ["a", "b"⟦|]⟧\nnext = 1\n',
  'tags = ["a", "b⟦|"⟧]\n',
  'tags = [⟦|"⟧a⟦|"⟧, ⟦|"⟧b⟦|"⟧]\n',
  'tags = [\n  "a"⟦|,⟧\n  "b",\n]\n',
  'tags = [\n  "a",\n  "b",⟦|\n]⟧\n\n[next]\n',
  'serde = { version = "1"⟦|,⟧ features = ["derive"] }\n',
  'serde = { version = "1", features = ["derive"]⟦| }⟧\nlog = "1"\n',
  'serde = { version = "1", features = ["derive"⟦|]⟧ }\n',
  'a = "x⟦|"⟧\n[b]\nc = 1\n[d]\n[e]\nf = ⟦False|false⟧\n',
])('TOML: %s', async (marked) => {
  await expectRepaired('toml', marked);
  await expectRepaired('toml', marked.replaceAll('\n', '\r\n'));
});

test('an error without a repair is reported in the words of the parser', async () => {
  expect(await findingsIn('a = 1\na = 2\n', 'toml')).toMatchObject([{ line: 2, fixes: [] }]);
});

test.each([
  ['yaml', '{{- if .Values.on }}\nname: {{ include "a" . }}\n{{- end }}\n'],
  ['yaml', '{% for a in b %}\n- {{ a }}: x: y\n{% endfor %}\n'],
  ['yaml', 'host: <%= ENV["HOST"] %>: 1\n'],
  ['yaml', 'name: "{{ include "a" . }}"\nversion: @VERSION@\n'],
  ['yaml', 'a: !Ref b\n---\nc: &d\n  <<: *e\nf: |\n  text: "open\n  \tg: ${{ h }}\n'],
  ['toml', '[project]\nname = {{ name }}\n'],
  ['toml', 'big = 9223372036854775807\ntable = {\n  a = 1,\n}\n'],
])('templates and valid files are silent: %s %s', async (language, text) =>
  expect(await findingsIn(text, language)).toEqual([]),
);
