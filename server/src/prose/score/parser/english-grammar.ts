import type { Assets } from '../../../core/assets';
import type { Edit, Rule } from '../../../core/problem';
import { labelTree, type LabelledTree } from '../../../parsing/drawing';
import type { Leaf } from '../../../parsing/trees';
import type { EnglishModel } from '../../language/english-model';
import type { ProseOptions } from '../../options';
import type { Sentence } from '../../text/sentence';
import { Versions } from '../../grammar/evidence';
import type { Suspicion } from './mistakes';
import { Scorer } from '../../grammar/scores';
import { EnglishSyntax, SentenceParser, type SentenceTree } from './sentence-parser';
import { FirstReader } from './suspicions';
import { Judge, type Verdict } from '../../grammar/verdicts';
import type { WordArc } from './word-lattice';
import { grammarWordsOf } from './words';

/** Few sentences come this far, and a correct reading that is pruned would become a false alarm. */
const SECOND_PARSE = { beam: 13, tagBeam: 9 };
const DRAWING_PARSE = { ...SECOND_PARSE, forest: true };
/** Trees that differ only in hidden symbols are drawn alike: this many are tried for each that is wanted. */
const TREES_PER_DRAWING = 20;

export interface DrawnTree {
  readonly tree: LabelledTree;
  /** Minus the logarithm of the probability of the tree's tags and rules. */
  readonly cost: number;
}

/** Finds mistakes of English grammar in a sentence, and draws its structure. */
export class EnglishGrammar {
  readonly syntax: EnglishSyntax;
  readonly firstReader: FirstReader;
  private readonly secondParser: SentenceParser;
  private readonly scorer: Scorer;
  private readonly mixtures = new WeakMap<ProseOptions['models'], EnglishModel>();

  constructor(
    assets: Assets,
    private readonly english: EnglishModel,
  ) {
    this.syntax = new EnglishSyntax(assets);
    this.firstReader = new FirstReader(assets, this.syntax);
    this.secondParser = new SentenceParser(this.syntax, SECOND_PARSE);
    this.scorer = new Scorer(assets);
  }

  get rules(): Rule[] {
    return [...this.syntax.grammar.rules, ...this.firstReader.surface.grammar.rules].map(
      ({ id, explanation, enabledByDefault, example }) => ({
        id,
        category: 'grammar',
        explanation,
        enabledByDefault,
        example,
      }),
    );
  }

  /** The suspicions that stand, given the `spelling` edits. */
  verdicts(
    sentence: Sentence,
    suspicions: readonly Suspicion[],
    spelling: readonly Edit[],
    options: ProseOptions,
  ): Verdict[] {
    if (suspicions.length === 0) return [];
    return new Judge(this.versions(sentence, options), this.scorer, options).verdicts(suspicions, spelling);
  }

  versions(sentence: Sentence, options: ProseOptions): Versions {
    let english = this.mixtures.get(options.models);
    if (!english) this.mixtures.set(options.models, (english = this.english.mixedWith(options.models)));
    return new Versions(sentence, english, this.syntax, this.secondParser);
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

  private draw(tree: SentenceTree): DrawnTree {
    let { cost } = tree;
    const textOf = ({ symbol, arc }: Leaf<WordArc>): string => {
      cost -= this.syntax.terminalShares[symbol];
      return arc.words.map(({ text }) => text).join(' ');
    };
    return { tree: labelTree(this.syntax.grammar, tree, textOf), cost };
  }
}
