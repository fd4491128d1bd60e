/**
 * What `emend parse`, `repair` and `complete` do with a formal grammar: every answer, where `syntax` seeks the best
 * few. It must not know documents or their edits.
 */
import { requireWhole, seededRandom } from '../../core';
import {
  CykMatrix,
  NormalForm,
  cykTrees,
  type LabelledTree,
  labelTree,
  chartOf,
  earleyIntersection,
  FiniteLanguage,
  type WeightedString,
  type Intersection,
  type TokenArc,
  HOLE,
  MAX_DISTANCE,
  type TokenAutomaton,
  editAutomaton,
  type Tree,
  rankedTrees,
} from '../../parsing';
import type { SyntaxLanguage } from '../syntax/language';
import { HOLE_TEXT } from '../user-grammars/holes';
import { type AlignedEdit, changesBetween } from './alignment';
import { Notation, type FormalToken } from './notation';
import { likeliestFirst } from './plausibility';
import { Rewriter } from './rewriting';

export const PARSERS = ['earley', 'cyk'] as const;

export interface FormalParseOptions {
  /** How many of the best to give. */
  readonly k?: number;
  readonly parser?: (typeof PARSERS)[number];
}

/** At most one of `k`, `all`, `sample` and `nth` says which strings to list. */
export interface FormalCompleteOptions extends FormalParseOptions {
  readonly all?: boolean;
  /** How many to draw, uniformly and without repeats. */
  readonly sample?: number;
  readonly seed?: number;
  /** From 0, in an order that depends only on the grammar and the text. */
  readonly nth?: bigint | number;
}

export interface FormalRepairOptions extends FormalCompleteOptions {
  /** The most token edits, up to 3. By default, the fewest with which there is a repair. */
  readonly distance?: number;
}

export interface Repairs {
  /** Of all the distinct strings, listed or not. */
  readonly count: bigint;
  readonly repairs: Repair[];
}

export interface Repair {
  readonly tokens: string[];
  readonly text: string;
  /** Token edits, or holes filled. */
  readonly distance: number;
  /** In nats: the edits, and minus the logarithm of the best tree's probability. */
  readonly cost: number;
}

export interface ParseTree {
  readonly tree: LabelledTree;
  readonly cost: number;
}

const DEFAULT_K = { strings: 10, trees: 1 };

const LIMITS = {
  /** Sets of strings are built by recursion, one level for each token. */
  tokens: 2_000,
  /** Tokens in all the strings of one list. */
  listedTokens: 5_000_000,
};

/** How many of the cheapest strings are put in order of plausibility, where their costs are equal. */
const TIE_POOL = 300;

/** Exact parsing, repair and completion of a whole text in one grammar. */
export class FormalLanguage {
  private readonly notation: Notation;
  private normalForm: NormalForm | undefined;

  constructor(private readonly syntax: SyntaxLanguage) {
    this.notation = new Notation(syntax);
  }

  /** Every string of the language within the distance, the text itself included if it is one. */
  repair(text: string, options: FormalRepairOptions = {}): Repairs {
    const { distance } = options;
    if (distance !== undefined) requireWhole('distance', distance, 0, MAX_DISTANCE);
    const tokens = this.readShort(text);
    const input = tokens.map(({ terminal }) => terminal);
    let intersection = this.intersect(editAutomaton(input, distance ?? 0), options);
    for (let next = 1; distance === undefined && next <= MAX_DISTANCE && isEmpty(intersection); next++) {
      intersection = this.intersect(editAutomaton(input, next), options);
    }
    return this.list(new FiniteLanguage(intersection), text, tokens, options, (output) =>
      changesBetween(input, output),
    );
  }

  /** Every way to fill each `_` with one token. */
  complete(text: string, options: FormalCompleteOptions = {}): Repairs {
    const tokens = this.readShort(text);
    const input = tokens.map(({ terminal, start, end }) => (text.slice(start, end) === HOLE_TEXT ? HOLE : terminal));
    const language = new FiniteLanguage(this.intersect(editAutomaton(input, 0), options));
    return this.list(language, text, tokens, options, (output) =>
      output.flatMap((terminal, at) => (input[at] === HOLE ? { at, removes: true, terminal } : [])),
    );
  }

