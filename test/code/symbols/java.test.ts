import { test } from 'vitest';
import { expectFixes, expectSilenced } from './support';

test('scopes, packages and members', () =>
  expectFixes(
    'src/test/java/shop/Cart.java',
    `package shop;

import java.util.*;
import java.«nio.flie→nio.file».Path;
import shop.prices.«Discuont→Discount»;
import org.unseen.Thing;
import static java.lang.Math.«sqtr→sqrt»;

class Cart<Item> extends Base {
  enum Size { SMALL, LARGE }
  record Line(String label) {}
  private final List<«Itme→Item»> items = new «ArayList→ArrayList»<>();

  @«Overide→Override»
  int total(int[] prices, Size size, Object other, Line line, Thing thing) {
    for (int price : prices) «itmes→items».add(«prcie→price» + prices.«lenght→length»);
    items.«forEahc→forEach»(item -> System.out.«pritnln→println»(«iten→item»));
    if (other instanceof «Strnig→String» text) return «txet→text».length() + line.«lable→label»();
    switch (size) { case SMALL: return Size.«LAGRE→LARGE».ordinal(); }
    var builder = new StringBuilder();
    builder.append(1).«revrese→reverse»(thing.revrse());
    return new Runnable() { public void run() { «totla→total»(); } }.hashCode() + «ownerNmae→ownerName»().length();
  }
}
`,
    {
      'src/main/java/shop/Base.java': 'package shop;\nclass Base { String ownerName() { return ""; } }',
      'src/main/java/shop/prices/Discount.java': 'package shop.prices;\npublic class Discount {}',
    },
  ));

test('a misspelt base class', () =>
  expectFixes('A.java', 'class A<T> extends «Thraed→Thread» implements Comparable<T> {}'));

test('a wildcard import from another module of the build', () =>
  expectFixes(
    'app/src/main/java/app/A.java',
    'package app;\nimport core.*;\nclass A extends Base { int f(int width) { return «widht→width» + «szie→size»(); } }',
    { 'core/src/main/java/core/Base.java': 'package core;\npublic class Base { int size() { return 1; } }' },
  ));

test.each([
  'class A ⟦extends Unseen ⟧{ int f(int width) { return widths; } }',
  '⟦import static org.unseen.Values.*;\n⟧class A { int f(int width) { return widths; } }',
  '⟦import org.unseen.*;\n⟧class Order { Orders all; }',
  '⟦@Getter ⟧class A { int size; void setSize() { getSize(); } }',
])('silent: %j', (text) => expectSilenced('A.java', text));
