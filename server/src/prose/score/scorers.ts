/**
 * The third step: gives each arc named features, from edit costs, trigrams, the parser and the reader.
 * It may prune, but must not know `select` or report anything.
 */
import type { Assets, Networks } from '../../core';
import { type ProseOptions, hasRulesOf } from '../options';
import { SentenceContext } from '../propose/context';
import { isNoise, offersForTheRest, offersForUnknownWords } from '../propose/proposer';
import type { Speller } from '../propose/speller';
import type { Sentence } from '../text/sentence';
import { SentenceLattice, type Vouching } from './lattice';
import { EnglishGrammar } from './parser/english-grammar';
import type { Charts } from './parser/parse-scorer';
import { Reader } from './reader/reader';
import { admit, admitUnknown, admitWithin } from './trigrams';

/** In nats: how far behind the text as written the noisy channel, and the reader, may put an arc that is still weighed. */
export interface Beams {
  readonly channel: number;
  readonly reader: number;
}

export const BEAMS = { checking: { channel: 4.5, reader: 2.5 }, readings: { channel: 14, reader: 6 } };

/** What a sentence is checked under. */
export interface Setting {
  readonly options: ProseOptions;
  readonly vouching: Vouching;
  readonly charts: Charts;
}

/** Fills a sentence's lattice. Each scorer loads on first use. */
export class Scorers {
  private loadedGrammar: EnglishGrammar | undefined;
  private loadedReader: Reader | undefined;

  constructor(
    private readonly assets: Assets,
    private readonly speller: Speller,
    private readonly networks: Networks | undefined,
  ) {}

  get grammar(): EnglishGrammar {
    return (this.loadedGrammar ??= new EnglishGrammar(this.assets));
  }

  get reader(): Reader | undefined {
    return (this.loadedReader ??= this.networks && new Reader(this.assets, this.networks));
  }

  /** With all that can be had without the reader, but for the second parses. `mended` counts the fixes made so far. */
  lattice(sentence: Sentence, { options, vouching, charts }: Setting, mended: number, beams: Beams): SentenceLattice {
    const proposers = this.speller.proposers(options);
    const { dictionary, model, houseStyle, wideArcs } = proposers;
    const context = new SentenceContext(sentence, dictionary);
    const lattice = new SentenceLattice(context, proposers, options, vouching, mended);
    for (const arc of houseStyle.propose(context)) admit(lattice, arc);
    if (isNoise(context)) return lattice;
    const isName = ({ from }: { from: number }): boolean => vouching.names.includes(context.words[from]!.key);
    admitUnknown(
      lattice,
      offersForUnknownWords(context, model).filter((offer) => !isName(offer)),
    );
    admitWithin(lattice, offersForTheRest(context, model), beams.channel);
    for (const arc of this.speller.fixedPhrases.propose(context, dictionary)) {
      admit(lattice, arc).features.mendsPhrase = true;
    }
    for (const { features } of lattice.arcs) features.isSpelling = true;
    if (!lattice.hasGrammar) return lattice;
    for (const arc of [...this.speller.hyphens.propose(context), ...wideArcs.atRepeats(context)]) {
      admit(lattice, arc);
    }
    lattice.awaitsParse = true;
    if (lattice.arcs.length > 0 || hasRulesOf('grammar', options)) this.parse(lattice, charts);
    return lattice;
  }

  /** Adds the reader's say, and its arcs. False if it cannot run. */
  async read(lattice: SentenceLattice, { charts }: Setting, beams: Beams): Promise<boolean> {
    if (lattice.awaitsParse) this.parse(lattice, charts);
    return (await this.reader?.weigh(lattice, -beams.reader)) ?? false;
  }

  private parse(lattice: SentenceLattice, charts: Charts): void {
    lattice.awaitsParse = false;
    this.grammar.scorer.suspect(lattice, charts);
  }
}
