import { expect, test } from 'vitest';
import { check } from '../../support/checking';
import { expectRepaired, findingsIn } from './support';

const panel = (body) => `export function Panel({ items }) {\n  return (\n${body}\n  );\n}\n\nexport const last = 1;\n`;

test.each([
  '    <div>\n      <h2>Title</⟦h3|h2⟧>\n    </div>',
  '    <⟦dvi|div⟧>\n      <h2>Title</h2>\n    </div>',
  '    <p><b><i>Hello</⟦b|i⟧></⟦i|b⟧></p>',
  '    <form>\n      <input type="text"⟦| /⟧>\n    </form>',
  '    <div>\n      <Avatar user={items[0]}⟦| /⟧>\n      <p>Hi</p>\n    </div>',
  '    <ul>\n      <li>One⟦|</li>⟧\n      <li>Two</li>\n    </ul>',
  '    <div>\n      <div>\n        <p>One</p>⟦|\n      </div>⟧\n      <p>Two</p>\n    </div>',
  '    <div>\n      <p>One</p>⟦|\n    </div>⟧',
  '    <>\n      <p>One</p>⟦|\n    </>⟧',
  '    <>\n      <p>One</p>\n    </⟦div|⟧>',
  '    <div>\n      <p>One<⟦|/⟧p>\n    </div>',
  '    <div>\n      <p>One</p>\n⟦      </span>\n|⟧    </div>',
  '    <div>\n⟦|      <ul>\n⟧        <li>One</li>\n      </ul>\n    </div>',
  '    <ul>\n      {items.map((item) => <li key={item}>{item}⟦|</li>⟧)}\n    </ul>',
  '    <div>\n      <p>One <b>two⟦|</b>⟧</p>\n    </div>',
  '    <div className="a"⟦|>⟧\n      <p>One</p>\n    </div>',
  '    <div>\n      <p>One</p⟦|>⟧\n    </div>',
  '    <Menu.List>\n      <p>One</p>\n    </Menu.⟦Lsit|List⟧>',
])('JSX tags: %s', async (body) => {
  await expectRepaired('typescriptreact', panel(body));
  await expectRepaired('javascript', panel(body).replaceAll('\n', '\r\n'));
});

const cMain = (body) => `#include <stdio.h>\n\nint main(void) {\n    int i, n = 3;\n    ${body}\n    return 0;\n}\n`;
const cppMain = (body) => `#include <iostream>\n\nint main() {\n  ${body}\n}\n`;
const goFunction = (body) => `package a\n\nfunc f(n int) {\n\t${body}\n}\n`;
const rustMain = (body) => `fn main() {\n    ${body}\n}\n`;

test.each([
  ['cpp', cppMain('std⟦:|::⟧cout << 1;')],
  ['cpp', cppMain('std::cout << std⟦:|::⟧endl;')],
  ['cpp', cppMain('std::cout ⟦>>|<<⟧ "a" ⟦>>|<<⟧ 1;')],
  ['c', `#include <stdio.h⟦|>⟧\nint n;\n`],
  ['rust', rustMain('println⟦|!⟧("hello");')],
  ['rust', rustMain('let v = vec⟦|!⟧[1, 2];')],
  ['rust', rustMain('let map = HashMap⟦.|::⟧new();')],
  ['rust', rustMain('let input = std⟦.|::⟧io⟦.|::⟧stdin();')],
  ['go', goFunction('if n < 0 {\n\t\tn++\n\t}⟦\n\t| ⟧else {\n\t\tn--\n\t}')],
  ['go', goFunction('if n < 0 {\n\t\tn++\n\t}⟦\n\t| ⟧else if n > 1 {\n\t\tn--\n\t}')],
  ['go', goFunction('if n < 0⟦\n\t| ⟧{\n\t\tn++\n\t}')],
  ['go', 'package a\n\nfunc f()⟦\n| ⟧{\n}\n'],
  ['go', goFunction('build()⟦\n\t\t.|.\n\t\t⟧Run()')],
  ['javascript', 'if (a) {\n  b();\n}⟦;|⟧ else {\n  c();\n}\n'],
  ['java', 'class A {\n  void f() {\n    if (a) {\n      b();\n    }⟦;|⟧ else {\n      c();\n    }\n  }\n}\n'],
])('slips that tree-sitter accepts: %s %s', expectRepaired);

