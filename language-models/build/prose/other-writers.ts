/** The mistakes of a scanner and of a speech recogniser, planted by the error models of their profiles. */
import { applyEdits } from '../../../server/src/core/edits';
import type { Edit } from '../../../server/src/core/problem';
import { packageAssets } from '../../../server/src/host/assets';
import { readEditRules } from '../../../server/src/prose/language/edit-model';
import { OCR_EDITS_PATH } from '../../../server/src/prose/language/spelling-data';
import { DEFAULT_PROSE_OPTIONS, type ProseOptions } from '../../../server/src/prose/options';
import { inShape, shapeOf } from '../../../server/src/prose/text/casing';
import { Urn } from '../spelling/urn';
import { type Sample, withMistakes } from './documentation';
import { Misspeller } from './misspeller';
import type { Supply } from './supply';

export const SCANNED: ProseOptions = { ...DEFAULT_PROSE_OPTIONS, profile: 'ocr' };
export const HEARD: ProseOptions = { ...DEFAULT_PROSE_OPTIONS, profile: 'speech' };

/** Per word. */
const SCANNING = { misread: 0.07, lostSpace: 0.01, brokenLine: 0.008, straySpace: 0.003 };
const MISHEARD_SHARE = 0.2;
/** How little a recogniser minds that a word is rare. */
const RARITY_WEIGHT = 0.4;

export function scanner({ random }: Supply): (sample: Sample) => Sample {
  const misreader = new Misspeller(
    readEditRules(packageAssets().text(`language-models/${OCR_EDITS_PATH}`)),
    [],
    random,
  );
  return (sample) => {
    const slips: Edit[] = [];
    for (const { 1: word, 2: next, index: start } of sample.text.matchAll(/\b([A-Za-z][a-z]+)\b(?=( [a-z]+\b)?)/g)) {
      if (start <= (slips.at(-1)?.end ?? -1)) continue;
      const end = start + word.length;
      const broken = (by: string): string => word.slice(0, word.length >> 1) + by + word.slice(word.length >> 1);
      if (random() < SCANNING.misread) {
        slips.push({ start, end, text: inShape(misreader.misspell(word.toLowerCase()), shapeOf(word)) });
      } else if (next && random() < SCANNING.lostSpace) {
        slips.push({ start, end: end + next.length, text: word + next.slice(1) });
      } else if (word.length > 5 && random() < 3 * SCANNING.brokenLine) slips.push({ start, end, text: broken('-\n') });
      else if (word.length > 5 && random() < 3 * SCANNING.straySpace) slips.push({ start, end, text: broken(' ') });
    }
    return withMistakes(
      sample,
      slips.map((slip) => ({ ...slip, kind: 'scanned' })),
    );
  };
}

/** Half of the transcripts have neither capitals nor punctuation. */
export function recogniser({ random, bench }: Supply): (sample: Sample) => Sample {
  const { model } = bench.decoder.speller.proposers(HEARD);
  const dictionary = bench.decoder.speller.dictionary(HEARD);
  return (said) => {
    const bare = applyEdits(
      said.text.toLowerCase(),
      [...said.text.matchAll(/[,.;:!?"]/g)].map(({ index }) => ({ start: index, end: index + 1, text: '' })),
    );
    const sample = random() < 0.5 ? { ...said, text: bare } : said;
    const slips = [...sample.text.matchAll(/(?<!\S)[a-z']+(?![\w-])/g)].flatMap(({ 0: word, index: start }) => {
      const written = dictionary.lookUp(word);
      const alike = written.accepted
        ? model.candidates(written).filter(({ origin }) => origin === 'homophone' || origin === 'listed')
        : [];
      const urn = new Urn(
        alike.map(({ text, terms }) => ({
          text,
          weight: Math.exp(RARITY_WEIGHT * (written.term.alone - terms.reduce((sum, { alone }) => sum + alone, 0))),
        })),
      );
      return random() < MISHEARD_SHARE * Math.min(urn.total, 1)
        ? { start, end: start + word.length, text: urn.draw(random()).text.toLowerCase(), kind: 'heard' }
        : [];
    });
    return withMistakes(sample, slips);
  };
}
