/**
 * The English grammar's say: tags the words, parses the lattice with error productions, and names the rule that an arc
 * mends. It must not know the reader, or decide what is reported.
 */
import { type Assets, overlap } from '../../../core';
import type { ErrorRule, Leaf } from '../../../parsing';
import { Inflector } from '../../language/inflector';
import type { ProseOptions } from '../../options';
import { type EditArc, collide } from '../../propose/arc';
import { isWrittenOut } from '../../text/sentences';
import { textOf, tokenChangeOf } from '../../text/token-change';
import type { WordChange } from '../../text/word-edits';
import { toGrammarWords, withAlternatives } from '../../text/words';
import type { ScoredArc, SentenceLattice } from '../lattice';
import type { Features } from '../named-features';
import { admit } from '../trigrams';
import { alternativeOf, alternativePathsOf } from './alternative-paths';
import { leavesOf } from './leaves';
import { type RuleCorrection, MistakeFinder, type Suspicion } from './mistakes';
import { type EnglishSyntax, SentenceParser } from './sentence-parser';
import { SurfaceReader } from './surface';
import { ParsedVersions } from './versions';
import type { WordArc } from './word-lattice';

/** Every sentence passes through the first parse, so its beams are narrow. */
const FIRST_PARSE = { beam: 8.5, tagBeam: 5.5 };
/** Few arcs come this far, and a correct reading that is pruned would become a false alarm. */
export const SECOND_PARSE = { beam: 13, tagBeam: 9 };
/** In nats: the edit cost of an error production's fix, for which no rate is known. */
const FIX_COST = 6;

/** What a second parse shows of an arc. */
export interface ParseEffect {
  readonly features: Features;
  /** The terminal that its first word is read as. */
  readonly tag?: string;
  /** The rules that the words as written do not break after all. */
  readonly kept?: readonly string[];
}

export const NO_PARSE: ParseEffect = { features: {} };

/** The best that a second parse could show. An arc that is hopeless even so needs none. */
export const BEST_PARSE: Features = {
  isParsed: true,
  grammarGain: 12,
  writtenParses: false,
  correctedParses: true,
  strain: -0.5,
};

/** In nats: an arc is parsed if the noisy channel or the reader puts it this near the text as written and its best rival. */
const PARSED = { behindWritten: 3, behindRival: 4 };

export function isWorthParsing(arc: ScoredArc, { arcs, hasGrammar }: SentenceLattice): boolean {
  if (!hasGrammar) return false;
  if (arc.suspected || Number(arc.features.readerOdds) > -PARSED.behindWritten) return true;
  const isFarBetter = (rival: ScoredArc): boolean =>
    collide(arc, rival) && rival.channel < arc.channel - PARSED.behindRival;
  return arc.channel < PARSED.behindWritten && !arcs.some(isFarBetter);
}

/** The parsers of one document, with the charts of the sentences that it had checked last. */
export class Charts {
  private parsers:
    | { readonly rules: ProseOptions['rules']; readonly first: SentenceParser; readonly second: SentenceParser }
    | undefined;

  constructor(private readonly sentencesKept: number) {}

  of(syntax: EnglishSyntax, options: ProseOptions): NonNullable<Charts['parsers']> {
    if (this.parsers?.rules !== options.rules) {
      const allowsError = (rule: ErrorRule): boolean => isEnabled(rule, options);
      const first = new SentenceParser(syntax, { ...FIRST_PARSE, allowsError, charts: this.sentencesKept });
      const second = new SentenceParser(syntax, { ...SECOND_PARSE, charts: this.sentencesKept });
      this.parsers = { rules: options.rules, first, second };
    }
    return this.parsers;
  }
}

/** The grammar's say. Its error productions add arcs, and a fresh parse tells what each arc gains. */
export class ParseScorer {
  readonly surface: SurfaceReader;
  readonly inflector: Inflector;
  private readonly finder: MistakeFinder<WordArc>;
  private readonly versions = new WeakMap<SentenceLattice, ParsedVersions>();

  constructor(
    assets: Assets,
    private readonly syntax: EnglishSyntax,
  ) {
    const { morphology } = syntax.lexicon;
    this.surface = new SurfaceReader(assets, morphology);
    this.inflector = new Inflector(assets, morphology);
    this.finder = new MistakeFinder(syntax.grammar, (leaves, form) => this.inflect(leaves, form));
  }

