import {
  MAX_REREAD_LENGTH,
  insertion,
  reread,
  type Alternative,
  type Fault,
  type Rewrite,
  type SyntaxLanguage,
} from '../language';
import { blanksBefore, lineEnd } from '../lex/lines';
import { JUNK, MID_LINE, type Tokens } from '../lex/tokens';

const literal = (name: string, message: string, cost: number, lossless = false): Fault => ({
  name,
  rule: 'syntax/literal',
  message,
  cost,
  lossless,
});

const UNCLOSED = literal('unclosed-string', 'The string is never closed.', 3);
const UNOPENED = literal('unopened-string', 'The string has no opening quote.', 4);
const MISMATCHED = literal('mismatched-quotes', 'The string ends with another quote than it begins with.', 2);
const STRAY = literal('stray-quote', 'Unexpected quote.', 4.5);
const INNER = literal('inner-quote', 'A quote inside the string ends it early.', 4);
const CURLY = literal('curly-quotes', 'Curly quotes do not make a string.', 1, true);

/** Each typographic quote, by the plain one that it stands for. */
const CURLY_QUOTES = { '"': '“”„‟″', "'": '‘’‚‛′´' };

/** How many places in one string are tried for its missing end. */
const MAX_ENDINGS = 6;

const MAX_INNER_QUOTES = 12;
const AFTER_STRING = /^\s*(?:[,:;)\]}]|$)/;

const OPENING = /^[A-Za-z]{0,3}(["'])/;

/**
 * Mends the quotes of a string that starts, or should start, at token `index`. The lexer must give junk for a quote
 * that is not closed on its line. `quotes` are those that the language allows.
 */
export function quoteAlternatives(
  language: Pick<SyntaxLanguage, 'scan'>,
  tokens: Tokens,
  index: number,
  quotes = `"'`,
): Alternative[] {
  const start = tokens.starts[index];
  if (tokens.ends[index] === start) return [];
  const end = blanksBefore(tokens.text, lineEnd(tokens.text, start, start + MAX_REREAD_LENGTH));
  const rest = tokens.text.slice(start, end);
  const opening = OPENING.exec(rest);
  const rewrites =
    opening && opening[0].length <= tokens.ends[index] - start
      ? quotes.includes(opening[1])
        ? misquoted(tokens, index, rest, opening[0].length, opening[1])
        : []
      : [...straightened(start, rest, quotes), ...unopened(tokens, index, rest, quotes)];
  return rewrites.flatMap((rewrite) => reread(language, tokens, index, rewrite));
}

function misquoted(tokens: Tokens, index: number, rest: string, bodyStart: number, quote: string): Rewrite[] {
  const start = tokens.starts[index];
  const isOpen = tokens.symbols[index] === JUNK;
  const length = tokens.ends[index] - start;
  const rewrites = isOpen ? [] : innerQuotes(start, rest, length, quote);
  const isTrailing = tokens.touchesPrevious(index) && /[\p{L}\p{N})\]}"']/u.test(tokens.text[start - 1]);
  const isOdd = hasOpenString(tokens, index);
  if (isTrailing || isOdd) {
    const edits = [{ start: start + bodyStart - 1, end: start + bodyStart, text: '' }];
    rewrites.push({ fault: STRAY, title: 'Delete the quote', edits, surcharge: isTrailing ? 0 : 3 });
  }
  if (!isOdd) return rewrites;

  const body = isOpen ? rest : rest.slice(0, length - 1);
  const close = (at: number, surcharge: number): Rewrite => ({
    fault: UNCLOSED,
    title: 'Close the string',
    edits: [insertion(start + at, quote)],
    surcharge,
  });
  if (isOpen) rewrites.push(close(rest.length, 0));
  const endings = [...body.slice(bodyStart).matchAll(/[,:;)\]}]| [+%#]| \/\/|\.format\(/g)];
  const tried = endings.length > MAX_ENDINGS ? [...endings.slice(0, 2), ...endings.slice(2 - MAX_ENDINGS)] : endings;
  // The later the string ends, the more of it stays as it was written.
  tried.forEach((ending, at) => rewrites.push(close(bodyStart + ending.index, 0.5 + 0.1 * (tried.length - at))));
  const other = new RegExp(`['"${Object.values(CURLY_QUOTES).join('')}](?![\\p{L}\\p{N}])`, 'u').exec(
    body.slice(bodyStart),
  );
  if (other && other[0] !== quote) {
    const at = start + bodyStart + other.index;
    rewrites.push({ fault: MISMATCHED, title: 'Match the quotes', edits: [{ start: at, end: at + 1, text: quote }] });
  }
  return rewrites;
}

