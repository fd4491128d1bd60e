import { expect, test } from 'vitest';
import { expectFixes, Project } from './support';

const PRICES = 'export const formatPrice = (n: number) => n.toFixed(2);\n';

test('path aliases, through the files that a tsconfig.json extends', () =>
  expectFixes(
    'src/app.ts',
    `import { «formatPirce→formatPrice» } from '@/lib/money';
import '@/lib/«moeny→money»';
import '#lib/«moeny→money».js';
import { formatPrice as format } from 'lib/«moeny→money»';
formatPrice(1);
`,
    {
      'tsconfig.json': '{ "extends": "./config/base", /* Comments are allowed. */ }',
      'config/base.json': '{ "compilerOptions": { "baseUrl": "../src", "paths": { "@/*": ["./*"] } } }',
      'package.json': '{ "imports": { "#lib/*": "./src/lib/*" } }',
      'src/lib/money.ts': PRICES,
    },
  ));

test('the packages of a workspace, which are not built', () =>
  expectFixes(
    'apps/web/a.ts',
    "import { «formatPirce→formatPrice» } from '@shop/money';\nimport '@shop/«moeny→money»';\n",
    {
      'pnpm-workspace.yaml': "packages:\n  - 'packages/*'\n",
      'package.json': '{}',
      'packages/money/package.json': '{ "name": "@shop/money", "main": "dist/index.js" }',
      'packages/money/src/index.ts': PRICES,
    },
  ));

test('the declarations of installed packages, whose scripts are left unread', async () => {
  const files = {
    'node_modules/shop/package.json': '{ "exports": { ".": { "types": "./a.d.ts" }, "./server": "./server.js" } }',
    'node_modules/shop/a.d.ts': 'export declare function createClient(options: { region: string }): { close(): void };',
    'node_modules/react/package.json': '{ "main": "index.js" }',
    'node_modules/react/index.js': 'exports.useStat = 1;',
    'node_modules/@types/react/index.d.ts': `export = React;
declare namespace React {
  function useState<S>(initial: S): [S, (next: S) => void];
  type Props<E> = { key?: string } & E;
  namespace JSX { interface IntrinsicElements { label: Props<{ className?: string }> } }
}`,
  };
  await expectFixes(
    'a.tsx',
    `import React from 'react';
import { «createCleint→createClient» } from 'shop';
import 'shop/«sevrer→server»';
const [client] = React.«useStaet→useState»(createClient);
export const a = <label «classname→className»="a" />;
`,
    files,
  );
  await expectFixes(
    'a.ts',
    "import { createClient } from 'shop';\ncreateClient({ «regoin→region»: '' }).«clsoe→close»();\n",
    files,
  );
  const project = new Project(files);
  await project.problems('a.ts', "import { useState } from 'react';\n");
  expect(project.reads).not.toContain('node_modules/react/index.js');
});

test('a project may add members to the types of a package', () => {
  const shop = { 'node_modules/shop/index.d.ts': 'export interface Request { users: string }' };
  const text = "import { Request } from 'shop';\nexport const f = (request: Request) => request.user;\n";
  return Promise.all([
    new Project(shop).problems('a.ts', text),
    new Project({ ...shop, 'b.d.ts': "declare module 'shop' { interface Request { user: string } }" }).problems(
      'a.ts',
      text,
    ),
  ]).then((problems) => expect(problems.map(({ length }) => length)).toEqual([1, 0]));
});

test.each(['{ "exports": 3, "workspaces": { "packages": 1 }, "imports": [], "extends": "./tsconfig" }', '[', 'null'])(
  'odd project files are passed over: %s',
  (odd) =>
    expectFixes('a.ts', "import a from 'shop';\nconst total = a;\n«totla→total»;\n", {
      'package.json': odd,
      'tsconfig.json': odd,
      'node_modules/shop/package.json': odd,
    }),
);

test("Python's virtual environment, with its stubs", () =>
  expectFixes(
    'app/main.py',
    `import shop.«clinet→client»
from shop import «conect→connect»
from fast import speed
speed(«facter→factor»=2)
shop.client.Client().«clsoe→close»()
`,
    {
      '.venv/lib/python3.12/site-packages/shop/__init__.py': 'from shop.client import connect\n',
      '.venv/lib/python3.12/site-packages/shop/client.py':
        'def connect(): ...\nclass Client:\n    def close(self): ...\n',
      '.venv/lib/python3.12/site-packages/fast-stubs/__init__.pyi': 'def speed(factor: int) -> None: ...\n',
    },
  ));

