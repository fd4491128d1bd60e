import type { Assets, Rule } from '../../../core';
import { labelTree, type LabelledTree, type ErrorRule, type Leaf } from '../../../parsing';
import type { Sentence } from '../../text/sentence';
import { EnglishSyntax, SentenceParser, type SentenceTree } from './sentence-parser';
import { ParseScorer, SECOND_PARSE } from './parse-scorer';
import type { WordArc } from './word-lattice';
import { grammarWordsOf } from '../../text/words';

const DRAWING_PARSE = { ...SECOND_PARSE, forest: true };
/** Trees that differ only in hidden symbols are drawn alike: this many are tried for each that is wanted. */
const TREES_PER_DRAWING = 20;

export interface DrawnTree {
  readonly tree: LabelledTree;
  /** Minus the logarithm of the probability of the tree's tags and rules. */
  readonly cost: number;
}

/** The English grammar: its rules, its scorer, and the drawing of a sentence's structure. */
export class EnglishGrammar {
  readonly syntax: EnglishSyntax;
  readonly scorer: ParseScorer;

  constructor(assets: Assets) {
    this.syntax = new EnglishSyntax(assets);
    this.scorer = new ParseScorer(assets, this.syntax);
  }

  get rules(): Rule[] {
    return this.declared.map(({ id, explanation, enabledByDefault, example }) => ({
      id,
      category: 'grammar',
      explanation,
      enabledByDefault,
      example,
    }));
  }

  messagesOf(rule: string): readonly string[] {
    return this.declared.find(({ id }) => id === rule)?.messages ?? [];
  }

  /** The `k` likeliest trees. A sentence with no parse gets trees of fragments, and one that is too long a single tree of chunks. */
  parse(sentence: Sentence, k: number): DrawnTree[] {
    const words = grammarWordsOf(sentence.tokens);
    const parser = new SentenceParser(this.syntax, DRAWING_PARSE);
    const drawn = new Map<string, DrawnTree>();
    let tried = 0;
    for (const tree of parser.ranked(words)) {
      const drawing = this.draw(tree);
      const key = JSON.stringify(drawing.tree);
      if (!drawn.has(key)) drawn.set(key, drawing);
      if (drawn.size === k || ++tried === k * TREES_PER_DRAWING) break;
    }
    if (drawn.size > 0 || words.length === 0) return [...drawn.values()];
    const chunks = parser.parse(words).map((tree) => this.draw(tree));
    const cost = chunks.reduce((sum, chunk) => sum + chunk.cost, 0);
    return [{ tree: { label: 'Chunks', children: chunks.map(({ tree }) => tree) }, cost }];
  }

  private get declared(): ErrorRule[] {
    return [...this.syntax.grammar.rules, ...this.scorer.surface.grammar.rules];
  }

  private draw(tree: SentenceTree): DrawnTree {
    let { cost } = tree;
    const textOf = ({ symbol, arc }: Leaf<WordArc>): string => {
      cost -= this.syntax.terminalShares[symbol];
      return arc.words.map(({ text }) => text).join(' ');
    };
    return { tree: labelTree(this.syntax.grammar, tree, textOf), cost };
  }
}
