import { FILL, MARKUP, STAND_IN, isInCode, type PassageKind, anyOf } from '../../core';
import { abbreviationKind } from './abbreviations';
import type { Profile } from '../options';
import type { Sentence, Token } from './sentence';
import { isTechnical } from './technical';

/** Longer runs are keys or data. The limits also keep the patterns below away from long input. */
const MAX_RUN_LENGTH = 120;
const MAX_WORD_LENGTH = 40;

/** Marks, soft hyphens and zero-width characters. */
const INVISIBLE = new RegExp(`[${MARKUP}${FILL}\u00AD\u200B\u200E\u200F\u2060\uFEFF]`);
const RUN = anyOf(
  [
    /[("'<[]?(?:https?:\/\/|www\.)[^\s—]+/u, // a URL
    /[—…]|\.{3,}|(?<=\p{L})--+(?=\p{L})/u, // a dash or an ellipsis
    /(?:[^\s—…](?!\.{3}|(?<=\p{L})--+\p{L}))*[^\s—…]/u, // anything up to the next of those, or a space
  ],
  'gu',
);
const PLAIN_WORD = /^[A-Za-z][a-z]*$/;
const OPENING = /^[("'[«¿¡*]*(?:[$€£~](?=\d)|-(?=\d))?/;
const CLOSING = /(?:(?<=\d)%)?[)"'\]»*.,;:!?]*$/;
const PIECE = anyOf(
  [
    /\d+(?:[.,:]\d+)+(?![\p{L}\d])/u, // 1,000.5 and 10:30
    /[\p{L}\p{M}\p{N}\uFFFC]+(?:(?:'|(?<=\d)\.(?=\d))[\p{L}\p{M}\p{N}]+)*/u, // letters, digits and stand-ins
    /\p{Extended_Pictographic}[\p{Extended_Pictographic}\p{Emoji_Modifier}\p{M}\p{Cf}]*/u,
    /--+|\.{3,}|[^]/u,
  ],
  'gu',
);
const NUMBER = /^\d+(?:[.,:]\d+)*(?:st|nd|rd|th|'?s)?$/;
const LATIN_WORD = /^[\p{Script=Latin}']+$/u;
const SCANNED_WORD = /^[\p{Script=Latin}\d']+$/u;
const MIXED_CASE = /\p{Ll}\p{Lu}|\p{Lu}{2}\p{Ll}/u;
const PUNCTUATION = /^(?!\p{Extended_Pictographic}|\uFFFC)[\p{P}\p{S}]/u;

export function toSentence(text: string, kind: PassageKind = 'paragraph', profile: Profile = 'typing'): Sentence {
  return { kind, text, tokens: new Tokenizer(text, isInCode(kind), profile).tokens };
}

class Tokenizer {
  readonly tokens: Token[] = [];
  /** The text as a reader sees it. */
  private readonly visible: string;
  /** Where each of its characters stands in the source; absent when nothing is hidden. */
  private readonly offsets: number[] | undefined;
  private taken = 0;

  constructor(
    private readonly source: string,
    private readonly inCode: boolean,
    private readonly profile: Profile,
  ) {
    let visible = source;
    if (INVISIBLE.test(source)) {
      this.offsets = [];
      visible = source.replace(new RegExp(INVISIBLE, 'g'), '');
      for (let at = 0; this.offsets.length < visible.length; at++) {
        if (source[at] === visible[this.offsets.length]) this.offsets.push(at);
      }
    }
    this.visible = visible.replace(/[‘’ʼ]/g, "'").replace(/[“”„]/g, '"').replace(/[‐‑]/g, '-');
    for (const run of this.visible.matchAll(RUN)) this.readRun(run[0], run.index);
    if (profile !== 'ocr') this.joinBrokenWords();
  }

  private readRun(run: string, start: number): void {
    const end = start + run.length;
    if (run.length <= MAX_WORD_LENGTH && PLAIN_WORD.test(run)) return this.add('word', start, end);
    // Scanners read "I" as a bar.
    if (run === '|' && this.profile === 'ocr') return this.add('word', start, end);
    if (run.length > MAX_RUN_LENGTH) {
      const stop = /[.,;:!?]/.test(run.at(-1)!) ? end - 1 : end;
      this.add('stand-in', start, stop);
      return this.readPieces(stop, end);
    }
    const from = start + OPENING.exec(run)![0].length;
    const to = from + coreLength(this.visible.slice(from, end));
    const core = this.visible.slice(from, to);
    const whole = this.isAbbreviation(core, to, end) ? to + 1 : this.isCode(core) ? to : undefined;
    if (whole === undefined) return this.readPieces(start, end);
    this.readPieces(start, from);
    this.add('stand-in', from, whole);
    this.readPieces(whole, end);
  }

  private isAbbreviation(core: string, coreEnd: number, runEnd: number): boolean {
    if (this.visible[coreEnd] !== '.' || coreEnd === runEnd) return false;
    const next = this.visible.slice(coreEnd + 1, coreEnd + 4).trimStart();
    // At the very end, the full stop belongs to the sentence.
    return next !== '' && abbreviationKind(core, next) !== undefined;
  }

  private isCode(core: string): boolean {
    return /[\p{L}\d\uFFFC]/u.test(core) && isTechnical(core.replaceAll(STAND_IN, 'x'), this.inCode);
  }

  private readPieces(from: number, to: number): void {
    if (from === to) return;
    for (const piece of this.visible.slice(from, to).matchAll(PIECE)) {
      this.add(this.kindOf(piece[0].normalize()), from + piece.index, from + piece.index + piece[0].length);
    }
  }

  private kindOf(piece: string): Token['kind'] {
    if (PUNCTUATION.test(piece)) return 'punctuation';
    if (NUMBER.test(piece)) return 'number';
    if (piece.length > MAX_WORD_LENGTH) return 'stand-in';
    if (this.profile === 'ocr') return SCANNED_WORD.test(piece) ? 'word' : 'stand-in';
    return LATIN_WORD.test(piece) && !MIXED_CASE.test(piece) ? 'word' : 'stand-in';
  }

  /** The halves of a word hyphenated at a line's end are not words. Only scanned text gets them mended. */
  private joinBrokenWords(): void {
    const { tokens, source } = this;
    for (let at = tokens.length - 2; at > 0; at--) {
      const hyphen = tokens[at];
      if (hyphen.text !== '-' || hyphen.spaceBefore) continue;
      const [first, second] = [tokens[at - 1], tokens[at + 1]];
      if (first.kind !== 'word' || second?.kind !== 'word' || !/[\r\n]/.test(source.slice(hyphen.end, second.start))) {
        continue;
      }
      tokens.splice(at - 1, 3, { ...first, kind: 'stand-in', text: `${first.text}-${second.text}`, end: second.end });
    }
  }

  private add(kind: Token['kind'], from: number, to: number): void {
    const { offsets, source } = this;
    let end = offsets ? offsets[to - 1] + 1 : to;
    while (source[end] === FILL) end++;
    const text = this.visible.slice(from, to).normalize();
    this.tokens.push({ kind, text, start: offsets ? offsets[from] : from, end, spaceBefore: from > this.taken });
    this.taken = to;
  }
}

/** The length of `run` less its closing punctuation. Brackets that it opened itself, as in `f(x)`, stay. */
function coreLength(run: string): number {
  let length = CLOSING.exec(run)!.index;
  const count = (bracket: string): number => run.slice(0, length).split(bracket).length;
  while ((run[length] === ')' && count('(') > count(')')) || (run[length] === ']' && count('[') > count(']'))) length++;
  return length;
}
