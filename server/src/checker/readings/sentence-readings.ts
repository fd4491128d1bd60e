import { applyEdits } from '../../core';
import { type ProseOptions, type Sentence, toSentence, NO_VOUCHING, textOf } from '../../prose';
import type { Engines } from '../engines';
import type { AsyncWork } from '../stage';
import { type RankedReading, type Readings, SHOWN, latticeOf } from './readings';

const TREES_PER_WORDING = 3;

/** A wording's likeliest tree has the wording's cost, and each other tree as much more as it is less likely. */
export async function* sentenceReadings(
  { decoder, charts }: Engines,
  written: Sentence,
  options: ProseOptions,
): AsyncWork<Readings> {
  const best = await decoder.readings(written, { options, vouching: NO_VOUCHING, charts }, SHOWN.paths);
  const wordings = best.map(({ edits, cost }) => {
    const sentence = toSentence(applyEdits(written.text, edits), written.kind, options.profile);
    return { sentence, cost, tokens: tokensOf(sentence) };
  });
  const readings: RankedReading[] = [];
  for (const { sentence, cost } of wordings.slice(0, SHOWN.readings)) {
    yield;
    const trees = decoder.grammar.parse(sentence, TREES_PER_WORDING);
    const text = textOf(sentence.tokens);
    readings.push(...trees.map((drawn) => ({ text, tree: drawn.tree, cost: cost + drawn.cost - trees[0].cost })));
  }
  return {
    text: textOf(written.tokens),
    lattice: latticeOf(tokensOf(written), wordings),
    readings: readings.sort((a, b) => a.cost! - b.cost!).slice(0, SHOWN.readings),
  };
}

function tokensOf({ tokens }: Sentence): string[] {
  return tokens.map(({ text }) => text);
}
