import { overlap } from '../../core/edits';
import type { Edit } from '../../core/problem';
import type { ErrorRule } from '../../parsing/grammar';
import type { ProseOptions } from '../options';
import type { ParseEvidence, Versions } from './evidence';
import type { Correction, Suspicion } from '../score/parser/mistakes';
import { BEST_PARSE, type Scorer } from './scores';

export interface Verdict {
  readonly rule: ErrorRule;
  /** Best first. */
  readonly corrections: readonly JudgedCorrection[];
}

export interface JudgedCorrection extends Correction {
  /** How far it clears the rule's margin, in nats. */
  readonly lead: number;
  readonly ngramGain: number;
}

/** Nats off every margin when the sensitivity is doubled. */
const NATS_PER_DOUBLING = 1;
/** A rival this far behind the best correction is not worth offering. */
const MAX_RIVAL_GAP = 7;
/** Each suspicion costs two parses for every other that is dropped. */
const MAX_SUSPICIONS = 6;
/** Ranks a rival that is not worth a parse. */
const NO_GAIN: ParseEvidence = { ...BEST_PARSE, grammarGain: 0 };

type Trial = Verdict & { readonly suspicion: Suspicion };

/** Decides which of a sentence's suspicions stand. */
export class Judge {
  constructor(
    private readonly versions: Versions,
    private readonly scorer: Scorer,
    private readonly options: ProseOptions,
  ) {}

  /**
   * Upholds those whose correction beats the text as written by the rule's margin. Each is judged with the others
   * corrected, and the weakest dropped until all stand, so that together they give one reading.
   */
  verdicts(suspicions: readonly Suspicion[], spelling: readonly Edit[]): Verdict[] {
    const hopeful = suspicions
      .map((suspicion) => this.trial(suspicion, spelling, false))
      .filter((trial) => leadOf(trial) > 0);
    let standing = withoutClashes(hopeful).slice(0, MAX_SUSPICIONS);
    while (standing.length > 0) {
      const trials = standing.map((trial) => {
        const others = standing.filter((other) => other !== trial).flatMap(editsOf);
        return this.trial(trial.suspicion, [...spelling.filter((edit) => !overlap([edit], others)), ...others], true);
      });
      standing = withoutClashes(trials);
      if (leadOf(standing.at(-1)!) > 0) break;
      standing.pop();
    }
    return standing;
  }

  /** Without `parses`, each lead is the most that a parse could make it. */
  private trial(suspicion: Suspicion, context: readonly Edit[], parses: boolean): Trial {
    const { rule } = suspicion;
    const margin = rule.margin - NATS_PER_DOUBLING * Math.log2(this.options.sensitivity);
    const judged = suspicion.corrections.map((correction) => {
      const surface = this.versions.surfaceEvidence(suspicion, correction, context);
      const leadWith = (parse: ParseEvidence): number =>
        this.scorer.score(rule.id, surface, parse, this.options.weights) - correction.handicap - margin;
      let lead = leadWith(BEST_PARSE);
      if (parses) lead = leadWith(lead > 0 ? this.versions.parseEvidence(correction, context) : NO_GAIN);
      return { ...correction, lead, ngramGain: surface.ngramGain };
    });
    judged.sort((a, b) => b.lead - a.lead);
    return { suspicion, rule, corrections: judged.filter(({ lead }) => lead > judged[0].lead - MAX_RIVAL_GAP) };
  }
}

function leadOf({ corrections }: Verdict): number {
  return corrections[0].lead;
}

function editsOf({ corrections }: Verdict): readonly Edit[] {
  return corrections[0].edits;
}

/** Strongest first, less those whose fix would overlap a stronger one's. */
function withoutClashes(trials: readonly Trial[]): Trial[] {
  const kept: Trial[] = [];
  for (const trial of trials.toSorted((a, b) => leadOf(b) - leadOf(a))) {
    if (!overlap(editsOf(trial), kept.flatMap(editsOf))) kept.push(trial);
  }
  return kept;
}
