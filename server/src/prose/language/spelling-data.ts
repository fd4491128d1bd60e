import type { Assets } from '../../core';
import { NgramModel } from '../../ngram';
import { SLIP_RATES_PATH, SlipRates } from './slip-rates';
import { type Confusions, readConfusions } from './confusions';
import { EditModel, readEditRules } from './edit-model';
import { Inflections } from './inflections';
import { Morphology } from './morphology';
import { Onsets } from './onset';
import { WORD_TABLE_FILE, WordTable } from './word-table';
import { SOUNDS_PATH, Sounds } from './sounds';
import { WORD_LIST_PATH, WordList } from './word-list';

export const HYPHENS_PATH = 'spelling/hyphens.txt';
export const LETTER_MODEL_PATH = 'spelling/letters.bin';
export const OCR_EDITS_PATH = 'spelling/ocr-edits.tsv';
export const TYPING_EDITS_PATH = 'spelling/typing-edits.tsv';

/** What language-models/ holds on words, each read when it is first needed. */
export class SpellingData {
  readonly words = once(() => new WordList(this.bytes(WORD_LIST_PATH)));
  /** How names, jargon and other words that no list holds tend to be spelt. */
  readonly letters = once(() => new NgramModel(this.bytes(LETTER_MODEL_PATH), LETTER_MODEL_PATH));
  readonly confusions = once((): Confusions => readConfusions(this.text('spelling/confusions.txt')));
  readonly typingEdits = once(() => new EditModel(readEditRules(this.text(TYPING_EDITS_PATH))));
  readonly table = once(() => new WordTable(this.assets.bytes(WORD_TABLE_FILE)));
  readonly morphology = once(() => new Morphology(this.assets));
  readonly inflections = once(() => new Inflections(this.table(), this.morphology()));
  readonly onsets = once(() => new Onsets(this.assets, this.table()));
  readonly slipRates = once(() => new SlipRates(this.text(SLIP_RATES_PATH)));
  readonly hyphenated = once(() => this.text(HYPHENS_PATH));
  readonly fixedPhrases = once(() => this.text('spelling/phrases.txt'));
  readonly sounds = once(() => new Sounds(this.bytes(SOUNDS_PATH)));
  readonly ocrEdits = once(() => new EditModel(readEditRules(this.text(OCR_EDITS_PATH))));

  constructor(private readonly assets: Assets) {}

  private bytes(path: string): Uint8Array {
    return this.assets.bytes(`language-models/${path}`);
  }

  private text(path: string): string {
    return this.assets.text(`language-models/${path}`);
  }
}

function once<Value>(make: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= make());
}
