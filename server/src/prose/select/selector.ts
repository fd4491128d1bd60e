/**
 * The last step: from scored arcs to problems, with their rules, messages, fixes and safety.
 * It must not know documents, or make arcs of its own.
 */
import { type Assets, overlap } from '../../core';
import type { ProseOptions } from '../options';
import { collide } from '../propose/arc';
import { featuresOf } from '../score/features';
import type { ScoredArc, SentenceLattice } from '../score/lattice';
import type { Features } from '../score/named-features';
import { BEST_PARSE, NO_PARSE, type ParseEffect, isWorthParsing } from '../score/parser/parse-scorer';
import { isForbidden, isStyleInCode } from './guards';
import { FittedModel } from './model';
import { rulesOf } from './naming';
import { THRESHOLDS } from './thresholds';

/** An arc, with the probability that it is the right fix and the rule that it is reported under. */
export interface JudgedArc {
  readonly arc: ScoredArc;
  readonly probability: number;
  readonly rule: string;
  readonly parse: ParseEffect;
}

/** One fault, and its cures, best first. */
export interface Verdict {
  readonly cures: readonly JudgedArc[];
  /** The probability that one of them is right. */
  readonly confidence: number;
}

/** A word and another that must agree with it may stand at any distance. */
const RULES_OF_NUMBER = ['grammar/agreement', 'grammar/noun-number', 'grammar/reflexive'];
/** A verb is changed rather than its subject, unless that is this much less likely. */
const VERB_HANDICAP = 1 / 4;
/** In tokens: how far a fix changes what the scorers make of another. */
const REACH = 2;
/** By feature: which of the user's weights multiplies it. */
const WEIGHED: Record<string, keyof ProseOptions['weights']> = {
  edit: 'edit',
  grammarGain: 'grammar',
  ngramGain: 'ngram',
  contextGain: 'ngram',
};

/** The one place that decides: it turns features into probabilities, and gathers the arcs that cure the same fault. */
export class Selector {
  private readonly models = new Map<string, FittedModel>();

  constructor(private readonly assets: Assets) {}

  /** Likeliest first. `parseOf` is called for each arc whose parse could matter. */
  judge(lattice: SentenceLattice, parseOf: (arc: ScoredArc) => ParseEffect): JudgedArc[] {
    const { arcs, options } = lattice;
    const demands = arcs.filter(({ demandedBy }) => demandedBy);
    const weighedArcs = arcs.flatMap((arc) => {
      if (demands.some((demand) => collide(arc, demand)) || isForbidden(arc, lattice)) return [];
      const model = this.model(lattice.isRead && !isBeyondReader(arc, lattice) ? 'reader' : 'quick');
      const sums = model.sumsWith(weighed(featuresOf(arc, lattice), options));
      const oddsWith = (more: Features): number => model.odds(model.sumsWith(weighed(more, options), sums));
      const most = isWorthParsing(arc, lattice) ? oddsWith(BEST_PARSE) : undefined;
      const isHopeless = most !== undefined && most < THRESHOLDS.hopeless;
      const parse = most === undefined || isHopeless ? NO_PARSE : parseOf(arc);
      const rule = rulesOf(arc, lattice, parse).find((id) => isOn(id, options) && !isStyleInCode(id, lattice));
      return rule === undefined
        ? []
        : { arc, rule, parse, odds: isHopeless ? most * THRESHOLDS.hopeless : oddsWith(parse.features) };
    });
    // The reader's own cure for an auxiliary too many is a patch: "can be able to" for "can able to".
    const stacked = weighedArcs.filter(({ rule, odds }) => rule === 'grammar/stacked-auxiliary' && odds > 1);
    const standing = weighedArcs.filter(
      ({ arc }) => arc.suspected || !stacked.some((other) => collide(arc, other.arc)),
    );
    // The arcs that start at one token share their probability with the token as written.
    const totals: number[] = [];
    for (const { arc, odds } of standing) totals[arc.from] = (totals[arc.from] ?? 1) + odds;
    return [
      ...demands.map((arc) => ({ arc, rule: arc.demandedBy!.id, parse: NO_PARSE, probability: 1 })),
      ...standing.map(({ odds, ...cure }) => ({ ...cure, probability: odds / totals[cure.arc.from] })),
    ].sort((a, b) => b.probability - a.probability);
  }

