import { expect, test } from 'vitest';
import { expectFixes, expectSilenced, Project } from './support';

test('TypeScript: loops, callbacks, patterns and results', () =>
  expectFixes(
    'a.ts',
    `interface User { email: string; friends: User[]; home?: { street: string } | null }
class Box<T> { constructor(readonly content: T) {} open(): Promise<T> { throw this; } }
class Crate extends Box<User> {}
declare function first<T>(items: readonly T[]): T | undefined;
declare function each(visit: (user: User, index: number) => void): void;
export async function show(users: User[], byId: Map<string, User>, crate: Crate, all: Record<string, User>) {
  for (const user of users) console.log(user.«emial→email», user.home?.«stret→street»);
  users.filter((user) => user.«emial→email»).map((user) => user.home).forEach((home) => home.«stret→street»);
  for (const [id, { «emial→email», friends: [friend] }] of byId) console.log(id.«lenght→length», email, friend.«hoem→home»);
  each(({ friends }) => friends[0].«emial→email»);
  first(users).«emial→email»;
  (await crate.open()).«frends→friends»;
  Object.values(all).some((user) => user.«emial→email»);
  return new Map<string, User>().get('a').«emial→email»;
}
`,
  ));

test('TypeScript: keys and props', () =>
  expectFixes(
    'a.tsx',
    `type Options = { retries: number; backoff?: { factor: number } } & { onRetry?(reason: Error): void };
declare function load(url: string, options?: Partial<Options>): void;
class Client { constructor(options: Options) {} }
const retires = 3;
load('a', { «retires→retries»: 2, backoff: { «facter→factor»: 2 }, «onRetyr→onRetry»() {} });
load('a', { «retires→retries: retires», onRetry: (reason) => reason.«mesage→message» });
new Client({ «retires→retries»: 1 });
const list: Options[] = [{ «retires→retries»: 1 }];
const made = async (): Promise<Options> => ({ «retires→retries»: 1 });
function make(): Options { return { «retires→retries»: 1 }; }
fetch('a', { «metod→method»: 'POST' });
const free: Record<string, number> = { lenght: 1 };
function Badge(props: { label: string; keys: string }) { return <form>{props.label}</form>; }
const Card: React.FC<{ title: string }> = ({ «titel→title» }) => <Badge key="1" «lable→label»={«titel→title»} />;
export const from = <Card «titel→title»="a" data-titl="b"></Card>;
`,
  ));

test('the keys of a long literal are checked too', () =>
  expectFixes(
    'a.ts',
    `export const rows: { label: string }[] = [\n${"  { label: 'a row of the table' },\n".repeat(120)}  { «lable→label»: 'b' },\n];\n`,
  ));

test('JavaScript: the props that a component takes apart', () =>
  expectSilenced('a.jsx', 'function Badge({ label⟦, ...rest⟧ }) {}\nexport const a = <Badge lable="new" />;\n'));

test('Python: keywords, keys, loops and results', () =>
  expectFixes(
    'a.py',
    `from dataclasses import dataclass
from typing import Generic, Optional, TypedDict, TypeVar
T = TypeVar("T")
@dataclass
class Part:
    weight: int
    def scaled(self, factor=1) -> "Part": ...
class Shelf(Generic[T]):
    def __init__(self, height: int): ...
    def take(self) -> Optional[T]: ...
class Row(TypedDict):
    title: str
def fetch(url, retries=3): ...
async def total(parts: list[Part], named: dict[str, Part], shelf: Shelf[Part], row: Row):
    fetch("a", «retires→retries»=2)
    Part(«wieght→weight»=1).scaled(«facter→factor»=2).«wieght→weight»
    Shelf(«hieght→height»=2)
    open("a", «encodng→encoding»="utf8")
    for index, part in enumerate(parts):
        print(part.«wieght→weight», parts[0].«wieght→weight», shelf.take().«wieght→weight»)
    other: Row = {"«titel→title»": row["«titel→title»"], **row}
    sorted(parts, key=lambda each: each.«wieght→weight»)
    return [(name.«strp→strip»(), value.«wieght→weight») for name, value in named.items()], named.«valeus→values»(), named["itmes"]
`,
  ));

test('Python: a function that takes any keyword', () =>
  expectSilenced('a.py', 'def fetch(create=3⟦, **options⟧): ...\nfetch(created=2)\n'));

test('Go: ranges, indexes and elided literals', () =>
  expectFixes(
    'a.go',
    `package a
type Part struct{ Weight int }
type Parts []*Part
type Box[T any] struct{ Content T }
func total(parts Parts, named map[string]Part, queue chan Part, box Box[Part]) {
	for _, part := range parts {
		println(part.«Wieght→Weight», named["a"].«Wieght→Weight», (<-queue).«Wieght→Weight», box.Content.«Wieght→Weight»)
	}
	_ = []Part{{«Wieght→Weight»: 1}}
	_ = map[string]Part{"a": {«Wieght→Weight»: 1}}
}
`,
  ));

