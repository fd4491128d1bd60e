import type { Assets } from '../core/assets';
import { overlap } from '../core/edits';
import { MAX_FIXES, type Edit, type Problem, type Rule } from '../core/problem';
import { EnglishModel } from './language/english-model';
import { EnglishGrammar } from './score/parser/english-grammar';
import { toProblem } from './grammar/problems';
import type { Verdict } from './grammar/verdicts';
import type { ProseOptions } from './options';
import { toReading, withCorrections, type Reading } from './select/readings';
import type { Sentence } from './text/sentence';
import { cheapestChoice } from './spelling/choice';
import { SPELLING_RULES } from './rules';
import { BEAMS, Speller } from './propose/speller';

interface Decoded {
  readonly spelling: Problem[];
  readonly verdicts: readonly Verdict[];
}

/** Even when one reading is wanted, the grammar gets this many spellings to choose from. */
const MIN_RESCORED = 5;

/**
 * Finds what a sentence was most likely meant to say. Offsets count from the sentence's start. `familiar` holds those
 * of the speller's `unknownWords` that the document or workspace keeps using.
 */
export class Decoder {
  readonly speller: Speller;
  private readonly english: EnglishModel;
  private loadedGrammar: EnglishGrammar | undefined;

  constructor(private readonly assets: Assets) {
    this.english = new EnglishModel(assets);
    this.speller = new Speller(assets, this.english);
  }

  get grammar(): EnglishGrammar {
    return (this.loadedGrammar ??= new EnglishGrammar(this.assets, this.english));
  }

  get rules(): Rule[] {
    return [...SPELLING_RULES, ...this.grammar.rules];
  }

  check(sentence: Sentence, options: ProseOptions, familiar?: ReadonlySet<string>): Problem[] {
    const { spelling, verdicts } = this.decode(sentence, options, familiar);
    if (verdicts.length === 0) return spelling;
    return combined(
      spelling,
      verdicts.map((verdict) => toProblem(verdict, sentence.text)),
    );
  }

  /** The `k` best readings, best first. Their grammar costs count from that of the best parse among them. */
  readings(sentence: Sentence, options: ProseOptions, k: number, familiar?: ReadonlySet<string>): Reading[] {
    const lattice = this.speller.lattice(sentence, options, familiar, BEAMS.readings);
    const spellings = lattice.readings(Math.max(k, MIN_RESCORED));
    const parsed = spellings.map(({ alternatives }) =>
      hasGrammar(sentence, options) ? this.grammar.firstReader.cost(sentence, alternatives, options) : 0,
    );
    const spelt = spellings.map(({ edits, edit, ngram }, rank) =>
      toReading(edits, { edit, grammar: parsed[rank] - Math.min(...parsed), ngram }),
    );
    const { spelling, verdicts } = this.decode(sentence, options, familiar);
    return withCorrections(spelt, verdicts, spelling.flatMap(firstEdits), options.weights.ngram, k);
  }

  private decode(sentence: Sentence, options: ProseOptions, familiar?: ReadonlySet<string>): Decoded {
    const lattice = this.speller.lattice(sentence, options, familiar);
    // A spelling rule that is switched off must leave the mistake to the grammar.
    const alternatives = lattice.alternatives.filter(({ rule }) => options.rules.get(rule) !== false);
    const preferred = cheapestChoice(alternatives);
    if (!hasGrammar(sentence, options)) return { spelling: lattice.problems(preferred), verdicts: [] };
    const { taken, suspicions } = this.grammar.firstReader.read(sentence, alternatives, preferred, options);
    const spelling = lattice.problems(taken);
    return { spelling, verdicts: this.grammar.verdicts(sentence, suspicions, spelling.flatMap(firstEdits), options) };
  }
}

/** Strings are pieces of messages. A scanner or a recogniser does not write bad grammar: it copies what was there. */
function hasGrammar({ kind, tokens }: Sentence, { profile }: ProseOptions): boolean {
  return kind !== 'string' && profile === 'typing' && tokens.length > 1;
}

function firstEdits({ fixes }: Problem): readonly Edit[] {
  return fixes[0]?.edits ?? [];
}

/** Where the grammar changes a word that was also misspelt, its fix becomes the first of that finding. */
function combined(spelling: readonly Problem[], grammar: readonly Problem[]): Problem[] {
  const clash = (a: Problem, b: Problem): boolean => overlap(firstEdits(a), firstEdits(b));
  const separate = grammar.filter((problem) => !spelling.some((other) => clash(problem, other)));
  const respelt = spelling.map((problem) => {
    const both = grammar.find((other) => clash(problem, other));
    return both
      ? { ...problem, fixes: [{ ...both.fixes[0], safe: false }, ...problem.fixes].slice(0, MAX_FIXES) }
      : problem;
  });
  return [...respelt, ...separate].sort((a, b) => a.start - b.start);
}