  /** Parses the lattice with the error productions, so that spelling and grammar get one reading. */
  suspect(lattice: SentenceLattice, charts: Charts): void {
    const { context, options } = lattice;
    const { tokens, text } = context.sentence;
    const respelt = withAlternatives(tokens, lattice.assumed.map(alternativeOf));
    const words = toGrammarWords(respelt);
    const trees = charts.of(this.syntax, options).first.parse(words, alternativePathsOf(lattice, tokens, words));
    const leaves = trees.flatMap((tree) => leavesOf(tree));
    lattice.tags = this.syntax.tagsOf(leaves);
    const followed = leaves.flatMap(({ arc }) => arc.path ?? []);
    const kept = lattice.assumed.filter(({ from }) => !followed.some(({ words }) => words[0].from === from));
    for (const arc of [...kept, ...followed.flatMap(({ arc }) => arc ?? [])]) arc.features.inBestTree = true;

    const slips = this.surface
      .suspicions(respelt, text, isWrittenOut(context.sentence))
      .filter(({ rule }) => isEnabled(rule, options));
    for (const suspicion of [...slips, ...trees.flatMap((tree) => this.finder.find(tree, words, text))]) {
      for (const correction of suspicion.corrections) this.add(lattice, suspicion, correction);
    }
  }

  /** Parses the sentence with and without an arc. */
  weigh(lattice: SentenceLattice, arc: ScoredArc, charts: Charts): ParseEffect {
    const { sentence } = lattice.context;
    if (!this.versions.has(lattice)) this.versions.set(lattice, new ParsedVersions(sentence, this.syntax));
    const { second } = charts.of(this.syntax, lattice.options);
    const assumed = lattice.assumed.filter((other) => !collide(arc, other) && !overlap(other.edits, arc.edits));
    const granted = assumed.flatMap(({ edits }) => edits);
    const [written, corrected] = [granted, [...granted, ...arc.edits]].map((edits) =>
      this.versions.get(lattice)!.with(edits, second),
    );
    const splits = assumed
      .filter(({ from }) => from < arc.from)
      .reduce((sum, { candidate }) => sum + candidate.terms.length - 1, 0);
    const features = {
      isParsed: true,
      grammarGain: written.cost - corrected.cost,
      writtenParses: written.isWhole,
      correctedParses: corrected.isWhole,
      strain: corrected.cost / sentence.tokens.length,
    };
    const loses = (name: string): boolean =>
      written.isWhole && this.syntax.count(name, written.trees) > this.syntax.count(name, corrected.trees);
    const kept = [
      // "The requirement that each commit have a name": a subjunctive agrees with any subject.
      ...(loses('Subjunctive') ? ['grammar/agreement'] : []),
      // "The proxy that we connect to keeps a log": the verb after "to" is the sentence's own.
      ...(isWrittenOut(sentence) && loses('Sentence') ? ['grammar/verb-form'] : []),
    ];
    return { features, tag: corrected.tags[arc.from + splits], kept };
  }

  private add(lattice: SentenceLattice, suspicion: Suspicion, correction: RuleCorrection): void {
    const arc = arcOf(lattice, correction);
    // In "for each i", the letter is no pronoun.
    if (!arc || lattice.tags[arc.from] === 'Variable') return;
    const scored = admit(lattice, arc);
    if (scored.suspected) return;
    const { rule, doubt, place } = suspicion;
    scored.suspected = { suspicion, correction };
    Object.assign(scored.features, {
      suspected: true,
      [`rule:${rule.id}`]: true,
      handicap: correction.handicap,
      doubt,
      ...place,
      hasSubject: correction.slots.subject !== undefined,
    });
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

function isEnabled(rule: ErrorRule, options: ProseOptions): boolean {
  return options.rules.get(rule.id) ?? rule.enabledByDefault;
}

/** Undefined if it only undoes an assumed correction. */
function arcOf(
  { context, proposers: { dictionary }, assumed }: SentenceLattice,
  { edits }: RuleCorrection,
): EditArc | undefined {
  const { from, to, tokens } = tokenChangeOf(context.sentence, edits);
  if (from === to && tokens.length === 0) return undefined;
  const text = textOf(tokens);
  const terms = tokens.map((token) =>
    token.kind === 'word' ? dictionary.lookUp(token.text).term : context.termOf(token.text),
  );
  const known = dictionary.data.slipRates().cost(context.text(from, to).toLowerCase(), text.toLowerCase());
  const respelling = assumed.find((arc) => arc.from === from && to > from)?.candidate.edit ?? 0;
  return {
    from,
    to,
    text,
    edits,
    candidate: { text, terms, traits: 0, edit: known ?? FIX_COST + respelling, origin: 'grammar' },
  };
}