  private model(mode: 'quick' | 'reader'): FittedModel {
    if (!this.models.has(mode)) {
      this.models.set(mode, new FittedModel(this.assets.text(`language-models/select/${mode}.json`)));
    }
    return this.models.get(mode)!;
  }
}

/** The reader has met too few words in capitals and negative contractions, and cannot hear how an abbreviation or code is said. */
function isBeyondReader({ suspected, from, to, text }: ScoredArc, { context }: SentenceLattice): boolean {
  if (suspected?.suspicion.rule.id === 'grammar/a-an') return (context.words[to]?.shape ?? 'upper') === 'upper';
  if (suspected?.suspicion.rule.id === 'grammar/agreement' && text.endsWith("n't")) return true;
  return suspected !== undefined && to > from && context.words[from]?.shape === 'upper';
}

/** Every judged arc is a cure in one verdict. The likeliest fault comes first. */
export function verdictsOf(judged: readonly JudgedArc[], lattice: SentenceLattice): Verdict[] {
  const groups: JudgedArc[][] = [];
  for (const cure of judged) {
    const group = groups.find(([best]) => curesSameFault(best, cure, lattice));
    if (group) group.push(cure);
    else groups.push([cure]);
  }
  return groups
    .map((cures) => ({
      cures: withVerbFirst(cures),
      confidence: Math.min(
        1,
        cures.reduce((sum, { probability }) => sum + probability, 0),
      ),
    }))
    .sort((a, b) => b.confidence - a.confidence);
}

/** A noun's number is part of what the writer means, and a verb's only follows it. */
function withVerbFirst(cures: readonly JudgedArc[]): readonly JudgedArc[] {
  const [best] = cures;
  const verb = cures.find(
    ({ rule, probability }) => rule === 'grammar/agreement' && probability > VERB_HANDICAP * best.probability,
  );
  return verb && best.rule === 'grammar/noun-number' ? [verb, ...cures.filter((cure) => cure !== verb)] : cures;
}

/** Whether making one fix calls for a second look at the other. Two misspellings have had each other as context. */
export function interact({ cures: [a] }: Verdict, { cures: [b] }: Verdict, { context }: SentenceLattice): boolean {
  if (overlap(a.arc.edits, b.arc.edits)) return true;
  if ([a, b].every(({ arc }) => !context.areAccepted(arc.from, arc.to))) return false;
  return isNear(a, b, REACH) || [a, b].every(({ rule }) => RULES_OF_NUMBER.includes(rule));
}

function curesSameFault(a: JudgedArc, b: JudgedArc, { context }: SentenceLattice): boolean {
  const suspicion = a.arc.suspected?.suspicion;
  if (collide(a.arc, b.arc) || (suspicion && suspicion === b.arc.suspected?.suspicion)) return true;
  // `These file` is put right by either word, and `the the` by dropping or changing either.
  const isRepeatOf = ({ rule, arc }: JudgedArc, other: JudgedArc): boolean =>
    rule === 'grammar/doubled-word' && other.arc.to === arc.from && other.arc.from < arc.from;
  const isSubjectOf = ({ arc }: JudgedArc, verb: JudgedArc): boolean =>
    verb.arc.suspected?.correction.slots.subject === context.text(arc.from, arc.to);
  const areOfNumber = [a, b].every(({ rule }) => RULES_OF_NUMBER.includes(rule));
  return (
    isRepeatOf(a, b) || isRepeatOf(b, a) || (areOfNumber && (isNear(a, b, 0) || isSubjectOf(a, b) || isSubjectOf(b, a)))
  );
}

function isNear({ arc: a }: JudgedArc, { arc: b }: JudgedArc, tokensBetween: number): boolean {
  return a.from <= b.to + tokensBetween && b.from <= a.to + tokensBetween;
}

function isOn(rule: string, { rules }: ProseOptions): boolean {
  return rules.get(rule) ?? rules.get(rule.split('/')[0]) !== false;
}

function weighed(features: Features, { weights }: ProseOptions): Features {
  const changed = Object.entries(WEIGHED).filter(([, weight]) => weights[weight] !== 1);
  if (changed.length === 0) return features;
  const scaled = changed.map(([name, weight]) => [name, Number(features[name] ?? 0) * weights[weight]]);
  return { ...features, ...Object.fromEntries(scaled) };
}