test.each([
  ['javascript', 'const greeting = `Hello, ${name}⟦|`⟧;\nconsole.log(greeting);\n'],
  ['javascript', 'const greeting = `Hello there⟦|`⟧;\nconsole.log(`${greeting}!`);\n'],
  ['typescript', 'function f(id: string) {\n  return fetch(`/users/${id}/posts⟦|`⟧);\n}\n'],
  ['typescript', 'const greeting = ⟦|`⟧Hello, ${name}`;\n'],
  ['javascript', 'const page = `\n  <p>${text}</p>\n⟦|`⟧;\nshow(page);\n'],
  ['javascript', 'const city = ⟦|"⟧Paris, France";\n'],
  ['python', 'print(⟦|"⟧Hello, world!")\n'],
  ['python', 'if a ⟦&&|and⟧ b:\n    pass\n'],
  ['python', 'for ⟦each |⟧item in items:\n    pass\n'],
  ['python', 'ok = x > 0 ⟦&&|and⟧ x < 9\n'],
  ['python', 'while (left ⟦&&|and⟧ right):\n    pass\n'],
  ['json', '{"city": ⟦|"⟧Paris, France", "n": 3}\n'],
  ['json', '{\n  "url": ⟦|"⟧https://example.org/a",\n  "n": 3\n}\n'],
  ['json', '{\n  ⟦|"⟧first name": "Ada"\n}\n'],
  ['json', '{"item": "12⟦|\\⟧" pizza", "n": 2}\n'],
  ['json', '{"body": "<p class=⟦|\\⟧"lead⟦|\\⟧" id=⟦|\\⟧"top⟦|\\⟧">Hello</p>"}\n'],
  ['json', '{"quote": "He said ⟦|\\⟧"no, thanks⟦|\\⟧" and left"}\n'],
  ['java', 'class A {\n  String s = "<a href=⟦|\\⟧"x⟦|\\⟧" id=⟦|\\⟧"top⟦|\\⟧">";\n}\n'],
])('the first fix keeps what was written: %s %s', expectRepaired);

test.each([
  [
    'c',
    cMain(
      'for (i = 0; i < n; ++i) {\n        if (i) {\n            n--;\n        }⟦|\n    }⟧\n\n    /* Then this. */\n    n++;',
    ),
  ],
  [
    'java',
    'class A {\n  int f() {\n    for (int n : all) {\n      if (n > 0) {\n        sum += n;⟦|\n      }⟧\n    }\n    return sum;\n  }\n\n  void g() {\n    h();\n  }\n}\n',
  ],
  ['typescript', 'function f(n: number) {\n  if (n) {\n    g();⟦|\n  }⟧\n  return n;\n}\n\nf(1);\n'],
  ['javascript', 'if (n) {\n  g();\n⟦|} ⟧else {\n  h();\n}\n'],
  ['go', goFunction('for n > 0 {\n\t\tn--⟦|\n\t}⟧\n\tprintln(n)')],
  ['rust', rustMain('for n in 0..3 {\n        if n > 1 {\n            g(n);⟦|\n        }⟧\n    }\n    g(1);')],
])('a missing brace goes where the indentation says: %s %s', expectRepaired);

test.each([
  cMain('if ⟦|(⟧n % 2 == 0⟦|)⟧ {\n        n++;\n    }'),
  cMain('if ⟦|(⟧(n < 1) && (i < 1)⟦|)⟧ {\n        n++;\n    }'),
  cMain('for (i = 0⟦,|;⟧ i < n⟦,|;⟧ i++) n--;'),
  cMain('printf("%d⟦"\\n|\\n"⟧, n);'),
  cMain('printf("%d⟦,"|",⟧n);'),
  cMain("putchar(n, ⟦*|'*'⟧);"),
])('one mistake in two tokens: %s', (marked) => expectRepaired('c', marked));

