import { overlap } from '../../core/edits';
import type { Edit } from '../../core/problem';
import type { Verdict } from '../grammar/verdicts';
import { NGRAM_WEIGHT } from '../spelling/proposal';

export interface Reading {
  /** What turns the sentence into this reading. */
  readonly edits: readonly Edit[];
  /** In nats: the sum of the parts. */
  readonly cost: number;
  readonly parts: { readonly edit: number; readonly grammar: number; readonly ngram: number };
}

/** The edit cost of a grammar fix. Its evidence is counted against the readings that leave the mistake in. */
const FIX_COST = 1;

export function toReading(edits: readonly Edit[], parts: Reading['parts']): Reading {
  return { edits: edits.toSorted((a, b) => a.start - b.start), cost: parts.edit + parts.grammar + parts.ngram, parts };
}

/**
 * The `k` best readings that come of making, or not making, each verdict's corrections in each of `spelt`.
 * A correction may take the place of one of the `judgedOn` edits, as it was made to the respelt word.
 */
export function withCorrections(
  spelt: readonly Reading[],
  verdicts: readonly Verdict[],
  judgedOn: readonly Edit[],
  ngramWeight: number,
  k: number,
): Reading[] {
  const best = (readings: readonly Reading[]): Reading[] => readings.toSorted((a, b) => a.cost - b.cost).slice(0, k);
  const isJudgedOn = (edit: Edit): boolean =>
    judgedOn.some(({ start, text }) => start === edit.start && text === edit.text);
  const gamma = NGRAM_WEIGHT * ngramWeight;
  return verdicts.reduce((readings, { corrections }) => {
    // What each choice costs apart from its edit and n-gram parts, so that the totals differ as the leads do.
    const rests = [0, ...corrections.map(({ lead, ngramGain }) => gamma * ngramGain - lead - FIX_COST)];
    const [leftIn, ...corrected] = rests.map((rest) => rest - Math.min(...rests));
    return best(
      readings.flatMap(({ edits, parts }) => [
        toReading(edits, { ...parts, grammar: parts.grammar + leftIn }),
        ...corrections.flatMap((correction, index) => {
          const kept = edits.filter((edit) => !(overlap([edit], correction.edits) && isJudgedOn(edit)));
          if (overlap(kept, correction.edits)) return [];
          return toReading([...kept, ...correction.edits], {
            edit: parts.edit + FIX_COST,
            grammar: parts.grammar + corrected[index],
            ngram: parts.ngram - gamma * correction.ngramGain,
          });
        }),
      ]),
    );
  }, best(spelt));
}
