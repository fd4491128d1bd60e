import { asBreak, asCharacter, asStandIn, passagesIn, type Passage } from '../../core';
import { maskOwnMarkup, patternOf } from './own-markup';
import { type Region, SPACE } from './regions';

/** Two words are as often a key, a class list or a command as they are a message, except in a data file. */
const MIN_WORDS = { inCode: 3, inData: 2 };
/** The least share of a string's runs that must be plain words or fields. */
const WORD_SHARE = 0.7;

const ESCAPE = /\\(?:([ntr\r\n])|(["'`])|[xuU]\{?[\da-fA-F]{2,8}\}?|[^])/g;
const LISTING = /```[^]*?(?:```|$)/g;
const FIELD = /\$?\{(?:[^{}]|\{[^{}]{0,200}\}){0,200}\}|%(?:\(\w+\))?[-+#0-9.*]*[hlz]{0,2}[a-zA-Z]|`[^`\n]{1,200}`/g;
/** A quoted word in a message is a name. */
const QUOTED_NAME = /(?<!\w)["'][\w-]{1,40}\uE001?["']\uE001?(?!\w)/g;
const PLAIN_WORD = /^[("']?(?:\p{Lu}?[\p{Ll}'’\uE001]+|[A-Z']+|\uFFFC\uE001*)[)"'.,:;!?…]*$/u;
const FUNCTION_WORD =
  /\b(?:a|an|the|is|are|was|be|to|of|in|on|for|not|no|with|and|or|has|have|must|can|cannot|you|your|this)\b/i;
const CODE = /^\s*(?:SELECT|INSERT|UPDATE|DELETE|CREATE|ALTER|DROP)\s|[;{}]\s*$|[=!]=|=>|&&/m;

/** The prose in a string literal. Most strings are data, and have none. */
export function stringPassages({ kind, delimiter, text, open, close }: Region): Passage[] {
  if (!SPACE.test(text)) return [];
  let inner = maskOwnMarkup(text.slice(open.length, text.length - close.length), delimiter, 'word', 'break');
  if (delimiter.escape) inner = inner.replace(patternOf(delimiter.escape), maskOwnEscape);
  const masked = inner
    .replace(LISTING, asBreak)
    .replace(ESCAPE, maskEscape)
    .replace(FIELD, asStandIn)
    .replace(QUOTED_NAME, asStandIn)
    .replace(/[\r\n]\s*[\r\n]/g, asBreak);
  const apostrophe = delimiter.apostrophe ?? (open === "'" ? "\\'" : undefined);
  return passagesIn(masked, 'string', open.length)
    .filter((passage) => readsAsProse(passage.text, kind))
    .map((passage) => ({ ...passage, apostrophe }));
}

function maskEscape(escape: string, space?: string, quote?: string): string {
  if (space) return asBreak(escape);
  return quote ? asCharacter(escape, quote) : asStandIn(escape);
}

function maskOwnEscape(escape: string): string {
  return /["']$/.test(escape) ? asCharacter(escape, escape.at(-1)!) : asBreak(escape);
}

function readsAsProse(text: string, kind: Region['kind']): boolean {
  const runs = text.split(/\s+/);
  const words = runs.filter((run) => PLAIN_WORD.test(run)).length;
  const least = kind === 'string' ? MIN_WORDS.inCode : MIN_WORDS.inData;
  if (words < least || words < WORD_SHARE * runs.length || CODE.test(text)) return false;
  if (kind === 'description' || /^\p{Lu}\p{Ll}+[ \u00a0]\p{Ll}/u.test(text)) return true;
  return words >= MIN_WORDS.inCode && FUNCTION_WORD.test(text);
}
