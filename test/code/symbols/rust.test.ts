import { expect, test } from 'vitest';
import { expectFixes, expectSilenced, Project } from './support';

test('scopes, patterns and members', () =>
  expectFixes(
    'src/lib.rs',
    `
enum Shape { Circle { radius: f64 }, Square(f64) }
struct Store<Item> { items: Vec<«Itme→Item»>, label: String }
impl<Item> Store<Item> {
    fn new(label: String) -> Self { Store { «itmes→items»: Vec::«nwe→new»(), «lable→label» } }
    fn add(&mut self, item: Item) { self.items.«psuh→push»(item); self.«lable→label».len(); }
}
fn area(shape: &Shape, maybe: Option<u8>) -> f64 {
    let text = String::new();
    let text = text.«is_emtpy→is_empty»();
    Store::new(format!("{}", «txet→text»)).«addd→add»(|step| «setp→step»);
    if let «Smoe→Some»(inner) = maybe { println!("{}", «iner→inner»); «pritnln→println»!(); }
    match shape {
        Shape::Circle { radius } if «raduis→radius» > &0.0 => 1.0,
        Shape::«Sqaure→Square»(side) => «sdie→side» * side,
        _ => 0.0,
    }
}
mod tests {
    use super::*;
    fn check() { «aera→area»(); }
}
`,
  ));

test('nested imports', () =>
  expectFixes('a.rs', 'use std::collections::{«HashMpa→HashMap», hash_map::{self, «Entyr→Entry»}};'));

test('modules and crates', () =>
  expectFixes(
    'src/shop/cart.rs',
    'use crate::«prcies→prices»::total;\nuse crate::prices::«Discuont→Discount»;\nuse super::«checkuot→checkout»;\nuse «serde_jsno→serde_json»::Value;\nuse serde::Serialize;\nmod serve {}\n',
    {
      'Cargo.toml': '[package]\nname = "shop"\n[dependencies]\nserde-json = "1"\nserde = "1"\n',
      'src/lib.rs': 'mod prices;\nmod shop;',
      'src/prices.rs': 'pub struct Discount;\npub fn total() {}',
      'src/shop/mod.rs': 'mod cart;\nfn checkout() {}',
    },
  ));

test.each([
  '⟦use unseen::*;\n⟧fn value() { values(); }',
  '⟦declare_things!();\n⟧fn value() { values(); }',
  'struct A { size: u8 }\n⟦impl std::ops::Deref for A {}\n⟧fn f(a: A) { a.sizes; }',
  '⟦use unseen::ListExt;\n⟧fn f(list: Vec<u8>) { list.pushd(); }',
  'fn f(value: u8) { ⟦bind!(values);⟧ values; }',
  '⟦trait Extra { fn pushd(&self); }\n⟧fn f(list: Vec<u8>) { list.pushd(); }',
])('silent: %j', (text) => expectSilenced('src/lib.rs', text));

test('a method of a trait that is imported, or that other files call', async () => {
  const text = 'fn f(bytes: &[u8]) { bytes.pfirst(); }\n';
  const count = async (prefix, others) => (await new Project(others).problems('src/lib.rs', prefix + text)).length;
  const manifest = '[package]\nname = "a"\n[dependencies]\nscroll = { path = "ignored/scroll" }\n';
  const crate = {
    'Cargo.toml': manifest,
    'ignored/scroll/Cargo.toml': '',
    'ignored/scroll/src/lib.rs': 'pub trait Pread { fn pfirst(&self); }',
  };
  expect(await count('', crate)).toBe(1);
  expect(await count('use scroll::Pread;\n', crate)).toBe(0);
  expect(await count('', { 'src/a.rs': text })).toBe(1);
  expect(await count('', { 'src/a.rs': text, 'src/b.rs': text })).toBe(0);
});
