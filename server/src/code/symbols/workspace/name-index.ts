import { nearbyWords } from '../../../automata/levenshtein';
import { WordGraph } from '../../../automata/word-graph';
import { append } from '../resolution/tables';
import { fold, MAX_EDITS, Typo } from '../suggestion/typo';

/** A graph cannot grow, so new names wait in a list until it is this long, or this share of the graph. */
const MIN_BATCH = 100;
const BATCH_SHARE = 1 / 16;

/** The names with one first letter. Rebuilding one is quick, and walking all costs no more than walking one graph. */
interface Shard {
  graph: WordGraph;
  waiting: string[];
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
    if (items.length === 0) this.items.delete(key);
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

  private addKey(key: string): void {
    const letter = key.charAt(0);
    let shard = this.shards.get(letter);
    if (!shard) this.shards.set(letter, (shard = { graph: WordGraph.of([]), waiting: [] }));
    if (shard.graph.has(key) || shard.waiting.push(key) < MIN_BATCH + shard.graph.size * BATCH_SHARE) return;
    const { graph } = shard;
    const old = Array.from({ length: graph.size }, (_, index) => graph.wordAt(index));
    shard.graph = WordGraph.of([...old, ...shard.waiting].filter((word) => word === key || this.items.has(word)));
    shard.waiting = [];
  }
}
