import { nearbyWords, WordGraph } from '../../../automata';
import { append, type Work } from '../../../core';
import { fold, MAX_EDITS, Typo } from '../suggestion/typo';

/** A graph cannot grow, so new names wait in a list. Past this length, scanning it would slow each search. */
const MAX_WAITING = 200;

/** The names with one first letter. Rebuilding one is quick, and walking all costs no more than walking one graph. */
interface Shard {
  graph: WordGraph;
  readonly waiting: Set<string>;
}

/** Finds, among very many named things, those whose name is near a typo. */
export class NameIndex<Item extends { readonly name: string }> {
  private readonly items = new Map<string, Item[]>();
  private readonly shards = new Map<string, Shard>();

  add(item: Item): void {
    const key = fold(item.name);
    if (!this.items.has(key)) this.addKey(key);
    append(this.items, key, item);
  }

  remove(item: Item): void {
    const key = fold(item.name);
    const items = this.items.get(key) ?? [];
    const at = items.lastIndexOf(item);
    if (at >= 0) items.splice(at, 1);
    if (items.length > 0) return;
    this.items.delete(key);
    this.shards.get(key.charAt(0))?.waiting.delete(key);
  }

  named(name: string): Item[] {
    return this.items.get(fold(name))?.filter((item) => item.name === name) ?? [];
  }

  /** Within two edits, in any case style, or with two words swapped. */
  near(typo: Typo): Item[] {
    const keys = new Set(typo.swaps);
    const folded = new Typo(typo.folded);
    for (const { graph, waiting } of this.shards.values()) {
      for (const { word } of nearbyWords(graph, typo.folded, { maxCost: MAX_EDITS })) keys.add(word);
      for (const key of waiting) if (folded.nearnessTo(key)) keys.add(key);
    }
    return [...keys].flatMap((key) => this.items.get(key) ?? []);
  }

  /** Moves long waiting lists into their graphs. `near` is right without this, but slower. */
  *compact(): Work<void> {
    for (const shard of this.shards.values()) {
      const { graph, waiting } = shard;
      if (waiting.size <= MAX_WAITING) continue;
      const old = Array.from({ length: graph.size }, (_, index) => graph.wordAt(index));
      shard.graph = WordGraph.of([...old.filter((key) => this.items.has(key)), ...waiting]);
      waiting.clear();
      yield;
    }
  }

  private addKey(key: string): void {
    const letter = key.charAt(0);
    let shard = this.shards.get(letter);
    if (!shard) this.shards.set(letter, (shard = { graph: WordGraph.of([]), waiting: new Set() }));
    if (!shard.graph.has(key)) shard.waiting.add(key);
  }
}
