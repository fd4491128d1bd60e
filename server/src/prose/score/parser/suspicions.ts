import type { Assets } from '../../../core/assets';
import type { ErrorRule } from '../../../parsing/grammar';
import type { Leaf } from '../../../parsing/trees';
import type { ProseOptions } from '../../options';
import type { Alternative, Sentence } from '../../text/sentence';
import { GRAMMAR_WEIGHT, detoursOf, takenAlternatives } from './detours';
import { isWrittenOut } from '../../grammar/evidence';
import { Inflector } from '../../language/inflector';
import { MistakeFinder, leavesOf, type Suspicion } from './mistakes';
import { SentenceParser, type EnglishSyntax, type SentenceTree } from './sentence-parser';
import { SurfaceReader } from './surface';
import type { WordChange } from './word-edits';
import type { WordArc } from './word-lattice';
import { toGrammarWords, withAlternatives } from './words';

/** Every sentence passes through here, so the beams are narrow: what this parse suspects is checked with wider ones. */
const FIRST_PARSE = { beam: 8.5, tagBeam: 5.5, charts: 4 };

export interface FirstReading {
  /** The spelling alternatives on the best path. */
  readonly taken: Alternative[];
  readonly suspicions: Suspicion[];
}

function isEnabled(rule: ErrorRule, options: ProseOptions): boolean {
  return options.rules.get(rule.id) ?? rule.enabledByDefault;
}

/** Parses a sentence's lattice of spellings with the error productions, so that both kinds of mistake get one reading. */
export class FirstReader {
  readonly surface: SurfaceReader;
  readonly inflector: Inflector;
  private readonly finder: MistakeFinder<WordArc>;
  private readonly parsers = new WeakMap<ProseOptions['rules'], SentenceParser>();

  constructor(
    assets: Assets,
    private readonly syntax: EnglishSyntax,
  ) {
    const { morphology } = syntax.lexicon;
    this.surface = new SurfaceReader(assets, morphology);
    this.inflector = new Inflector(assets, morphology);
    this.finder = new MistakeFinder(syntax.grammar, (leaves, form) => this.inflect(leaves, form));
  }

  /** `preferred` is what spelling alone would choose among `alternatives`. */
  read(
    sentence: Sentence,
    alternatives: readonly Alternative[],
    preferred: readonly Alternative[],
    options: ProseOptions,
  ): FirstReading {
    const { tokens, text } = sentence;
    const words = toGrammarWords(withAlternatives(tokens, preferred));
    const trees = this.parser(options).parse(
      words,
      detoursOf(tokens, words, alternatives, preferred, options.weights.grammar),
    );
    const followed =
      alternatives.length > 0 ? trees.flatMap((tree) => leavesOf(tree)).flatMap(({ arc }) => arc.detour ?? []) : [];
    const taken = takenAlternatives(preferred, followed);
    const slips = this.surface.suspicions(withAlternatives(tokens, taken), text, isWrittenOut(sentence));
    const standing = slips.filter((slip) => isEnabled(slip.rule, options) && !this.isOnVariable(slip, trees));
    const suspicions = [...standing, ...trees.flatMap((tree) => this.finder.find(tree, words, text))];
    return { taken, suspicions };
  }

  /** β times the cost of the best parse, mistakes allowed, with exactly these alternatives. */
  cost({ tokens }: Sentence, alternatives: readonly Alternative[], options: ProseOptions): number {
    const trees = this.parser(options).parse(toGrammarWords(withAlternatives(tokens, alternatives)));
    return GRAMMAR_WEIGHT * options.weights.grammar * trees.reduce((sum, { cost }) => sum + cost, 0);
  }

  private parser(options: ProseOptions): SentenceParser {
    let parser = this.parsers.get(options.rules);
    if (!parser) {
      parser = new SentenceParser(this.syntax, { ...FIRST_PARSE, allowsError: (rule) => isEnabled(rule, options) });
      this.parsers.set(options.rules, parser);
    }
    return parser;
  }

  /** In "for each i", the letter is no pronoun. */
  private isOnVariable({ corrections: [{ start }] }: Suspicion, trees: readonly SentenceTree[]): boolean {
    const leaf = trees.flatMap((tree) => leavesOf(tree)).find(({ arc }) => arc.words[0].start === start);
    return leaf !== undefined && this.syntax.grammar.names[leaf.symbol] === 'Variable';
  }

  /** A phrase takes its number on its last noun, and its tense on its first word. */
  private inflect(leaves: readonly Leaf<WordArc>[], form: string): WordChange[] {
    const { symbol, arc } = form === 'singular' || form === 'plural' ? leaves.at(-1)! : leaves[0];
    const [word] = arc.words;
    if (!this.syntax.lexicon.entry(word).isKnown && this.syntax.grammar.names[symbol] !== 'MassPlural') return [];
    const forms = this.inflector.inflect(word.text.toLowerCase(), this.syntax.grammar.names[symbol], arc.lemma, form);
    return forms.map((text) => ({ word, text }));
  }
}
