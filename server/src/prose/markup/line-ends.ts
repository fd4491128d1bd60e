import { BREAK, FILL, MARKUP, STAND_IN } from '../../core';
import { opensSentence } from '../text/abbreviations';

/** Nobody wraps text narrower than this, so a shorter line ended on purpose. */
const NARROWEST_WRAP = 40;

const LINE_END = new RegExp(`(?:\\r\\n?|\\n)(?=[ \\t${MARKUP}]*([\\p{Lu}\\d${STAND_IN}].{0,20}))`, 'gu');
const UNFINISHED = new RegExp(
  `(?:[,;(–—-]|\\b(?:a|an|and|are|as|at|be|by|for|from|in|is|of|on|or|than|that|the|to|with))[\\s${MARKUP}${FILL}]*$`,
  'i',
);

/**
 * Tells lines that stand alone (titles, notes, one point a line) from hard-wrapped text, and puts a break after them.
 * Run together, they would read as one ungrammatical sentence.
 */
export function breakAtLineEnds(masked: string): string {
  return masked.replace(LINE_END, (lineBreak, next: string, at: number) => {
    const tail = masked.slice(Math.max(0, at - NARROWEST_WRAP), at);
    const short = tail.length < NARROWEST_WRAP || /[\r\n]/.test(tail);
    const alone = !UNFINISHED.test(tail) && (short || opensSentence(next)) && !/^I\b/.test(next);
    return alone ? BREAK.repeat(lineBreak.length) : lineBreak;
  });
}