test.each([
  ['python', 'try:\n    pass\nexcept ValueError, TypeError:\n    pass\n'],
  ['python', 'from socket import timeout\ntry:\n    pass\nexcept OSError, timeout:\n    pass\n'],
  ['python', 'try:\n    pass\nexcept* A, B:\n    print(t"{a!r}")\n'],
  ['typescript', 'const rows = sql<Row[]>`select 1`;\nconst Box = styled.div<{ on: boolean }>`top: 0`;\n'],
  ['typescript', 'type Rows = import("db").Row<string>[];\ntype Key = keyof import("db").Row["id"];\n'],
  [
    'typescript',
    'abstract class A {\n  static accessor n = 0;\n  override accessor m = 1;\n  abstract override f(): void;\n}\n',
  ],
  ['typescript', 'for (await using a of b) {}\nusing c: D = e();\nimport defer * as charts from "charts";\n'],
  [
    'javascript',
    'import source wasm from "a.wasm";\nimport defer * as b from "b";\nclass A { static accessor n = 0 }\n',
  ],
  [
    'c',
    'enum shade : unsigned char { LIGHT [[deprecated]], DARK };\nenum : long { BIG };\nstruct [[nodiscard]] s { static_assert(1); int n; };\n',
  ],
  [
    'c',
    'void f(void) {\n  auto n = 1;\n  typeof_unqual(const int) m = (static int){1};\n  unsigned _BitInt(7) b = 1uwb;\nend:\n}\n',
  ],
  ['c', 'struct s {\n  z_const unsigned char *next;\n};\n'],
  ['cpp', cppMain('goto done;\ndone:return 0;')],
  ['rust', 'struct Unit;\nfn print(_: &str) {}\nfn main() {\n    print("a");\n    Unit.new();\n}\n'],
  ['go', goFunction('n++\n\t{\n\t\tn--\n\t}\n\tfor\n\t{\n\t}')],
  ['typescriptreact', 'const a = <div>\n<div>\n    </div>\n      </div>;\nconst b = <A.B<string> c="</p>"></A.B>;\n'],
])('valid code is silent: %s %s', async (language, text) => expect(await findingsIn(text, language)).toEqual([]));

test.each([
  ['typescript', 'const a = 1;\n', 'const b = 2;\n', 'const b = (3;\n'],
  ['python', 'a = 1\n', '# The frist one.\nb = 2\n', 'b = 3\n'],
  ['json', '{\n', '"a": 1}\n', '"a": 2}\n'],
  ['yaml', 'a: 1\n', 'b: 2\n', 'b: 3\n'],
])('a merge conflict is one finding without a fix: %s', async (language, before, ours, theirs) => {
  const text = `${before}<<<<<<< HEAD\n${ours}||||||| base\n=======\n${theirs}>>>>>>> topic\n`;
  for (const saved of [text, text.replaceAll('\n', '\r\n'), text.replaceAll('\n', ' \n')]) {
    expect((await check(saved, language)).findings).toMatchObject([{ rule: 'syntax/conflict', line: 2, fixes: [] }]);
  }
});

test('errors beside a conflict are still mended, and markers in a string are no conflict', async () => {
  const conflict = '<<<<<<< HEAD\nb = 2\n=======\nb = 3\n>>>>>>> topic\n';
  const rules = async (text) => (await findingsIn(text, 'python')).map(({ rule }) => rule);
  expect(await rules(`${conflict}\nprint(b\n`)).toEqual(['syntax/conflict', 'syntax/missing']);
  expect(await rules(`sample = """\n${conflict}"""\n`)).toEqual([]);
});

test('a comment in JSON is a hint, unless its reader is known to refuse it', async () => {
  const severities = async (path) =>
    (await findingsIn('{\n  // Why.\n  "a": 1\n}\n', 'json', path)).map(({ severity }) => severity);
  expect(await severities('/a/data.json')).toEqual(['hint']);
  expect(await severities('/a/package.json')).toEqual(['error']);
});
