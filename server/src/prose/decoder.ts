/**
 * Finds what a sentence was most likely meant to say: text → propose → score → select.
 * It knows English, and nothing of documents or files. Offsets count from the sentence's start.
 */
import { type Assets, type Networks, type PassageKind, type Problem, type Rule, type Work, byPlace } from '../core';
import { EnglishModel } from './language/english-model';
import { type ProseOptions, hasRulesOf } from './options';
import { SentenceContext } from './propose/context';
import { Speller } from './propose/speller';
import { SPELLING_RULES } from './rules';
import type { ScoredArc, SentenceLattice } from './score/lattice';
import type { EnglishGrammar } from './score/parser/english-grammar';
import { NO_PARSE, type ParseEffect } from './score/parser/parse-scorer';
import { BEAMS, type Beams, Scorers, type Setting } from './score/scorers';
import { afterReading } from './select/merging';
import { type SentenceReading, bestReadings } from './select/readings';
import { Rounds } from './select/rounds';
import { Selector } from './select/selector';
import { SCREEN_LIMIT, THRESHOLDS } from './select/thresholds';
import type { Sentence } from './text/sentence';

/** What a sentence comes to without the reader. */
export interface QuickCheck {
  readonly problems: readonly Problem[];
  /** Whether the reader should read it, whatever the screen says. */
  readonly isDoubtful: boolean;
}

export class Decoder {
  readonly speller: Speller;
  readonly scorers: Scorers;
  private readonly selector: Selector;
  private unloaded: (() => unknown)[] | undefined;

  constructor(assets: Assets, networks?: Networks) {
    this.speller = new Speller(assets, new EnglishModel(assets));
    this.scorers = new Scorers(assets, this.speller, networks);
    this.selector = new Selector(assets);
  }

  get grammar(): EnglishGrammar {
    return this.scorers.grammar;
  }

  get rules(): Rule[] {
    return [...SPELLING_RULES, ...this.grammar.rules];
  }

  /** Takes in steps what the first sentence of a kind would otherwise load all at once. */
  *load(kind: PassageKind, options: ProseOptions): Work<void> {
    if (kind === 'string' || options.profile !== 'typing' || !hasRulesOf('grammar', options)) return;
    const { data } = this.speller;
    this.unloaded ??= [data.words, data.typingEdits, data.inflections, data.slipRates, (): unknown => this.grammar];
    for (; this.unloaded.length > 0; yield) this.unloaded.shift()!();
  }

  /** `lattice` is the sentence's own, if the caller keeps it for `read`. */
  check(sentence: Sentence, setting: Setting, lattice?: SentenceLattice): QuickCheck {
    const { problems, doubt } = this.settle(new Rounds(sentence, setting.options), setting, BEAMS.checking, lattice);
    return { problems: problems.sort(byPlace), isDoubtful: doubt >= THRESHOLDS.doubtful };
  }

  /** The same as `check` says, from the first round alone. */
  isDoubtful(lattice: SentenceLattice, setting: Setting): boolean {
    const rounds = new Rounds(lattice.context.sentence, setting.options);
    this.play(rounds, lattice, setting);
    return rounds.doubt >= THRESHOLDS.doubtful;
  }

  latticeOf(sentence: Sentence, setting: Setting): SentenceLattice {
    return this.scorers.lattice(sentence, setting, 0, BEAMS.checking);
  }

  /** For each sentence, whether the screen doubts it. Undefined if the networks cannot run. */
  async screen(sentences: readonly Sentence[]): Promise<boolean[] | undefined> {
    return (await this.scorers.reader?.doubts(sentences))?.map((odds) => odds >= SCREEN_LIMIT);
  }

  /** The problems with the reader's help, or without it if it cannot run. The lattice is used up. */
  async read(lattice: SentenceLattice, setting: Setting, quick: QuickCheck): Promise<readonly Problem[]> {
    const rounds = new Rounds(lattice.context.sentence, setting.options);
    return (await this.settleWithReader(rounds, setting, BEAMS.checking, lattice))
      ? afterReading(quick.problems, rounds.problems)
      : quick.problems;
  }

  /** The `k` best readings, best first. */
  async readings(sentence: Sentence, setting: Setting, k: number): Promise<SentenceReading[]> {
    const { options } = setting;
    const beams = k > 1 ? BEAMS.readings : BEAMS.checking;
    const lattice = this.scorers.lattice(sentence, setting, 0, beams);
    const isRead = options.reader && (this.isDoubtful(lattice, setting) || (await this.screen([sentence]))?.[0]);
    let rounds = new Rounds(sentence, options, k > 1);
    if (!isRead || !(await this.settleWithReader(rounds, setting, beams, lattice))) {
      rounds = this.settle(new Rounds(sentence, options, k > 1), setting, beams, lattice.isRead ? undefined : lattice);
    }
    const context = new SentenceContext(sentence, this.speller.dictionary(options));
    const { own, next } = context.assumedFit(0, sentence.tokens.length);
    return bestReadings(rounds.choices, { text: sentence.text, cost: own + next }, k);
  }

  private settle(rounds: Rounds, setting: Setting, beams: Beams, first?: SentenceLattice): Rounds {
    for (let lattice = first; !rounds.isOver; lattice = undefined) {
      this.play(
        rounds,
        lattice ?? this.scorers.lattice(rounds.sentence, setting, rounds.problems.length, beams),
        setting,
      );
    }
    return rounds;
  }

  private async settleWithReader(
    rounds: Rounds,
    setting: Setting,
    beams: Beams,
    first?: SentenceLattice,
  ): Promise<boolean> {
    for (let lattice = first; !rounds.isOver; lattice = undefined) {
      lattice ??= this.scorers.lattice(rounds.sentence, setting, rounds.problems.length, beams);
      if (!(await this.scorers.read(lattice, setting, beams))) return false;
      this.play(rounds, lattice, setting);
    }
    return true;
  }

  private play(rounds: Rounds, lattice: SentenceLattice, { charts }: Setting): void {
    const parseOf = (arc: ScoredArc): ParseEffect =>
      lattice.hasGrammar ? this.grammar.scorer.weigh(lattice, arc, charts) : NO_PARSE;
    const judged = this.selector.judge(lattice, parseOf);
    rounds.settle(lattice, judged, { parseOf, messagesOf: (rule) => this.grammar.messagesOf(rule) });
  }
}
