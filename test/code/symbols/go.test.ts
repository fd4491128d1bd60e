import { test } from 'vitest';
import { expectFixes, expectSilenced } from './support';

test('scopes, packages and members', () =>
  expectFixes(
    'shop/cart.go',
    `package shop

import (
	"fmt"
	"«strigns→strings»"
	"sync"
	web "net/http"
	"example.org/store/prices"
	"example.org/store/«taxse→taxes»"
	"gopkg.in/yaml.v3"
)

type Cart[Item any] struct {
	sync.Mutex
	items []«Itme→Item»
	owner *Customer
}

func (c *Cart[Item]) Total(request *web.«Reqeust→Request», yams any) (total int, err «eror→error») {
	c.«Lokc→Lock»()
	for index, item := range c.«itmes→items» {
		fmt.«Pritnln→Println»(«indxe→index», «iten→item», c.owner.«Nmae→Name», c.owner.«Gret→Greet»(), yaml.Marshal)
	}
	switch kind := yams.(type) {
	case int:
		«totla→total» = «knid→kind» + prices.«Discuont→Discount» + «defualtSize→defaultSize»
	}
	copy := Customer{«Naem→Name»: ""}
	return «lne→len»(copy.Name), «nli→nil»
}
`,
    {
      'go.mod': 'module example.org/store\n',
      'shop/customer.go': 'package shop\nconst defaultSize = 1\ntype Customer struct{ Name string }\n',
      'shop/greet.go': 'package shop\nfunc (c Customer) Greet() {}\n',
      'prices/prices.go': 'package prices\nvar Discount = 1\n',
      'taxes/taxes.go': 'package taxes\n',
    },
  ));

test('names of newer releases are known', () =>
  expectFixes(
    'a.go',
    'package a\nimport ("sync/atomic"; "slices")\nvar _, _ = atomic.AndInt32, slices.«Contians→Contains»\n',
  ));

test('programs that share a folder do not share names', () =>
  expectFixes('a.go', 'package main\nfunc main() { counter := 1; println(«conuter→counter») }\n', {
    'b.go': 'package main\nvar conuter = 1\nfunc main() {}\n',
  }));

test.each([
  'package a\n⟦import . "example.org/unseen"\n⟧func Value() { Values() }\n',
  'package a\ntype A struct { size int⟦; unseen.Base⟧ }\nfunc f(a A) int { return a.sizes }\n',
])('silent: %j', (text) => expectSilenced('a.go', text));
