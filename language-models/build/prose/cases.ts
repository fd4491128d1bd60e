/** The sentences that the decision is fitted on. The reader's fit leaves out the corrections that it learned from. */
import { hashText } from '../../../server/src/core/hash';
import { DEFAULT_PROSE_OPTIONS, type ProseOptions } from '../../../server/src/prose/options';
import type { BuildContext } from '../step';
import { commentSamples } from './comments';
import { type Sample, correctedSamples } from './documentation';
import { HEARD, SCANNED, recogniser, scanner } from './other-writers';
import { inObjectCase, misheard, runTogether, uncapitalised, unhyphenated, withLongCompoundsOpen } from './rare-slips';
import type { Supply } from './supply';

export interface Case {
  /** Where it comes from. python/emend_training/rows.py gives each source its weight. */
  readonly source: string;
  readonly sample: Sample;
  readonly options: ProseOptions;
}

const SIZES = {
  documentation: 42_000,
  comments: 14_000,
  plantedTechnical: 6000,
  planted: 3500,
  careless: 3000,
  misspelt: 1800,
  names: 200,
  hyphens: 700,
  byRule: 150,
  byPhrase: 12,
  otherWriters: 900,
};
/** Most slips of grammar are of these kinds, and get this many times the cases of the others. */
const COMMON_RULES = { names: ['agreement', 'noun-number', 'verb-form'], times: 12 };
/** The real corrections are all from manuals; this share of them stands in for those of comments. */
const COMMENT_SHARE = 0.3;
/** In a sentence of someone who cannot spell. */
const MAX_MISSPELT = 3;
/** Words to a mistake: for a careful writer in a sentence that has one, and for a learner or a writer in a hurry. */
const SPACING = { careful: 25, careless: 7 };

export function fittingCases(context: BuildContext, supply: Supply): Case[] {
  const { random, documentation, general, bench } = supply;
  const from = (source: string, samples: readonly Sample[], options = DEFAULT_PROSE_OPTIONS): Case[] =>
    samples.map((sample) => ({ source, sample, options }));
  const planted = (samples: readonly Sample[], spacing: number): Sample[] =>
    samples.map((sample) => supply.planted(sample, spacing)).filter(({ edits }) => edits.length > 0);
  const real = correctedSamples(context).map((sample) =>
    random() < COMMENT_SHARE ? { ...sample, kind: 'comment' as const } : sample,
  );
  const careful = documentation.slice(SIZES.documentation).filter(({ project }) => supply.careful.has(project));
  const byRule = supply.grammarPlanter.byRule(
    supply.shuffled([...general, ...careful.slice(-4000)]).filter(({ kind }) => kind === 'paragraph'),
    (rule) => SIZES.byRule * (COMMON_RULES.names.includes(rule) ? COMMON_RULES.times : 1),
  );
  const slipped = [...byRule.values()].flat().map((sample): Sample => ({
    ...sample,
    project: 'general',
    kind: /^[a-z]/.test(sample.text) ? 'sequel' : 'paragraph',
  }));
  // In an order of their own, so that their labels outlast any change to the planting.
  const comments = commentSamples(context)
    .filter(supply.isSound)
    .sort((a, b) => hashText(a.text) - hashText(b.text));
  const others = general.slice(-SIZES.otherWriters);
  return [
    ...from(
      'proofread',
      real.filter(({ proofread }) => proofread),
    ),
    ...from(
      'corrected',
      real.filter(({ proofread }) => !proofread),
    ),
    ...from('documentation', documentation.slice(0, SIZES.documentation)),
    ...from('comments', comments.slice(0, SIZES.comments)),
    ...from('general', general),
    ...from('planted-technical', planted(careful.slice(0, SIZES.plantedTechnical), SPACING.careful)),
    ...from('slipped', runTogether(general.slice(0, 2 * SIZES.byRule))),
    ...from('planted', planted(general.slice(0, SIZES.planted), SPACING.careful)),
    ...from('careless', planted(general.slice(SIZES.planted, SIZES.planted + SIZES.careless), SPACING.careless)),
    ...from(
      'misspelt',
      general
        .slice(-SIZES.misspelt)
        .map((sample) => supply.planter.plant(sample, 1 + Math.floor(MAX_MISSPELT * random()), 'non-word')),
    ),
    ...from('misspelt', uncapitalised(general, bench).slice(0, SIZES.names)),
    ...from('hyphens', unhyphenated([...general, ...documentation.slice(-20_000)], supply).slice(0, SIZES.hyphens)),
    ...from('misheard', misheard([...general, ...documentation], bench, SIZES.byPhrase)),
    ...from('slipped', slipped),
    ...from('scanned', others.map(scanner(supply)), SCANNED),
    ...from('heard', others.map(recogniser(supply)), HEARD),
    ...from('slipped', inObjectCase(general).slice(0, SIZES.byRule)),
    ...from('hyphens', withLongCompoundsOpen([...general, ...documentation], bench).slice(0, SIZES.byRule)),
  ];
}
