import { STAND_IN } from '../../../server/src/core/passage';
import { seededRandom, shuffled } from '../../../server/src/core/random';
import { type Misspelling, learnEditRules, readMisspellings } from '../spelling/edit-rules';
import type { BuildContext } from '../step';
import { type CorrectedSample, type Sample, correctedSamples, isHeldOut, proseSamples } from './documentation';
import { GrammarPlanter } from './grammar-planter';
import { Misspeller } from './misspeller';
import { Planter } from './planter';
import { Workbench } from './workbench';

/** The largest projects are design proposals, which nobody proofreads. */
const MAX_SENTENCES_PER_PROJECT = 12_000;
const TYPICAL_SENTENCES = 40_000;
const CAREFUL_SHARE = 0.65;
const MIN_WORDS = 3;
const MAX_STAND_IN_SHARE = 0.3;

/** The text that the neural models learn from, or else the text that was held back from them, in a seeded order. */
export class Supply {
  readonly bench = new Workbench();
  readonly random: () => number;
  readonly corrected: readonly CorrectedSample[];
  readonly documentation: readonly Sample[];
  /** The projects whose documentation is edited best. */
  readonly careful: ReadonlySet<string>;
  readonly general: readonly Sample[];
  /** Whether it reads as prose, and holds no word that anybody was seen to correct. */
  readonly isSound: (sample: Sample) => boolean;
  readonly planter: Planter;
  readonly grammarPlanter: GrammarPlanter;

  constructor(context: BuildContext, part: 'training' | 'held-out', seed: number) {
    this.random = seededRandom(seed);
    const isWanted = (sample: Sample): boolean => isHeldOut(sample) === (part === 'held-out');
    this.corrected = this.shuffled(correctedSamples(context).filter(isWanted));
    const misspellings = [...readMisspellings(context), ...this.corrected.flatMap(misspellingsIn)];
    const misspelt = new Set(
      misspellings.map(({ typed }) => typed).filter((typed) => !this.bench.dictionary.lookUp(typed).accepted),
    );
    this.isSound = ({ text }) =>
      isProse(text) &&
      !text
        .toLowerCase()
        .split(/[^a-z']+/)
        .some((word) => misspelt.has(word));
    const prose = proseSamples(context).filter((sample) => isWanted(sample) && isProse(sample.text));
    this.careful = carefulProjects(prose, this.isSound);
    const taken = new Map<string, number>();
    this.documentation = this.shuffled(prose).filter((sample) => {
      const count = taken.get(sample.project) ?? 0;
      return count < MAX_SENTENCES_PER_PROJECT && this.isSound(sample) && taken.set(sample.project, count + 1);
    });
    const general =
      part === 'training'
        ? context.corpus('running')
        : (['unseen-general', 'unseen-addresses', 'treebank'] as const).flatMap((name) => context.corpus(name));
    this.general = this.samplesOf('general', general);
    const typical = [
      ...this.documentation.slice(0, TYPICAL_SENTENCES),
      ...this.general.slice(0, TYPICAL_SENTENCES / 4),
    ];
    this.planter = new Planter(
      this.bench,
      new Misspeller(learnEditRules(misspellings), misspellings, this.random),
      this.random,
      typical,
    );
    this.grammarPlanter = new GrammarPlanter(this.bench, this.random);
  }

  samplesOf(project: string, sentences: readonly string[]): Sample[] {
    return this.shuffled(
      sentences.map((text): Sample => ({ project, kind: 'paragraph', text, edits: [] })).filter(this.isSound),
    );
  }

  shuffled<Item>(items: readonly Item[]): Item[] {
    return shuffled(items, this.random);
  }

  /** With a mistake in this many words, on average. */
  planted(sample: Sample, wordsPerMistake: number): Sample {
    const count = sample.text.split(' ').filter(() => this.random() * wordsPerMistake < 1).length;
    return this.planter.plant(sample, count);
  }
}

/** Those who leave few misspellings in their text leave few other mistakes. */
function carefulProjects(prose: readonly Sample[], isSound: (sample: Sample) => boolean): Set<string> {
  const tallies = new Map<string, { words: number; misspelt: number }>();
  for (const sample of prose) {
    const { words, misspelt } = tallies.get(sample.project) ?? { words: 0, misspelt: 1 };
    tallies.set(sample.project, {
      words: words + sample.text.split(' ').length,
      misspelt: misspelt + Number(!isSound(sample)),
    });
  }
  const ranked = [...tallies].sort(([, a], [, b]) => a.misspelt / a.words - b.misspelt / b.words);
  return new Set(ranked.slice(0, CAREFUL_SHARE * ranked.length).map(([project]) => project));
}

function misspellingsIn({ text, edits }: Sample): Misspelling[] {
  return edits
    .filter(({ kind }) => kind === 'non-word')
    .map((edit) => ({ typed: text.slice(edit.start, edit.end).toLowerCase(), intended: edit.text.toLowerCase() }))
    .filter(({ typed, intended }) => /^[a-z]+$/.test(typed) && /^[a-z]+$/.test(intended));
}

function isProse(text: string): boolean {
  const words = text.split(' ');
  return (
    words.length >= MIN_WORDS &&
    words.filter((word) => word.includes(STAND_IN)).length <= MAX_STAND_IN_SHARE * words.length
  );
}
