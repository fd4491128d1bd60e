import { applyEdits } from '../../../server/src/core/edits';
import { STAND_IN } from '../../../server/src/core/passage';
import { seededRandom } from '../../../server/src/core/random';
import { type Misspelling, learnEditRules, readMisspellings } from '../spelling/edit-rules';
import type { BuildContext } from '../step';
import { type CorrectedSample, type Sample, correctedSamples, isHeldOut, proseSamples } from './documentation';
import { Misspeller } from './misspeller';
import { Planter } from './planter';
import { Workbench } from './workbench';

/** The largest projects are design proposals, which nobody proofreads. */
const MAX_SENTENCES_PER_PROJECT = 12_000;
const TYPICAL_SENTENCES = 40_000;
const MIN_WORDS = 3;
const MAX_STAND_IN_SHARE = 0.3;

/** The text that the neural models learn from, or else the text that was held back from them, in a seeded order. */
export class Supply {
  readonly bench = new Workbench();
  readonly random: () => number;
  readonly corrected: readonly CorrectedSample[];
  readonly documentation: readonly Sample[];
  readonly general: readonly Sample[];
  /** Whether it reads as prose, and holds no word that anybody was seen to correct. */
  readonly isSound: (sample: Sample) => boolean;
  readonly planter: Planter;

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
    const taken = new Map<string, number>();
    this.documentation = this.shuffled(proseSamples(context).filter(isWanted)).filter((sample) => {
      const count = taken.get(sample.project) ?? 0;
      return count < MAX_SENTENCES_PER_PROJECT && this.isSound(sample) && taken.set(sample.project, count + 1);
    });
    const general =
      part === 'training'
        ? context.corpus('running')
        : [...context.corpus('unseen-general'), ...context.corpus('treebank')];
    this.general = this.shuffled(
      general.map((text): Sample => ({ project: 'general', kind: 'paragraph', text, edits: [] })).filter(this.isSound),
    );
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
  }

  shuffled<Item>(items: readonly Item[]): Item[] {
    return items
      .map((item) => ({ item, key: this.random() }))
      .sort((a, b) => a.key - b.key)
      .map(({ item }) => item);
  }

  /** With a mistake in this many words, on average. */
  planted(sample: Sample, wordsPerMistake: number): Sample {
    const count = sample.text.split(' ').filter(() => this.random() * wordsPerMistake < 1).length;
    return this.planter.plant(sample, count);
  }
}

export function mended(sample: Sample): Sample {
  return { ...sample, text: applyEdits(sample.text, sample.edits), edits: [] };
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
