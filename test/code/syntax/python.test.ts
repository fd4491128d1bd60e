import { describe, expect, test } from 'vitest';
import { repaired, syntaxProblems } from '../../support/syntax';

describe('valid code is silent', () => {
  test.each([
    '',
    '# Only a comment.',
    'type Pair[T: int = int, *Ts, **P] = tuple[T, T]',
    'match p:\n    case (a, *_) | {"k": a, **r} if (n := a) > 0:\n        pass\n    case P(x, y=-1 + 2j) as q:\n        pass',
    'match = case = type = print\nmatch(x)\ntype(x).y = 1',
    'f"{n!r:>{w}} {p["k"]} {{x}} {y=} {f\'{z:%H:%M}\'} \\N{DASH}" "tail"',
    'f"""{\n    x  # why\n}"""',
    'async def f(a, /, b=1, *c: *T, d, **e) -> None:\n\tasync with (g() as h, i):\n\t\treturn [j async for j in await h]',
    'try:\n    pass\nexcept* (A, B) as e:\n    raise C from e\nfinally:\n    del a[0], (b.c)',
    'x = 1 + \\\n  2; y = (\n0,\n      1)\n\f\nif x: pass\n  # Odd comment.\nelse: pass',
    '[a, *b], c.d = e[1:2, ::3, *f] = lambda x=1, *, y: (yield)',
    'x = 1_000 + 0x_f + 0o7 + 1e-3j + .5 + 00 if 1else rb"\\x" b"y"',
    'größe = "😀"\r\nif größe:\r    pass\r',
    '@a.b(c)\nclass D[T](E, metaclass=F): ...',
  ])('%j', (text) => expect(syntaxProblems('python', text)).toEqual([]));
});

describe('what Python refuses is flagged', () => {
  test.each([
    'f() = 1',
    'a + 1 += 2',
    'f(a=1, b)',
    'f(**a, *b)',
    'f(x for x in y, 1)',
    'def f(*): pass',
    'a, b: int',
    'x := 1',
    'x = b"a" "b"',
    'x = b"é"',
    'x = f"{}"',
    'x = f"{a!z}"',
    'x = 1__0',
    'from a import b,',
    'if x:\n\ty = 1\n        z = 2',
    'try:\n    pass\nelse:\n    pass',
    'x = 1 \\',
  ])('%j', (text) => expect(syntaxProblems('python', text)).not.toEqual([]));
});

describe('the first fixes', () => {
  test.each([
    ['def area(r)\n    return 3.14 * r * r\n', 'def area(r):\n    return 3.14 * r * r\n'],
    ['print(len(input())  # Why.\nx = 1\n', 'print(len(input()))  # Why.\nx = 1\n'],
    ['x = f(\n    1,\n    2,\n\ndef g():\n    pass\n', 'x = f(\n    1,\n    2,\n)\n\ndef g():\n    pass\n'],
    ['x = (1 + 2\ny = 3', 'x = (1 + 2)\ny = 3'],
    ['try:\n    f()\ny = 1\n', 'try:\n    f()\nexcept Exception:\n    raise\ny = 1\n'],
    ['b = [3 1 1 2]', 'b = [3, 1, 1, 2]'],
    ['if x = 1:\n    pass\n', 'if x == 1:\n    pass\n'],
    ['def f(x):\n    reutrn x\n', 'def f(x):\n    return x\n'],
    ['function main():\n    pass\n', 'def main():\n    pass\n'],
    ['fucntion main():\n    pass\n', 'def main():\n    pass\n'],
    ['if a && b:\n    pass\nelse if c:\n    x++\n', 'if a and b:\n    pass\nelif c:\n    x += 1\n'],
    ['x = a > 1 ? b : c', 'x = b if a > 1 else c'],
    ['import sqrt from math', 'from math import sqrt'],
    ['// Why.\nx = 1 // 2\n', '# Why.\nx = 1 // 2\n'],
    ['print "a", b\nprint c,\n', 'print("a", b)\nprint(c, end=\' \')\n'],
    ['try:\n    f()\nexcept E, e:\n    raise F, "no"\n', 'try:\n    f()\nexcept E as e:\n    raise F("no")\n'],
    ['os.chmod(p, 0755)', 'os.chmod(p, 0o755)'],
    ['>>> def f(x):\n...     return x\n>>> f(1)\n', 'def f(x):\n    return x\nf(1)\n'],
    ['print("hello)\n', 'print("hello")\n'],
    ["s = 'it's fine'\n", "s = 'it\\'s fine'\n"],
    ['print(“hi”, ‘it’)\n', 'print("hi", \'it\')\n'],
    ['p = "C:\\Users\\me"\n', 'p = r"C:\\Users\\me"\n'],
    ['print(f"{x")\n', 'print(f"{x}")\n'],
    ['print(f"{add(1, 2)")\n', 'print(f"{add(1, 2)}")\n'],
    ['print(f"{len(x} left")\n', 'print(f"{len(x)} left")\n'],
    ['def f():\n    """Why.\n    return 1\n', 'def f():\n    """Why."""\n    return 1\n'],
    ['def f(a=1, b):\n    pass\n', 'def f(a=1, b=None):\n    pass\n'],
    ['x = 1 +\n    2\n', 'x = 1 + \\\n    2\n'],
    ['x = 1 + \\ \n    2\n', 'x = 1 + \\\n    2\n'],
    ['if x:\n\u00a0\u00a0y =\u00a01\n', 'if x:\n  y = 1\n'],
    ['for i in range(3):\nprint(i)\n', 'for i in range(3):\n    print(i)\n'],
    ['if a:\n\tb()\nif c:\nd()\n', 'if a:\n\tb()\nif c:\n\td()\n'],
    ['x = 1\n    y = 2\n    z = 3\n', 'x = 1\ny = 2\nz = 3\n'],
    ['def f():\r\n', 'def f():\r\n    pass\r\n'],
    ['def f(from):\n    return g(from)\n', 'def f(from_):\n    return g(from_)\n'],
  ])('%j', (broken, fixed) => expect(repaired('python', broken)).toBe(fixed));
});

test('each mistake is a finding of its own, at the place of its edit', () => {
  const text = 'def a(x)\n    retrun x\n\n\ndef b(y):\n    return [y, 1\n';
  const findings = syntaxProblems('python', text).map(({ rule, start, end, fixes }) => [
    rule,
    text.slice(start, end),
    fixes[0].title,
  ]);
  expect(findings).toEqual([
    ['syntax/missing', ')', "Insert ':'"],
    ['syntax/keyword', 'retrun', "Replace 'retrun' with 'return'"],
    ['syntax/missing', '1', "Insert ']'"],
  ]);
});

test('a bracket that could close in several places has a fix for each, and none is safe', () => {
  const [{ fixes }] = syntaxProblems('python', 'y = f(g(a, b)\n');
  expect(fixes.length).toBeGreaterThan(2);
  expect(new Set(fixes.map(({ title }) => title)).size).toBe(fixes.length);
  expect(fixes.filter(({ safe }) => safe)).toEqual([]);
});

test('a colon that nothing else could stand for is safe', () => {
  expect(syntaxProblems('python', 'while x\n    pass\n')[0].fixes[0]).toMatchObject({
    title: "Insert ':'",
    safe: true,
  });
});