/** The string that seems to end at `length` may go on to any later quote of its line. */
function innerQuotes(start: number, rest: string, length: number, quote: string): Rewrite[] {
  const isTight = /^[\p{L}\p{N}#%$<>/.*-]/u.test(rest.slice(length));
  if (!isTight && !/^[ ?!(]+[\p{L}\p{N}]/u.test(rest.slice(length))) return [];
  const later = [...rest.matchAll(new RegExp(`(?<!\\\\)${quote}`, 'g'))]
    .map(({ index }) => index)
    .filter((at) => at >= length - 1);
  return later.slice(0, MAX_INNER_QUOTES).flatMap((last, before): Rewrite[] => {
    const endsThere = before + 1 < later.length && AFTER_STRING.test(rest.slice(later[before + 1] + 1));
    if (!endsThere && !(isTight && before < 2)) return [];
    const text = rest.slice(length - 1, last + 1).replace(new RegExp(`(?<!\\\\)${quote}`, 'g'), '\\$&');
    const escapes = later.slice(0, before + 1).map((at) => insertion(start + at, '\\'));
    const edits = before < 2 ? escapes : [{ start: start + length - 1, end: start + last + 1, text }];
    const title = before === 0 ? 'Escape the inner quote' : 'Escape the inner quotes';
    return [{ fault: INNER, title, edits, surcharge: (isTight ? 0 : 1.5) + (before < 2 ? 0 : 0.5 * before) }];
  });
}

function unopened(tokens: Tokens, index: number, rest: string, quotes: string): Rewrite[] {
  const [, body, quote] = new RegExp(`^([^\\s"',:;=()[\\]{}][^${quotes}]*)([${quotes}])`).exec(rest) ?? [];
  if (quote === undefined) return [];
  // Text with marks of its own must at least end where a value does.
  const isPlain = /^[\p{L}\p{N}_/.][^(,:=[{]*(?<=\S)$/u.test(body);
  const isValue =
    tokens.indents[index] === MID_LINE ? /^[=(,:[{+]$|^return$/.test(tokens.textOf(index - 1)) : !/[=(]/.test(body);
  const isOdd = rest.replace(/\\./g, '').split(quote).length % 2 === 0;
  if (!isPlain && !(isValue && isOdd && AFTER_STRING.test(rest.slice(body.length + 1)))) return [];
  const edits = [insertion(tokens.starts[index], quote)];
  return [{ fault: UNOPENED, title: 'Open the string', edits, surcharge: isPlain ? 0 : 2 }];
}

function straightened(start: number, rest: string, quotes: string): Rewrite[] {
  return Object.entries(CURLY_QUOTES).flatMap(([plain, curly]) => {
    const close = curly.includes(rest[0])
      ? new RegExp(`[${curly}${plain}](?![\\p{L}\\p{N}])`, 'u').exec(rest.slice(1))
      : null;
    if (!close) return [];
    const text = quotes.includes(plain) ? plain : quotes[0];
    const edits = [start, start + 1 + close.index].map((at) => ({ start: at, end: at + 1, text }));
    return [{ fault: CURLY, title: 'Use straight quotes', edits }];
  });
}

/** Whether the rest of the line holds a quote that the lexer could not pair. */
function hasOpenString(tokens: Tokens, index: number): boolean {
  const end = tokens.nextLine(index, index + MAX_REREAD_LENGTH / 4);
  for (let at = index; at < end; at++) {
    if (tokens.symbols[at] !== JUNK) continue;
    const text = tokens.textOf(at);
    const opening = OPENING.exec(text);
    if (opening && (text.length === opening[0].length || !text.endsWith(opening[1]) || text.at(-2) === '\\')) {
      return true;
    }
  }
  return false;
}
