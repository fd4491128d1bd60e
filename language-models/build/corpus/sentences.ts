import { hashText } from '../../../server/src/core/hash';
import { STAND_IN } from '../../../server/src/core/passage';

const MIN_WORDS = 3;
const MAX_WORDS = 70;
const MIN_WORD_SHARE = 0.65;
/** Generated manuals repeat a sentence with one name changed; a sentence is dropped if most of it has been seen. */
const SHINGLE_WORDS = 6;
const MAX_SEEN_SHARE = 0.5;

const SENTENCE_BREAK =
  /(?<=[.!?]["')]?)(?<!\b(?:[A-Z]|Mrs?|Ms|Dr|St|Sen|Gov|Gen|No|vs|cf|e\.g|i\.e)\.) (?=["(]?[A-Z\uFFFC])/u;
const CODE_SIGNS =
  /[_=<>{}[\]\\|@~^*`#\uFFFC]|::|\(\)|\w\(|\p{Ll}\p{Lu}|\p{L}\d|\p{L}{2}\.\p{L}|^[./]+\w|\/.*\/|^--?\w/u;
const EDGES = /^(["'(]*)(.*?)((?:'s)?["'),.;:!?]*)$/u;

/** Splits paragraphs into sentences, and keeps those that are prose and new. */
export class SentenceCollector {
  readonly sentences: string[] = [];
  private readonly seen = new Set<number>();

  add(paragraph: string): void {
    for (const sentence of tidy(paragraph).split(SENTENCE_BREAK)) {
      const words = sentence.toLowerCase().match(/[\p{L}']+|\uFFFC/gu) ?? [];
      if (isProse(sentence) && this.isNew(words)) this.sentences.push(sentence);
    }
  }

  private isNew(words: readonly string[]): boolean {
    const count = Math.max(1, words.length - SHINGLE_WORDS + 1);
    const shingles = Array.from({ length: count }, (_, at) => hashText(words.slice(at, at + SHINGLE_WORDS).join(' ')));
    if (shingles.filter((shingle) => this.seen.has(shingle)).length > MAX_SEEN_SHARE * count) return false;
    for (const shingle of shingles) this.seen.add(shingle);
    return true;
  }
}

function tidy(paragraph: string): string {
  return paragraph
    .normalize('NFC')
    .replace(/[‘’]/g, "'")
    .replace(/[“”]|``|''/g, '"')
    .replace(/(?<=\p{L})--(?=\p{L})| --? /gu, ' — ')
    .replace(/[\u200B\u00AD¶§]/g, '')
    .trim()
    .split(/\s+/)
    .map(hideCode)
    .join(' ')
    .replace(/\uFFFC(?: \uFFFC)+/g, STAND_IN);
}

function hideCode(chunk: string): string {
  if (!CODE_SIGNS.test(chunk) || /^["(]?\uFFFC-\p{Ll}+\W*$/u.test(chunk)) return chunk;
  const [, before, core, after] = EDGES.exec(chunk) ?? ['', '', chunk, ''];
  const closesCall = core.includes('(') && !core.includes(')');
  return before + STAND_IN + (closesCall ? after.replace(')', '') : after);
}

function isProse(sentence: string): boolean {
  const chunks = sentence.split(' ');
  const words = chunks.filter((chunk) => /^["'(]?[A-Za-z][a-z'-]*["'),.;:!?]*$/.test(chunk)).length;
  return words >= MIN_WORDS && words <= MAX_WORDS && words >= MIN_WORD_SHARE * chunks.length;
}
