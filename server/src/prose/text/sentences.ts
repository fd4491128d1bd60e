/**
 * The first step: sentences and tokens, with one stand-in for each piece of code, address or path.
 * It must not know the word list, or any markup.
 */
import { FILL, MARKUP, type Passage } from '../../core';
import { abbreviationKind, opensSentence } from './abbreviations';
import type { Sentence } from './sentence';
import { toSentence } from './tokenizer';

const MARKS = new RegExp(`[${MARKUP}${FILL}]`, 'g');
/** Stops, then closing marks and a citation such as "[3]", then a space. */
const STOP = new RegExp(`(?<![.!?…])([.!?…]+)((?:["'’”»)\\]*${MARKUP}${FILL}]|\\[\\d+(?=\\]))*)\\s`, 'g');
const VISIBLE = new RegExp(`[^\\s${MARKUP}${FILL}]`, 'g');
/** How far to look either side of a stop. */
const CONTEXT_LENGTH = 24;

/** Cuts a passage into its sentences. */
export function splitSentences({ kind, start, text }: Passage): Passage[] {
  const sentences: Passage[] = [];
  let from = nextVisible(text, 0);
  const add = (sentence: string): void => {
    const isSequel = kind === 'paragraph' && /^\p{Ll}/u.test(sentence);
    sentences.push({ kind: isSequel ? 'sequel' : kind, start: start + from, text: sentence });
  };
  for (const stop of text.matchAll(STOP)) {
    const end = stop.index + stop[0].length - 1;
    const next = nextVisible(text, end);
    if (next === text.length) break;
    const before = text.slice(Math.max(from, stop.index - CONTEXT_LENGTH), stop.index).replace(MARKS, '');
    const after = text.slice(next, next + CONTEXT_LENGTH).replace(MARKS, '');
    if (!endsSentence(before, stop[1], stop[2].replace(MARKS, ''), after)) continue;
    add(text.slice(from, end));
    from = next;
  }
  if (from < text.length) add(text.slice(from).trimEnd());
  return sentences;
}

/** The sentences of one paragraph of plain text. */
export function sentencesOf(text: string): Sentence[] {
  return splitSentences({ kind: 'paragraph', start: 0, text }).map((sentence) => toSentence(sentence.text));
}

function endsSentence(before: string, stop: string, closers: string, after: string): boolean {
  const word = /[\p{L}\d.]*$/u.exec(before)![0];
  const opening = after.replace(/^["'‘“«([*]+/, '');
  const abbreviation = stop === '.' ? abbreviationKind(word, opening) : undefined;
  if (abbreviation) return abbreviation === 'trailing' && opensSentence(opening);
  if (/^[,;:.)]/.test(after)) return false;
  if (!/^\p{Ll}/u.test(opening)) return true;
  // Before a small letter, only a lone stop after a plain word: anything else may be an aside or an abbreviation.
  return closers === '' && /^[.!?]$/.test(stop) && /^(?=.*[aeiouy])\p{L}\p{Ll}+$/u.test(word);
}

function nextVisible(text: string, from: number): number {
  VISIBLE.lastIndex = from;
  return VISIBLE.exec(text)?.index ?? text.length;
}

/** Whether it is a sentence of running text with its closing mark. */
export function isWrittenOut({ kind, tokens }: Sentence): boolean {
  const isRunningText = kind === 'paragraph' || kind === 'sequel';
  return isRunningText && tokens.slice(-3).some(({ text }) => text === '.' || text === '?' || text === '!');
}
