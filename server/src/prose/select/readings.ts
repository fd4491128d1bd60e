import { applyEdits, overlap, type Edit, byPlace } from '../../core';
import { NGRAM_WEIGHT } from '../score/trigrams';
import type { Choice } from './rounds';

export interface SentenceReading {
  /** What turns the sentence into this reading. */
  readonly edits: readonly Edit[];
  /** In nats: the sum of the parts. */
  readonly cost: number;
  /** `grammar` is all that the noisy channel leaves out: the parser, the reader and the vocabulary. */
  readonly parts: { readonly edit: number; readonly grammar: number; readonly ngram: number };
}

/** Keeps a probability from 0 and 1, whose odds are infinite. */
const EPSILON = 1e-6;

/**
 * The `k` best ways to settle a sentence's choices, best first. The best is the one that takes the first fixes, and the
 * others cost more by the odds against them.
 */
export function bestReadings(
  choices: readonly Choice[],
  written: { readonly text: string; readonly cost: number },
  k: number,
): SentenceReading[] {
  const unchanged = { edits: [], cost: 0, parts: { edit: 0, grammar: 0, ngram: NGRAM_WEIGHT * written.cost } };
  const taken = choices.filter(({ isTaken }) => isTaken);
  const readings = [...taken, ...choices.filter(({ isTaken }) => !isTaken)].reduce<SentenceReading[]>(
    (best, choice) => {
      const lead = oddsOf(choice.confidence) - oddsOf(choice.least);
      const first = choice.isTaken ? -Math.max(lead, EPSILON) : Math.max(-lead, EPSILON);
      const longer = choice.cures.flatMap(({ arc, probability, edits }) => {
        const cost = first + Math.abs(Math.log((choice.cures[0].probability + EPSILON) / (probability + EPSILON)));
        return best
          .filter((reading) => !overlap(reading.edits, edits))
          .map(({ parts, ...reading }) => ({
            edits: [...reading.edits, ...edits].sort(byPlace),
            cost: reading.cost + cost,
            parts: { ...parts, edit: parts.edit + arc.candidate.edit, ngram: parts.ngram + NGRAM_WEIGHT * arc.ngram },
          }));
      });
      const sorted = [...best, ...longer].sort((a, b) => a.cost - b.cost);
      const texts = sorted.map(({ edits }) => applyEdits(written.text, edits));
      return sorted.filter((_, rank) => texts.indexOf(texts[rank]) === rank).slice(0, k);
    },
    [unchanged],
  );
  const rests = readings.map(({ cost, parts }) => cost - parts.edit - parts.ngram);
  return readings.map(({ edits, parts: { edit, ngram } }, rank) => {
    const grammar = rests[rank] - rests[0];
    return { edits, cost: edit + grammar + ngram, parts: { edit, grammar, ngram } };
  });
}

function oddsOf(probability: number): number {
  return Math.log((probability + EPSILON) / (1 - probability + EPSILON));
}