test('Rust: patterns, closures, pointers and literals', () =>
  expectFixes(
    'lib.rs',
    `struct Part { weight: u32 }
struct Wrapper(Part);
enum Shape { Circle { radius: u32 }, Made(Part) }
fn load() -> std::io::Result<Box<Part>> { todo!() }
fn total(parts: &[Part], maybe: Option<Part>, shape: Shape, wrapper: Wrapper) -> std::io::Result<u32> {
    for (index, part) in parts.iter().enumerate() { part.«wieght→weight»; }
    parts.iter().map(|part| part.«wieght→weight»);
    if let Some(part) = &maybe { part.«wieght→weight»; }
    match shape {
        Shape::Circle { «raduis→radius» } => radius,
        Shape::Made(part) => part.«wieght→weight»,
    };
    Shape::Circle { «raduis→radius»: wrapper.0.«wieght→weight» };
    Part { «wieght→weight»: 1 };
    Ok(load()?.«wieght→weight»)
}
`,
  ));

test('Java: lambdas, generics and the keys of annotations', () =>
  expectFixes(
    'A.java',
    `import java.util.*;
@interface Retry { int attempts(); }
interface Visitor { void visit(Part part); }
class Part { int weight() { return 1; } }
class A {
  void walk(Visitor visitor) {}
  @Retry(«atempts→attempts» = 2)
  void total(List<Part> parts, Map<String, Part> named, Part[] array) {
    for (var entry : named.entrySet()) entry.getValue().«wieght→weight»();
    parts.stream().filter(part -> part.«wieght→weight»() > 0).findFirst().get().«wieght→weight»();
    walk(part -> part.«wieght→weight»());
    array[0].«wieght→weight»();
  }
}
`,
  ));

test('C and C++: designators, containers and smart pointers', async () => {
  await expectFixes(
    'a.c',
    'struct part { int weight; };\nstruct part one = { .«wieght→weight» = 1 }, all[] = { { .«wieght→weight» = 2 } };\n',
  );
  await expectFixes(
    'a.cpp',
    `#include <memory>
#include <vector>
struct Part { int weight; };
int total(std::vector<Part> parts, std::unique_ptr<Part> one) {
  for (const auto& part : parts) return part.«wieght→weight» + parts[0].«wieght→weight» + one->«wieght→weight»;
}
`,
  );
});

test('types that never bottom out are unknown', async () => {
  const text = `type A<T> = B<T[]> | B<T>; type B<T> = A<T[]> | A<T>; class C<T> extends C<C<T>> {}
export function f(a: A<string>, c: C<string>) { const loop = loop.next(); return [a.lenght, c.nxet, loop.nxet]; }`;
  expect(await new Project().problems('a.ts', text)).toEqual([]);
});

test('a member that is assigned with a slip is mended there, and not where it is read', () =>
  expectFixes(
    'a.py',
    'class Shop:\n    def __init__(self):\n        self.«cleint→client» = 1\n    def use(self):\n        return self.client\n',
  ));

test('beside a base that cannot be read, only a misspelling is questioned', () =>
  expectFixes(
    'a.py',
    'from shop import Base\nclass Shop(Base):\n    def client(self): ...\n    def create(self):\n        return self.«cleint→client»(), self.created\n',
  ));

test('TypeScript: the type of a value, and the values of && and =', () =>
  expectFixes(
    'a.ts',
    `const defaults = { retries: 1 };
export function f(given: typeof defaults, ready: boolean, kept) {
  return [given.«retires→retries», (ready && defaults).«rerties→retries», (kept = defaults).«retreis→retries»];
}
`,
  ));

test('a misspelt member of a receiver whose type is unknown', () =>
  expectFixes('a.py', 'def f(a, b):\n    return a.timeout + b.«timeuot→timeout» + a.stat + b.fstat\n'));

test.each([
  'def f(a, b):\n    return a.timeout + b.timeuot⟦ + a.timeuot⟧\n',
  'def f(a, b):\n    return a.timeout + b.timeuot⟦  # "timeuot" is the name in the protocol⟧\n',
])('silent on a member that is written twice: %j', (text) => expectSilenced('a.py', text));

test('silent on a member that another file of the project writes', async () => {
  const project = new Project({ 'b.py': 'def g(a):\n    return getattr(a, "timeuot")\n' });
  expect(await project.problems('a.py', 'def f(a, b):\n    return a.timeout + b.timeuot\n')).toEqual([]);
});

test('TypeScript: an imported generic class that shares its name with a namespace', () =>
  expectFixes(
    'a.ts',
    "import { Signal } from './signal';\nnew Signal<{ older: number }>().emit({ «oler→older»: 1 });\n",
    {
      'signal.ts': 'export class Signal<T> { emit(value: T) {} }\nexport namespace Signal { export const all = []; }\n',
    },
  ));

test('a misspelt variable, beside a wildcard import that cannot be read', () =>
  expectFixes('a.py', 'from unseen import *\ndef f(timeout):\n    return «timeut→timeout» + client\n'));

test('TypeScript: a key in quotes is declared', async () => {
  const text =
    "interface A { 'change:*': 1; 'changes': 2; changed: 3 }\nexport type B = A['change:*'] | A['changes'];\n";
  expect(await new Project().problems('a.ts', text)).toEqual([]);
});
