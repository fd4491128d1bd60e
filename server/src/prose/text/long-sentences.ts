import { LIMITS, skipped, type Skipped, type Passage } from '../../core';
import { splitSentences } from './sentences';

/** A longer run is checked in pieces: it is an unpunctuated transcript or a list, and the work on it is not linear. */
const PIECE_WORDS = 150;
const PIECE = new RegExp(`\\S+(?:\\s+\\S+){0,${PIECE_WORDS - 1}}`, 'g');

/** The sentences of a passage, none too long to check, and the parts that are past a limit. */
export function boundedSentences(passage: Passage): { sentences: Passage[]; skipped: Skipped[] } {
  const parts: Skipped[] = [];
  const sentences = splitSentences(passage)
    .flatMap((sentence) => (sentence.text.length > LIMITS.wordLength ? aroundLongWords(sentence, parts) : sentence))
    .flatMap((sentence) => {
      const { start, text } = sentence;
      if (text.length <= 2 * PIECE_WORDS) return sentence;
      if (text.length <= LIMITS.sentenceLength) {
        return [...text.matchAll(PIECE)].map((piece) => partOf(sentence, piece.index, piece.index + piece[0].length));
      }
      parts.push(skipped({ start, end: start + text.length }, 'a sentence', LIMITS.sentenceLength, 'characters'));
      return [];
    });
  return { sentences, skipped: parts };
}

function aroundLongWords(sentence: Passage, parts: Skipped[]): Passage[] {
  const pieces: Passage[] = [];
  let from = 0;
  for (const { index, 0: word } of sentence.text.matchAll(/\S+/g)) {
    if (word.length <= LIMITS.wordLength) continue;
    const start = sentence.start + index;
    parts.push(skipped({ start, end: start + word.length }, 'a word', LIMITS.wordLength, 'characters'));
    pieces.push(partOf(sentence, from, index));
    from = index + word.length;
  }
  return [...pieces, partOf(sentence, from, sentence.text.length)].filter((piece) => piece.text.trim());
}

/** A later piece starts in mid-sentence, so it counts as a fragment. */
function partOf({ kind, start, text }: Passage, from: number, to: number): Passage {
  return { kind: from > 0 && kind === 'paragraph' ? 'item' : kind, start: start + from, text: text.slice(from, to) };
}
