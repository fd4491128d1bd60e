/**
 * Gathers what the English grammar learns from tagged and parsed text, and makes the slips that test it.
 * It must not know the reader, or how a finding is decided.
 */
import { ANY_FEATURES, type Grammar, type Production } from '../../../server/src/parsing/grammar';
import type { Leaf, Tree } from '../../../server/src/parsing/trees';
import { productionKeys } from '../../../server/src/prose/score/parser/estimates';
import type { EnglishSyntax, SentenceTree } from '../../../server/src/prose/score/parser/sentence-parser';
import type { WordArc } from '../../../server/src/prose/score/parser/word-lattice';
import type { Word } from '../../../server/src/prose/text/words';
import { Facts } from './facts';

/** A word of a parsed sentence, with the features that the whole tree leaves it. */
export interface Use {
  readonly leaf: Leaf<WordArc>;
  readonly parent: Production;
  /** The symbols of the phrases that it is in, innermost first. */
  readonly ancestors: readonly number[];
  readonly features: number;
}

/** Counts what the best trees of many sentences are made of. */
export class Observations {
  readonly facts = new Facts();
  private readonly counts = new Map<string, number>();
  private readonly keys: ReadonlyMap<Production, string>;

  constructor(private readonly syntax: EnglishSyntax) {
    const keys = productionKeys(syntax.grammar);
    this.keys = new Map(syntax.grammar.productions.map((production, index) => [production, keys[index]]));
  }

  add(tree: SentenceTree, words: readonly Word[]): void {
    const { grammar, lexicon } = this.syntax;
    this.countProductions(tree);
    // A mark's share is that of the words that bear it, whether or not the tree uses it.
    for (const word of words) for (const { terminal } of lexicon.entry(word).marks) this.count(grammar.names[terminal]);
    for (const use of usesOf(tree)) {
      const { symbol, arc } = use.leaf;
      const isMark = lexicon.isMark(symbol);
      if (!isMark || arc.words.length > 1) this.count(grammar.names[symbol]);
      if (!isMark && arc.words.length === 1 && arc.words[0].kind === 'word') this.countWord(use);
    }
  }

  /** The contents of the estimates file. */
  toText(): string {
    return [...this.counts]
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([key, count]) => `${count}\t${key}\n`)
      .join('');
  }

  private countProductions(tree: Tree<WordArc>): void {
    if (tree.kind === 'leaf') return;
    this.count(this.keys.get(tree.production)!);
    for (const child of tree.children) this.countProductions(child);
  }

  private countWord({ leaf: { symbol, arc }, parent, ancestors, features }: Use): void {
    const { grammar, lexicon } = this.syntax;
    const token = grammar.names[symbol];
    const { lower, tags, isKnown } = lexicon.entry(arc.words[0]);
    if (!isKnown || lower.includes('-') || token === 'Name' || token === 'Code') return;
    if (tags.length > 1) this.facts.add(lower, `tag:${token}`, 1);
    const values = (feature: string): string[] => valuesOf(grammar, feature, features);
    if (token === 'Verb' && values('frame').length === 1) this.facts.add(arc.lemma, `frame:${values('frame')[0]}`, 1);
    if (token === 'Noun' && parent.right.length === 1 && lower === arc.lemma) {
      const above = ancestors.map((ancestor) => grammar.names[ancestor]);
      // Headings and other loose phrases do without articles, so they say nothing about the noun.
      if (above.includes('Phrase')) return;
      this.facts.add(lower, 'use:head', 1);
      if (above.includes('_Bare')) this.facts.add(lower, 'use:bare', 1);
    }
  }

  private count(key: string): void {
    this.counts.set(key, (this.counts.get(key) ?? 0) + 1);
  }
}

export function valuesOf(grammar: Grammar, feature: string, features: number): string[] {
  const { values } = grammar.features.find(({ name }) => name === feature)!;
  return [...values].filter(([, bit]) => features & bit).map(([value]) => value);
}

/** Passes features up the tree and then down again. */
export function usesOf(root: SentenceTree): Use[] {
  const shared = new Map<Tree<WordArc>, number>();
  const upward = (tree: Tree<WordArc>): number => {
    if (tree.kind === 'leaf') return tree.arc.features;
    const { constraints } = tree.production;
    const found = tree.children.map(upward);
    if (!constraints) return ANY_FEATURES;
    const common = constraints.right.reduce(
      (all, use, index) => all & ((found[index] & use.allowed) | ~use.shared),
      ANY_FEATURES,
    );
    shared.set(tree, common);
    return (common | ~constraints.left.shared) & constraints.left.allowed;
  };
  const uses: Use[] = [];
  const downward = (tree: SentenceTree, demanded: number, above: readonly number[]): void => {
    const ancestors = [tree.symbol, ...above];
    const { constraints } = tree.production;
    const common = constraints
      ? shared.get(tree)! & ((demanded & constraints.left.allowed) | ~constraints.left.shared)
      : ANY_FEATURES;
    tree.children.forEach((child, index) => {
      const use = constraints?.right[index];
      const features = use ? use.allowed & (common | ~use.shared) : ANY_FEATURES;
      if (child.kind === 'leaf') {
        uses.push({ leaf: child, parent: tree.production, ancestors, features: features & child.arc.features });
      } else downward(child, features, ancestors);
    });
  };
  upward(root);
  downward(root, ANY_FEATURES, []);
  return uses;
}