  /** Cheapest first; none if the text is not in the language. */
  parse(text: string, { k = DEFAULT_K.trees, parser }: FormalParseOptions = {}): ParseTree[] {
    requireWhole('k', k, 1);
    const tokens = this.notation.read(text);
    const automaton = editAutomaton(
      tokens.map(({ terminal }) => terminal),
      0,
    );
    const trees = usesCyk({ parser }) ? cykTrees(this.matrix(automaton), k) : this.earleyTrees(automaton, k);
    return trees.map((tree) => ({
      tree: labelTree(this.syntax.grammar, tree, ({ from }) => text.slice(tokens[from].start, tokens[from].end)),
      cost: tree.cost,
    }));
  }

  /** The text's own tokens, written as those of a repair are. */
  tokens(text: string): string[] {
    return new Rewriter(this.notation, text, this.notation.read(text)).rewrite([]).tokens;
  }

  private earleyTrees(automaton: TokenAutomaton, k: number): Tree<TokenArc>[] {
    const chart = chartOf(this.syntax.grammar, automaton);
    const trees: Tree<TokenArc>[] = [];
    for (const tree of rankedTrees(chart.forest, chart.accepted(chart.nodeCount - 1))) {
      if (trees.push(tree) === k) break;
    }
    return trees;
  }

  private intersect(automaton: TokenAutomaton, options: FormalParseOptions): Intersection {
    return usesCyk(options) ? this.matrix(automaton) : earleyIntersection(this.syntax.grammar, automaton);
  }

  private matrix(automaton: TokenAutomaton): CykMatrix {
    return new CykMatrix((this.normalForm ??= new NormalForm(this.syntax.grammar)), automaton);
  }

  private readShort(text: string): FormalToken[] {
    const tokens = this.notation.read(text);
    if (tokens.length <= LIMITS.tokens) return tokens;
    throw new RangeError(
      `The text has more than ${LIMITS.tokens} tokens. Check it as a file, which has no such limit.`,
    );
  }

  private list(
    language: FiniteLanguage,
    text: string,
    tokens: readonly FormalToken[],
    options: FormalCompleteOptions,
    changesTo: (output: readonly number[]) => AlignedEdit[],
  ): Repairs {
    const { count } = language;
    const { all, sample, nth, k = DEFAULT_K.strings } = options;
    const found = choose(language, options, Math.floor(LIMITS.listedTokens / (tokens.length + MAX_DISTANCE)));
    let strings = found.map(({ terminals, cost }) => ({ changes: changesTo(terminals), cost }));
    if (sample === undefined && nth === undefined) {
      strings = likeliestFirst(this.syntax, strings, text, tokens).slice(0, all ? undefined : k);
    }
    const rewriter = new Rewriter(this.notation, text, tokens);
    const repairs = strings.map(({ changes, cost }) => ({
      ...rewriter.rewrite(changes),
      distance: changes.length,
      cost,
    }));
    return { count, repairs };
  }
}

function choose(
  language: FiniteLanguage,
  { k, all, sample, seed = 0, nth }: FormalCompleteOptions,
  most: number,
): WeightedString[] {
  if ([k, all || undefined, sample, nth].filter((option) => option !== undefined).length > 1) {
    throw new RangeError('Give only one of k, all, sample and nth.');
  }
  if (nth !== undefined) return [language.at(BigInt(nth))].filter((string) => string !== undefined);
  const wanted = all
    ? Infinity
    : requireWhole(sample === undefined ? 'k' : 'sample', sample ?? k ?? DEFAULT_K.strings, 1);
  if (wanted > most && language.count > most) {
    throw new RangeError(`There are ${language.count} strings, and at most ${most} of this length can be listed.`);
  }
  return sample === undefined ? language.best(Math.max(wanted, TIE_POOL)) : language.sample(sample, seededRandom(seed));
}

function usesCyk({ parser = 'earley' }: FormalParseOptions): boolean {
  if (!PARSERS.includes(parser)) throw new RangeError(`The parser must be ${PARSERS.join(' or ')}.`);
  return parser === 'cyk';
}

function isEmpty({ roots, emptyCost }: Intersection): boolean {
  return roots.length === 0 && emptyCost === Infinity;
}
