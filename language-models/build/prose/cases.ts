/** The sentences that the decision is fitted on. The reader's fit leaves out the corrections that it learned from. */
import { hashText } from '../../../server/src/core/hash';
import { DEFAULT_PROSE_OPTIONS, type ProseOptions } from '../../../server/src/prose/options';
import { surrounds } from '../../../server/src/prose/propose/fixed-phrases';
import { toSentence } from '../../../server/src/prose/text/tokenizer';
import type { BuildContext } from '../step';
import { commentSamples } from './comments';
import { type Sample, correctedSamples, withMistakes } from './documentation';
import { HEARD, SCANNED, recogniser, scanner } from './other-writers';
import type { Supply } from './supply';
import type { Workbench } from './workbench';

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
/** A paragraph that opens in small letters mostly goes on from something above it, so few such slips are planted. */
const SEQUEL_SHARE = 0.9;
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
    kind: /^[a-z]/.test(sample.text) && random() < SEQUEL_SHARE ? 'sequel' : 'paragraph',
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
    ...from('misheard', misheard([...general, ...documentation], bench)),
    ...from('slipped', slipped),
    ...from('scanned', others.map(scanner(supply)), SCANNED),
    ...from('heard', others.map(recogniser(supply)), HEARD),
    ...from('slipped', inObjectCase(general).slice(0, SIZES.byRule)),
    ...from('hyphens', withLongCompoundsOpen([...general, ...documentation], bench).slice(0, SIZES.byRule)),
  ];
}

/** Pairs of sentences that have lost the space between them. */
function runTogether(samples: readonly Sample[]): Sample[] {
  return samples.flatMap((sample, at) => {
    const { length } = sample.text;
    const text = `${sample.text} ${samples[at + 1]?.text}`;
    const slip = { start: length, end: length + 1, text: '', kind: 'grammar/punctuation-spacing' };
    const isPair = at % 2 === 0 && /[a-z][.?!] [A-Z][a-z]/.test(text.slice(length - 2, length + 3));
    return isPair ? withMistakes({ ...sample, text }, [slip]) : [];
  });
}

/** Sentences that have lost the hyphen of a compound before a noun. */
function unhyphenated(samples: readonly Sample[], { planter, bench }: Supply): Sample[] {
  return samples
    .filter(({ text }) => /[a-z]-[a-z]+ [a-z]/.test(text))
    .map((sample) => planter.plant(sample, 1, 'hyphen'))
    .filter((sample) => bench.decoder.speller.hyphens.propose(bench.contextOf(sample)).length > 0);
}

/** The same for compounds of three words or more, which lose all their hyphens. */
function withLongCompoundsOpen(samples: readonly Sample[], bench: Workbench): Sample[] {
  return samples
    .flatMap((sample) => {
      const found = /(?<= )[a-z]+(?:-[a-z]+){2,}(?= [a-z])/.exec(sample.text);
      if (!found) return [];
      const [start, text] = [found.index, found[0].replaceAll('-', ' ')];
      return withMistakes(sample, [{ start, end: start + text.length, text, kind: 'hyphen' }]);
    })
    .filter((sample) => bench.decoder.speller.hyphens.propose(bench.contextOf(sample)).length > 0);
}

/** Two pronouns are seldom the subject in edited text, so they take the place of an opening "We". */
function inObjectCase(samples: readonly Sample[]): Sample[] {
  const pairs = [
    ['He and I', 'Me and him'],
    ['She and I', 'Her and me'],
    ['She and I', 'Me and her'],
    ['You and I', 'You and me'],
  ];
  return samples
    .filter(({ text }) => /^We [a-z]/.test(text))
    .map((sample, at) => {
      const [meant, text] = pairs[at % pairs.length];
      const slip = { start: 0, end: meant.length, text, kind: 'grammar/pronoun-case' };
      return withMistakes({ ...sample, text: meant + sample.text.slice('We'.length) }, [slip]);
    });
}

/** Sentences with a fixed phrase, which gets its slip. */
function misheard(samples: readonly Sample[], { decoder }: Workbench): Sample[] {
  const sentences = samples.map(({ text, kind }) => toSentence(text, kind).tokens);
  return decoder.speller.fixedPhrases.all.flatMap((phrase) =>
    sentences
      .flatMap((tokens, index) => {
        const word = tokens.find(({ text }, at) => text === phrase.meant && surrounds(phrase, tokens, at));
        const slip = word && { start: word.start, end: word.end, text: phrase.written[0], kind: 'real-word' };
        return slip ? withMistakes(samples[index], [slip]) : [];
      })
      .slice(0, SIZES.byPhrase),
  );
}

/** Sentences in which a name that is no word has lost its capital. */
export function uncapitalised(samples: readonly Sample[], { dictionary }: Workbench): Sample[] {
  return samples.flatMap((sample) => {
    const isName = (word: string): boolean =>
      dictionary.lookUp(word).accepted && !dictionary.lookUp(word.toLowerCase()).accepted;
    const name = [...sample.text.matchAll(/(?<=\b[a-z]+ )[A-Z][a-z]{3,}(?=[.,]| [a-z])/g)].find(([word]) =>
      isName(word),
    );
    if (!name) return [];
    return withMistakes(sample, [
      { start: name.index, end: name.index + name[0].length, text: name[0].toLowerCase(), kind: 'capital' },
    ]);
  });
}
