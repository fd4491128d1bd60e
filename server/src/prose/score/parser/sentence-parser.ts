import type { Assets } from '../../../core';
import {
  type ErrorRule,
  type Grammar,
  ReusedChart,
  bestTree,
  rankedTrees,
  type Branch,
  type Leaf,
  type Tree,
} from '../../../parsing';
import { FALLBACK_SYMBOLS } from './estimates';
import { loadGrammar } from './built-grammar';
import { Lexicon } from './lexicon';
import { TAGGER_FILE, Tagger } from './tagger';
import { LatticeBuilder, type AlternativePath, type LatticeOptions, type WordArc } from './word-lattice';
import type { Word } from '../../text/words';

export type SentenceTree = Branch<WordArc>;

/** The grammar with all that turns words into its terminals. */
export class EnglishSyntax {
  readonly grammar: Grammar;
  readonly terminalShares: Float64Array;
  readonly lexicon: Lexicon;
  readonly tagger: Tagger;
  readonly lattices: LatticeBuilder;

  constructor(assets: Assets) {
    const estimated = loadGrammar(assets);
    this.grammar = estimated.grammar;
    this.terminalShares = estimated.terminalShares;
    this.lexicon = new Lexicon(assets, this.grammar);
    this.tagger = new Tagger(assets.bytes(TAGGER_FILE), this.grammar);
    this.lattices = new LatticeBuilder(estimated, this.lexicon, this.tagger);
  }

  /** By token: the terminal that it is read as. A contraction has that of its first part. */
  tagsOf(leaves: readonly Leaf<WordArc>[]): string[] {
    const tags: string[] = [];
    for (const { symbol, arc } of leaves) {
      for (const { from, to } of arc.words) for (let at = from; at < to; at++) tags[at] ??= this.grammar.names[symbol];
    }
    return tags;
  }

  /** How many constituents of the trees have this name. */
  count(name: string, trees: readonly Tree<WordArc>[]): number {
    return trees.reduce((sum, tree) => {
      const own = this.grammar.names[tree.symbol] === name ? 1 : 0;
      return tree.kind === 'leaf' ? sum : sum + own + this.count(name, tree.children);
    }, 0);
  }

  /** Whether a tree is a cover by fragments, for want of a parse. */
  isFragmentary(tree: SentenceTree): boolean {
    return this.grammar.names[tree.children[0].symbol] === 'Fragments';
  }
}

export interface ParserOptions extends LatticeOptions {
  readonly beam: number;
  /** None by default. */
  readonly allowsError?: (rule: ErrorRule) => boolean;
  /** How many sentences keep their chart. */
  readonly charts?: number;
  readonly forest?: boolean;
}

/** Past either limit a sentence is parsed in chunks, since the work grows faster than its length. */
const BUDGET = { words: 70, steps: 150_000 };
const MIN_CHUNK_WORDS = 4;

/** Parses sentences, and keeps the charts of the latest so that an edited one is parsed from the edit on. */
export class SentenceParser {
  /** The least recently used comes first. */
  private readonly charts: ReusedChart<WordArc>[];

  constructor(
    private readonly syntax: EnglishSyntax,
    private readonly options: ParserOptions,
  ) {
    const { grammar } = syntax;
    const { beam, allowsError = () => false, charts = 1, forest = false } = options;
    const neverPruned = FALLBACK_SYMBOLS.map((name) => grammar.names.indexOf(name));
    this.charts = Array.from(
      { length: charts },
      () => new ReusedChart(grammar, { beam, allowsError, neverPruned, forest }),
    );
  }

  /** The best tree of the words, or of each chunk of them. */
  parse(words: readonly Word[], paths: readonly AlternativePath[] = []): SentenceTree[] {
    if (words.length === 0) return [];
    const parsed = this.fill(words, paths);
    if (parsed) return [bestTree(parsed.chart.forest, parsed.root)];
    const cut = cutOf(words);
    const shifted = paths
      .filter(({ from }) => from >= cut)
      .map((path) => ({ ...path, from: path.from - cut, to: path.to - cut }));
    return [
      ...this.parse(
        words.slice(0, cut),
        paths.filter(({ to }) => to <= cut),
      ),
      ...this.parse(words.slice(cut), shifted),
    ];
  }

  /** Every tree within the beam, best first, until the next parse; none if the words need chunks. Needs the `forest` option. */
  ranked(words: readonly Word[]): Iterable<SentenceTree> {
    const parsed = words.length > 0 ? this.fill(words, []) : undefined;
    return parsed ? rankedTrees(parsed.chart.forest, [parsed.root]) : [];
  }

  private fill(
    words: readonly Word[],
    paths: readonly AlternativePath[],
  ): { chart: ReusedChart<WordArc>['chart']; root: number } | undefined {
    if (words.length > BUDGET.words) return undefined;
    const nodes = this.syntax.lattices.build(words, paths, this.options);
    const shared = this.charts.map((chart) => chart.sharedWith(nodes));
    const nearest = shared.indexOf(Math.max(...shared));
    // One that would lose most of its columns holds another reading of the sentence, which the next key will want again.
    const isEarlierVersion = 2 * shared[nearest] >= this.charts[nearest].chart.nodeCount;
    const [reused] = this.charts.splice(isEarlierVersion ? nearest : 0, 1);
    this.charts.push(reused);
    const roots = reused.parse(nodes, words.length > MIN_CHUNK_WORDS ? BUDGET.steps : Infinity);
    return roots && { chart: reused.chart, root: roots[0] };
  }
}

/** After the punctuation mark nearest the middle, if there is one in the middle half. */
function cutOf(words: readonly Word[]): number {
  const middle = words.length >> 1;
  for (let distance = 0; distance < middle / 2; distance++) {
    const cut = [middle - distance, middle + distance].find((at) => /^[,;:—]$/.test(words[at - 1].text));
    if (cut !== undefined) return cut;
  }
  return middle;
}
