import { applyEdits } from '../../core/edits';
import type { Work } from '../../core/work';
import type { Decoder } from '../../prose/decoder';
import type { ProseOptions } from '../../prose/options';
import type { Sentence } from '../../prose/text/sentence';
import { toSentence } from '../../prose/text/tokenizer';
import { type RankedReading, type Readings, SHOWN, latticeOf } from './readings';

const TREES_PER_WORDING = 3;

/** A wording's likeliest tree has the wording's cost, and each other tree as much more as it is less likely. */
export function* sentenceReadings(decoder: Decoder, written: Sentence, options: ProseOptions): Work<Readings> {
  const wordings = decoder.readings(written, options, SHOWN.paths).map(({ edits, cost }) => {
    const sentence = toSentence(applyEdits(written.text, edits), written.kind, options.profile);
    return { sentence, cost, tokens: tokensOf(sentence) };
  });
  const readings: RankedReading[] = [];
  for (const { sentence, cost } of wordings.slice(0, SHOWN.readings)) {
    yield;
    const trees = decoder.grammar.parse(sentence, TREES_PER_WORDING);
    const text = textOf(sentence);
    readings.push(...trees.map((drawn) => ({ text, tree: drawn.tree, cost: cost + drawn.cost - trees[0].cost })));
  }
  return {
    text: textOf(written),
    lattice: latticeOf(tokensOf(written), wordings),
    readings: readings.sort((a, b) => a.cost! - b.cost!).slice(0, SHOWN.readings),
  };
}

function tokensOf({ tokens }: Sentence): string[] {
  return tokens.map(({ text }) => text);
}

/** Without the marks that stand for markup. */
function textOf({ tokens }: Sentence): string {
  return tokens.map(({ text, spaceBefore }, index) => (spaceBefore && index > 0 ? ` ${text}` : text)).join('');
}
