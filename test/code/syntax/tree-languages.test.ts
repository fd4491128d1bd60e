import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { generatedGrammars } from '../../../language-models/build/steps/code-grammars';
import { checker } from '../../support/checking';
import { assertProperty } from '../../support/property';
import { expectRepaired, findingsIn, settings } from './support';

const cMain = (body) => `#include <stdio.h>\n\nint main(void) {\n    int i, n = 3;\n${body}\n    return 0;\n}\n`;

test.each([
  ['c', cMain('    printf("%d\\n", n)⟦|;⟧')],
  ['c', cMain('    for (i = 0⟦,|;⟧ i < n; i++) {\n        n--;\n    }')],
  ['c', cMain('    if (n ⟦=<|<=⟧ 3) n++;')],
  ['c', cMain('    if (n) {\n        n++;\n    } ⟦elseif|else if⟧ (i) {\n        n--;\n    }')],
  ['c', cMain('    if (n > 1) {\n        n++;⟦|\n    }⟧\n    n--;')],
  ['c', cMain('    puts(⟦“hello”|"hello"⟧);')],
  [
    'c',
    '#ifndef A_H\n#define A_H\n#define API\nAPI int f(void);\nstruct p {\n    int x;\n}⟦|;⟧\nint g(void);\n#endif\n',
  ],
  ['cpp', 'int main() {\n  std::vector<std::vector<int>> v⟦|;⟧\n  return v.size();\n}\n'],
  [
    'c',
    '#ifndef A_H\n#ifdef __cplusplus\nextern "C" {\n#endif\nint f(int n) {\n    if (n) {\n        n++;⟦|\n    }⟧\n    return n;\n}\n#ifdef __cplusplus\n}\n#endif\n#endif\n',
  ],
  ['cpp', 'class A {\npublic⟦|:⟧\n  A() {}\n};\n'],
  ['go', 'package main\n\nfunc f(a int⟦|,⟧ b int) {\n\tprintln(a, b⟦|)⟧\n}\n'],
  ['go', 'package main\n\n⟦function|func⟧ main() {\n}\n'],
  ['java', '⟦pubilc|public⟧ class A {\n    void f() {\n        g(1, 2⟦|)⟧;\n    }\n}\n'],
  ['javascript', 'const a = 1\nconst b = f(`${a}`, /[)]/⟦|)⟧\nconst c = 2\n'],
  ['javascript', 'const view = <p title="it\'s">Hi, {name(user⟦|)⟧}!</p>;\n'],
  ['rust', "fn f<'a>(x: &'a str⟦|,⟧ y: u8) -> char {\n    let c = 'c'⟦|;⟧\n    c\n}\n"],
  ['javascript', 'console.log("hello⟦|"⟧);\n'],
  ['javascript', 'const view = <p>Hi, {name⟦|}⟧</p>;\n'],
  ['typescript', '⟦interfce|interface⟧ A {\n  a: Map<string, Set<number>>;\n}\n'],
  ['typescriptreact', 'const f = <T,>(x: T) => <List<T> items={[x, y⟦|]⟧} />;\n'],
])('%s: %j', expectRepaired);

describe('what tree-sitter lets pass', () => {
  test.each([
    ['c', 'int f(int x) {\n    ⟦retrun|return⟧ x;\n}\n'],
    ['c', cMain('    printf("%d"⟦|,⟧ n);')],
    ['java', 'class A {\n    int f(int x) {\n        ⟦itn|int⟧ y = x;\n        ⟦retun|return⟧ y;\n    }\n}\n'],
    ['rust', 'fn main() {\n    println!("a")⟦|;⟧\n    let a = 1;\n}\n'],
    ['go', 'package main\n\nvar a = []int{\n\t1,\n\t2⟦|,⟧\n}\n'],
  ])('%s: %j', expectRepaired);
});

test.each([
  ['c', '__BEGIN_DECLS\nextern int f(const char *__restrict s) __THROW __nonnull((1));\n__END_DECLS\n'],
  [
    'c',
    '#define each(i) for (i = 0; i < 3; i++)\nvoid f(int i) {\n    each(i) g(i);\n    list_walk(i, head) {\n    }\n}\n',
  ],
  ['cpp', 'namespace a {\n#ifdef OLD\n}\n#endif\nint f();\n#ifndef OLD\n}\n#endif\n'],
  ['c', '#ifdef WIDE\nint f(long a) {\n#else\nint f(int a) {\n#endif\n    return a;\n}\n#if 0\nnot ( code\n#endif\n'],
  ['c', 'asmlinkage long f(va_list ap) {\n    printf("%" PRIu64 newline, va_arg(ap, char *));\n}\n'],
  ['c', 'typedef int retrun;\nretrun x;\n'],
  ['c', 'int f(struct timeval *a, struct timeval *b) {\n  return timercmp(a, b, >);\n}\n'],
  ['c', 'static void printflike(1, 2)\nwarn(const char *format, ...) {\n  g(format);\n}\n'],
  ['c', '[[]] int a;\nvoid f(void) {\n  (int){0} = 1;\n}\n'],
  ['cpp', 'B<{1, 2}> b;\nvoid f() {\n  if not consteval { g(); }\n}\n'],
  ['go', 'package a\nfunc f() {\n\tif ; true {\n\t\t_ = interface{ m() }.m\n\t}\n}\n'],
  ['rust', 'fn f(#[a] #[b] s: S<u8>) {\n    let S::<u8> { x } = s;\n}\n'],
  ['typescript', 'class A {\n  static [key: string]: number;\n}\n'],
  ['c', 'void f(void) {\n  register int a asm("x0") = 1;\n  warn _("Not found.");\n}\n'],
  ['cpp', 'class API A : public B {\n  Q_OBJECT\n  typedef void (A::*member)();\n  void f(int * = 0) NOEXCEPT;\n};\n'],
  ['go', 'package main\n\nvar a = []int{\n\t1,\n\t2, // last\n}\n'],
  ['rust', 'fn f() {\n    // See g()\n    h();\n}\n'],
  ['rust', 'unsafe extern "C" {\n    pub safe fn f();\n}\nimpl<T: ~const Drop> const A for T {}\n'],
  ['typescript', 'export type * from "a";\ninterface A<in out T> {}\n'],
  ['javascript', '// @flow\nfunction f(a: number): void {}\n'],
  ['java', 'class A {\n    A() {\n        int a = 1;\n        this(a);\n    }\n}\n'],
])('valid %s draws nothing: %j', async (language, text) => {
  expect(await findingsIn(text, language)).toEqual([]);
});