test('compile commands and installed headers', () =>
  expectFixes(
    'src/main.c',
    `#include "api.h"
#include <net/fetcher.h>
#include <net/options.h>
int main(void) { return «api_opne→api_open»(BUILD_NUMBERS) + «net_conect→net_connect»(«NET_TIMOUT→NET_TIMEOUT»); }
`,
    {
      'build/compile_commands.json': JSON.stringify([
        {
          directory: '/project/build',
          file: '../src/main.c',
          command: 'cc -I "../ignored/my api" -DBUILD_NUMBERS=3 -c',
        },
      ]),
      'ignored/my api/api.h': 'int api_open(int);\n#define BUILD_NUMBER 1\n',
      'ignored/include/net/fetcher.h': 'NET_API net_code net_connect(int);\n',
      'ignored/include/net/options.h': '#define OPTION(name, value) name = value\nenum { OPTION(NET_TIMEOUT, 1) };\n',
    },
  ));

test('names that macros paste together', () =>
  expectFixes(
    'a.c',
    `#define APP__EBUSY (-16)
#define APP__EINVAL (-22)
#define APP_ERRORS(X) X(EBUSY) X(EINVAL)
#define X(code) APP_ ## code = APP__ ## code,
#define JOIN(a, b) a ## b
#define GETTER(name) int get_##name##_size(void);
enum app_error { APP_ERRORS(X) APP_LAST };
GETTER(page)
int get_pages_size;
int check(int n) { return n < get_page_size() ? APP_EINVAL : «APP_EBSUY→APP_EBUSY»; }
`,
  ));

test('Go modules in the cache, and those that a replacement names', () =>
  expectFixes(
    'a.go',
    'package a\nimport (\n"example.org/Shop/cart"\n"example.org/tax"\n)\nvar _ = cart.Cart{«Totla→Total»: tax.«Raet→Rate»}\n',
    {
      'go.mod': 'module app\nrequire (\n\texample.org/Shop v1.2.0\n)\nreplace example.org/tax => ./tax\n',
      'ignored/go/example.org/!shop@v1.2.0/cart/cart.go': 'package cart\ntype Cart struct{ Total int }\n',
      'tax/tax.go': 'package tax\nconst Rate = 1\n',
    },
  ));

test('crates: declared, in the workspace, and downloaded', () =>
  expectFixes(
    'app/src/lib.rs',
    'use std::time;\nmod tests {\n  use std::time;\n  fn f() { mime::«TEXT_PALIN→TEXT_PLAIN»; tax_rules::«raet→rate»(); «tax_ruels→tax_rules»::rate(); }\n}\n',
    {
      'Cargo.toml': '[workspace.dependencies]\ntax-rules = { path = "tax" }\n',
      'Cargo.lock': '[[package]]\nname = "mime"\nversion = "0.3.1"\n',
      'app/Cargo.toml':
        '[dependencies]\ntax-rules.workspace = true\n[target."cfg(unix)".dev-dependencies]\nmime = "0.3"\n',
      'tax/src/lib.rs': 'pub fn rate() {}\n',
      'ignored/cargo/registry/src/index/mime-0.3.1/src/lib.rs': 'pub const TEXT_PLAIN: u8 = 1;\n',
    },
  ));

test('without a manifest, an unknown crate is no typo', async () => {
  const text = 'use std::time;\nfn f() { mime::parse(); }\n';
  expect(await new Project().problems('lib.rs', text)).toEqual([]);
  expect(await new Project({ 'Cargo.toml': '' }).fixed('lib.rs', text)).toContain('time::parse');
});

test.each([
  ['a.ts', "import { «createCleint→createClient» } from 'shop';\ncreateClient();\n"],
  ['a.ts', "import { createClient } from 'shop';\n«createCleint→createClient»();\n«createCleint→createClient»();\n"],
  ['a.ts', "import { «zorbFlx→zorbFlux» } from 'shop';\nzorbFlux();\nzorbFlux();\n"],
  ['a.py', 'from shop import «create_cleint→create_client»\ncreate_client()\n'],
  ['a.py', 'import «reqeusts→requests»\nrequests.get()\n'],
  ['A.java', 'import org.shop.«Cleint→Client»;\nclass A { Client client; }\n'],
  ['lib.rs', 'use shop::«Cleint→Client»;\nfn f(_: Client) {}\n'],
])('of an import that cannot be read and its use, the misspelt one is mended: %s', (name, text) =>
  expectFixes(name, text),
);
