import { type Candidate, candidateOf } from '../candidate';
import type { SentenceContext } from '../context';
import { type Channel, Corrections } from '../corrections';
import type { SpellingData } from '../../language/spelling-data';
import type { Dictionary, WrittenWord } from '../../language/dictionary';
import { Trait } from '../../language/word-list';
import { ErrorModel, NO_PHRASES, type PhraseCandidates } from './error-model';

const SCANNING: Omit<Channel, 'edits'> = {
  errorCost: 0,
  lostSpaceCost: 5.5,
  straySpaceCost: 6,
  maxRunTogether: 6,
  walkCosts: [2, 5],
};

/** A hyphen at the end of a line breaks a word far more often than it joins two. */
const LINE_BREAK_COST = -3;
const LOOK_ALIKE_COST = 3;
const OTHER_EDITS_PER_LETTER = 0.7;

/** Letters taken for others that look like them, lost spaces, and words broken at line ends. */
export class OcrErrors extends ErrorModel {
  private readonly corrections: Corrections;

  constructor(
    data: SpellingData,
    private readonly dictionary: Dictionary,
    maxDistance: number,
  ) {
    super();
    this.corrections = new Corrections(dictionary, { ...SCANNING, edits: data.ocrEdits }, maxDistance);
  }

  phrases(context: SentenceContext, from: number): readonly PhraseCandidates[] {
    const broken = isLineBreak(context, from, from + 3);
    const to = broken ? from + 3 : from + 2;
    const second = context.words[to - 1];
    const joined = second && this.corrections.joined(context.words[from]!, second);
    return joined ? [{ to, candidates: [broken ? { ...joined, edit: LINE_BREAK_COST } : joined] }] : NO_PHRASES;
  }

  protected find(word: WrittenWord): Candidate[] {
    if (word.key === '|') return [candidateOf([{ ...this.dictionary.lookUp('I'), text: 'I' }], 0, 'letters')];
    const candidates = this.corrections.of(word).filter(({ origin }) => origin !== 'capital');
    const digits = word.key.replace(/\D/g, '').length;
    if (digits === 0) return candidates;
    // "mp3" and "5b" are no misreadings: the digits must be look-alikes, in a plain word.
    const maxEdit = digits * LOOK_ALIKE_COST + (word.key.length - digits) * OTHER_EDITS_PER_LETTER;
    return candidates.filter(({ edit, traits }) => edit <= maxEdit && traits & Trait.word);
  }
}

/** Whether the tokens are a word, a hyphen, and the next line's first word. */
function isLineBreak({ sentence: { text, tokens } }: SentenceContext, from: number, to: number): boolean {
  if (to !== from + 3 || to > tokens.length) return false;
  const hyphen = tokens[from + 1];
  return hyphen.text === '-' && !hyphen.spaceBefore && /[\r\n]/.test(text.slice(hyphen.end, tokens[from + 2].start));
}