describe('in a long file', () => {
  const functions = (count) =>
    Array.from({ length: count }, (_, n) => `int f${n}(int a) {\n    a += ${n};\n    return a;\n}\n\n`).join('');
  const marked = `${functions(200)}int g(int a) {\n    a++⟦|;⟧\n    return a;\n}\n\n${functions(200)}int h(int a) {\n    return g(a⟦|)⟧;\n}\n`;

  test.each(['\n', '\r\n', '\r'])('each error has its own finding, with lines that end in %j', async (lineEnd) => {
    const findings = await expectRepaired('c', marked.replaceAll('\n', lineEnd));
    expect(findings.map(({ line, fixes }) => [line, fixes[0].title])).toEqual([
      [1002, "Insert ';'"],
      [2007, "Insert ')'"],
    ]);
  });

  test('a missing brace is put where the indentation says', async () => {
    const body = '    a++;\n'.repeat(100);
    await expectRepaired(
      'c',
      `${functions(20)}void g(int a) {\n    if (a) {\n        a--;⟦|\n    }⟧\n${body}}\n\n${functions(20)}`,
    );
  });
});

test.each([['```c\nint a = f(1⟦|,⟧ 2);\nint b = 2;\n```\n'], ['```js\nconst a = f(1⟦|,⟧ 2);\nconst b = 2;\n```\n']])(
  'a fenced block is repaired: %j',
  (marked) => expectRepaired('markdown', marked),
);

test.each([
  '```js\nconst a = { b: 1, ... };\n```\n',
  '```js\nname: "a",\nrun() {},\n```\n',
  '```js\nconst a = 1;\nconst f = (value: number) => value;\n```\n',
  '```rust\nlet a = 1;\na + 1\n```\n',
  '```java\nlist.add(1)\n```\n',
])('a fragment is no error: %j', async (text) => {
  expect(await findingsIn(text, 'markdown')).toEqual([]);
});

test('no jumble of tokens makes a check throw or point outside the text', async () => {
  const piece = fc.constantFrom(
    ...'(){}[]<>;,"\'`/\\#=\n\r ',
    'a',
    'if ',
    'FOO',
    '${',
    '/*',
    '</',
    '#if ',
    '#else',
    '😀',
  );
  const language = fc.constantFrom('c', 'go', 'rust', 'typescriptreact');
  await assertProperty(
    fc.asyncProperty(language, fc.array(piece, { maxLength: 16 }), async (id, pieces) => {
      const text = pieces.join('');
      const spans = (await findingsIn(text, id)).flatMap((finding) => [
        finding,
        ...finding.fixes.flatMap((fix) => fix.edits),
      ]);
      expect(spans.filter(({ start, end }) => !(0 <= start && start <= end && end <= text.length))).toEqual([]);
    }),
    30,
  );
});

test('the findings after an edit are those of a fresh check', async () => {
  const valid = 'function f(a) {\n  g(a, 1);\n  return [a];\n}\n'.repeat(12);
  // One slip takes one edit to mend.
  const shallow = { language: 'javascript', settings: { ...settings, repairDistance: 1 } };
  const document = checker.open({ ...shallow, text: valid });
  await assertProperty(
    fc.asyncProperty(fc.nat(valid.length - 1), fc.constantFrom('', ')', ',', '{'), async (at, typed) => {
      const text = valid.slice(0, at) + typed + valid.slice(at + 1);
      document.setText(text);
      expect((await document.finish()).findings).toEqual((await checker.check({ ...shallow, text })).findings);
    }),
    25,
  );
  document.close();
});

test('the generated grammars are up to date with their adjustments', () => {
  for (const [id, text] of generatedGrammars()) expect(readFileSync(`grammars/${id}/grammar.ecfg`, 'utf8')).toBe(text);
});

test('says where it stops in a file with too many errors', async () => {
  const lines = Array.from({ length: 30 }, (_, index) => `function f${index}(a) {\n  g(a, ${index};\n}\n`);
  const { findings, notes } = await checker.check({ text: lines.join(''), language: 'javascript', settings });
  expect(findings).toHaveLength(25);
  expect(notes).toMatchObject([{ line: 3 * 25 + 2, message: expect.stringContaining('too many errors') }]);
});
