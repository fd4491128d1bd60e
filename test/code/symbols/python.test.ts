import { test } from 'vitest';
import { expectFixes, expectSilenced } from './support';

test('scopes', () =>
  expectFixes(
    'a.py',
    `
def outer(first, *rest, limit: int = 3, **options):
    def inner():
        nonlocal total
        global shared
        shared = «totl→total» + «frist→first» + «limti→limit» + len(«rets→rest») + len(«optoins→options»)
    total = «latre→later»()
    squares = [«itme→item» for item in rest if (last := item)]
    items = «lats→last»
    with open("a") as stream, open("b") as (left, right):
        print(«strem→stream», «rihgt→right», «item→items», f"{«sqaures→squares»!r}")
    try:
        pass
    except «ValueErorr→ValueError» as error:
        «prnit→print»(«eror→error», lambda value: «valeu→value», sep=«Ture→True»)
    match first:
        case [head, *tail] | {"k": head, **tail} if «haed→head»:
            return «tial→tail»
        case «Poitn→Point»(x=across) as whole:
            return «acros→across», «whoel→whole»
    «retrun→return»

def later[Element](thing: «Elemnet→Element»):
    return «shraed→shared»

class Point:
    size = 1
    double = «szie→size» * 2
    def area(self, sizes):
        return «size→sizes»
`,
  ));

test('case style and swapped words', () =>
  expectFixes(
    'a.py',
    'def f(user_name, max_retry_count):\n    return «userName→user_name», «retry_max_count→max_retry_count»\n',
  ));

test('members of evident receivers', () =>
  expectFixes(
    'a.py',
    `
import os, collections as c
from pathlib import Path
from typing import List, Optional

class Base:
    def describe(self) -> str: ...

class Counter(Base):
    def __init__(self):
        self.count = 0
        self.seen = set()
    @classmethod
    def make(cls):
        return cls.«mkae→make»()
    def step(self, names: List[str], path: Optional[Path], anything):
        self.«cuont→count» += 1
        self.seen.«dicsard→discard»(names.«apend→append», path.«is_flie→is_file»(), anything.apend)
        return self.«descibe→describe»(), self.describe().«uper→upper»()

", ".«jion→join»(os.path.«exsits→exists»("a"), c.«OrderdDict→OrderedDict»(), Counter().«stpe→step»)
`,
  ));

test('imports, with the uses of a misspelt one', () =>
  expectFixes(
    'shop/cart.py',
    `
import «colections→collections»
import shop.«pricse→prices»
from . import «taxse→taxes»
from .prices import «calculate_totl→calculate_total», «Discuont→Discount» as Off
from .taxes import *
from os.«paht→path» import join

print(«colections→collections».deque, calculate_total(), «vat_rtae→vat_rate», «taxse→taxes»)
`,
    {
      'shop/__init__.py': '',
      'shop/prices.py': 'def calculate_total(): ...\nclass Discount: ...\n',
      'shop/taxes.py': 'vat_rate = 1\n',
    },
  ));

test.each([
  '⟦from helpers import *\n⟧def f(value):\n    return values\n',
  'class A⟦(Unseen)⟧:\n    def size(self):\n        return self.sizes\n',
  'class A:\n    def size(self):\n        return self.sizes\n⟦    def __getattr__(self, name): ...\n⟧',
  'class A:\n    def size(self):\n⟦        setattr(self, input(), 1)\n⟧        return self.sizes\n',
  'value = 1\n⟦globals().update(load())\n⟧print(values)\n',
  'items = []\n⟦items = load()\n⟧items.apend(1)\n',
  'def f(items: ⟦"Unseen" | ⟧str):\n    items.strp()\n',
  'value = 1\n⟦values = = 2\n⟧print(values)\n',
])('silent: %j', (text) => expectSilenced('a.py', text));

test('a name that lacks only its import, or a package that is installed elsewhere, is no slip', () =>
  expectFixes('a.py', 'import ujson, asgiref, httpx\ntimes = 1\nprint(time.time(), «tmies→times»)\n'));
