/** Reads Penn-style trees, and writes the rules that they use as .ecfg text. It must not know the parsers. */
import type { TreebankNode } from './reader';

const START = 'ROOT';
/** Labels of the bracket that some treebanks put round every tree. */
const ROOT_LABELS = new Set(['', 'ROOT', 'TOP']);
const RARE_WORD = 'RARE_WORD';
const RARE_WORD_PATTERN = String.raw`/[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/u`;

/** An .ecfg name is a word, and these tags are not. */
const TAG_NAMES = new Map(
  Object.entries({
    ',': 'COMMA',
    '.': 'STOP',
    ':': 'COLON',
    '``': 'OPEN_QUOTE',
    "''": 'CLOSE_QUOTE',
    $: 'DOLLAR',
    '#': 'HASH',
    '-LRB-': 'LRB',
    '-RRB-': 'RRB',
  }),
);
const KEYWORDS = /^(?:token|skip|feature|rule|ε)$/;

/** Estimates a probabilistic grammar from trees, by relative frequency. */
export class RuleCounts {
  trees = 0;
  /** By left side, then by right side as it is written, with words in quotes. */
  private readonly counts = new Map<string, Map<string, number>>([[START, new Map()]]);
  private readonly wordCounts = new Map<string, number>();

  add(tree: TreebankNode): void {
    this.trees++;
    const pending = [{ label: START, children: ROOT_LABELS.has(tree.label) ? tree.children : [tree] }];
    for (const { label, children } of pending) {
      const symbols = children.map((child) => {
        if (child.children.length === 0) return increase(this.wordCounts, JSON.stringify(child.label), 1);
        pending.push(child);
        return nameOf(child.label);
      });
      const left = nameOf(label);
      if (!this.counts.has(left)) this.counts.set(left, new Map());
      increase(this.counts.get(left)!, symbols.join(' '), 1);
    }
  }

  /** Words seen fewer than `minWordCount` times become one token, which then matches any word that was never seen. */
  toEcfg(minWordCount: number): string {
    const isRare = (symbol: string): boolean => (this.wordCounts.get(symbol) ?? Infinity) < minWordCount;
    const lines = [`# Rule probabilities from ${this.trees} trees.`];
    if ([...this.wordCounts.keys()].some(isRare)) lines.push(`token ${RARE_WORD} ${RARE_WORD_PATTERN} "word"`);
    for (const [left, seen] of this.counts) {
      const rights = new Map<string, number>();
      for (const [right, count] of seen) {
        increase(
          rights,
          right.replace(/\S+/g, (symbol) => (isRare(symbol) ? RARE_WORD : symbol)),
          count,
        );
      }
      const total = [...rights.values()].reduce((sum, count) => sum + count, 0);
      const alternatives = [...rights]
        .sort(([, a], [, b]) => b - a)
        .map(([right, count]) => `${right} @${Number((count / total).toPrecision(5))}`);
      lines.push('', `${left} -> ${alternatives.join('\n  | ')}`);
    }
    return `${lines.join('\n')}\n`;
  }
}

function increase(counts: Map<string, number>, key: string, by: number): string {
  counts.set(key, (counts.get(key) ?? 0) + by);
  return key;
}

function nameOf(label: string): string {
  const name =
    TAG_NAMES.get(label) ?? label.replace(/\$$/, 'S').replace(/[^\p{L}\d]/gu, (sign) => `_${sign.codePointAt(0)}`);
  return /^\p{L}/u.test(name) && !KEYWORDS.test(name) ? name : `X${name}`;
}
