import { matchEnd, editBetween, type Edit } from '../../../../core';
import { plainSpaces } from '../../search/invisible';
import {
  MAX_REREAD_LENGTH,
  insertion,
  replacement,
  reread,
  type Alternative,
  type Fault,
  type Rewrite,
} from '../../language';
import { afterLineBreak, blanksAfter, blanksBefore, lineEnd } from '../../lex/lines';
import { quoteAlternatives } from '../../search/quotes';
import { JUNK, MID_LINE, type Tokens } from '../../lex/tokens';
import { quote } from '../../write/wording';
import { ESCAPE, commentEnd, type JsonLexer } from './lexer';

const rule = 'syntax/literal';
const FAULTS = {
  comment: { name: 'comment', rule: 'syntax/unexpected', message: 'This comment is not allowed here.', cost: 1 },
  slashComment: {
    name: 'comment',
    rule: 'syntax/unexpected',
    message: 'JSON has no comments, although some programs allow them.',
    cost: 1,
    confidence: 0.3,
  },
  openComment: { name: 'open-comment', rule: 'syntax/missing', message: 'The comment is never closed.', cost: 0.5 },
  singleQuotes: { name: 'single-quotes', rule, message: 'JSON strings take double quotes.', cost: 1, lossless: true },
  bareKey: { name: 'bare-key', rule, message: 'A key must be in double quotes.', cost: 1, lossless: true },
  bareValue: { name: 'bare-value', rule, message: 'Text must be in double quotes.', cost: 4.5 },
  number: { name: 'number', rule, message: 'JSON does not write a number like this.', cost: 1.5 },
  escape: {
    name: 'escape',
    rule,
    message: 'The string holds a backslash or a control character that must be escaped.',
    cost: 1.5,
  },
  lineBreak: { name: 'line-break', rule, message: 'A string cannot go on past the end of its line.', cost: 5 },
} satisfies Record<string, Fault>;

/** A longer token is data that no one typed, and is not worth copying for each rewrite. */
const MAX_REWRITTEN_LENGTH = 100_000;

/** Faults below the level of tokens that start at token `index`. */
export function jsonAlternatives(lexer: JsonLexer, tokens: Tokens, index: number): Alternative[] {
  const { text } = tokens;
  const start = tokens.starts[index];
  const written = tokens.textOf(index);
  if (written.length > MAX_REWRITTEN_LENGTH && !written.startsWith('/*')) return [];
  const as = (symbols: number[], rewrites: Rewrite[]): Alternative[] =>
    rewrites.map((rewrite) => ({ ...rewrite, from: index, to: index + 1, symbols }));
  const reading = (rewrites: Rewrite[]): Alternative[] =>
    rewrites.flatMap((rewrite) => reread(lexer, tokens, index, rewrite));
  const quotes = quoteAlternatives(lexer, tokens, index, '"');

  if (tokens.symbols[index] !== JUNK) {
    return [...quotes, ...(/^[\w-]/.test(written) ? as([lexer.string], bareKey(tokens, index)) : [])];
  }
  if (commentEnd(text, start) > start) {
    return [...as([], [withoutComment(tokens, index)]), ...reading(closedComment(tokens, index))];
  }
  if (/^"/.test(written)) return [...quotes, ...reading([...escaped(tokens, index), ...joinedLines(tokens, index)])];
  if (/^'.*'$/.test(written)) return as([lexer.string], [doubleQuoted(tokens, index)]);
  const spaces = plainSpaces(text, start);
  if (spaces.length > 0) return as([], spaces);
  return [
    ...quotes,
    ...as([lexer.string], bareKey(tokens, index)),
    ...as([lexer.number], respelledNumber(tokens, index)),
    ...reading(bareValues(tokens, index)),
  ];
}

function withoutComment(tokens: Tokens, index: number): Rewrite {
  const { text } = tokens;
  const [start, end] = [tokens.starts[index], tokens.ends[index]];
  const after = blanksAfter(text, end);
  const endsLine = lineEnd(text, after, after + 1) === after;
  const startsLine = tokens.indents[index] !== MID_LINE;
  const edit = startsLine && !endsLine ? { start, end: after } : { start: blanksBefore(text, start), end };
  // In JSON Lines the line break is a token of its own, and stays.
  if (startsLine && endsLine && tokens.starts[index + 1] > after) edit.end = afterLineBreak(text, after);
  // It is more likely the rest of a URL.
  const surcharge = /\w:$/.test(text.slice(Math.max(0, start - 2), start)) ? FAULTS.bareValue.cost : 0;
  const isCommon = /^\/(?:\/|\*[^]*\*\/$)/.test(tokens.textOf(index));
  return {
    fault: isCommon ? FAULTS.slashComment : FAULTS.comment,
    title: 'Delete the comment',
    edits: [{ ...edit, text: '' }],
    surcharge,
  };
}

function closedComment(tokens: Tokens, index: number): Rewrite[] {
  if (!/^\/\*(?![^]*\*\/$)/.test(tokens.textOf(index))) return [];
  const edits = [insertion(lineEnd(tokens.text, tokens.starts[index]), ' */')];
  return [{ fault: FAULTS.openComment, title: 'Close the comment', edits }];
}

function doubleQuoted(tokens: Tokens, index: number): Rewrite {
  const body = tokens
    .textOf(index)
    .slice(1, -1)
    .replace(/\\.|"/g, (part) => (part === '"' ? '\\"' : part === "\\'" ? "'" : part));
  return {
    fault: FAULTS.singleQuotes,
    title: 'Use double quotes',
    edits: [replacement(tokens, index, `"${withEscapes(body)}"`)],
  };
}

function escaped(tokens: Tokens, index: number): Rewrite[] {
  const written = tokens.textOf(index);
  const start = tokens.starts[index];
  const mended = withEscapes(written);
  // The last backslash may hide the closing quote, or there may be no closing quote at all.
  const bodies = new Set([mended, mended.replace(/\\"(?=[\s,:\]}]*$)/, '\\\\"')]);
  if (mended !== written && !written.endsWith('"')) bodies.add(`${mended}"`);
  bodies.delete(written);
  return [...bodies].map((body) => {
    const edit = editBetween(written, body);
    const edits = [{ start: start + edit.start, end: start + edit.end, text: edit.text }];
    return {
      fault: FAULTS.escape,
      title: written.includes('\\') ? 'Escape the backslash' : 'Escape the control character',
      edits,
    };
  });
}

/** With each control character, and each backslash that begins no escape, escaped. */
function withEscapes(body: string): string {
  // A Windows path has one stray backslash at least, and then `\n` in it is no line break either.
  const isPath = /^"?[A-Za-z]:\\[^\\]/.test(body) && /\\[^"\\/bfnrt]/.test(body);
  const slashed = body.replace(/\\([^]?)/g, (part: string, next: string, at: number) => {
    if (next === "'" && !isPath) return next;
    const isEscape = matchEnd(ESCAPE, body, at) !== undefined && (!isPath || next === '\\' || next === '"');
    return isEscape ? part : `\\${part}`;
  });
  return slashed.replace(/[^ -\uffff]/g, (control) => JSON.stringify(control).slice(1, -1));
}

function joinedLines(tokens: Tokens, index: number): Rewrite[] {
  const start = tokens.ends[index];
  const rest = /^[\r\n][^"]*(?=")/.exec(tokens.text.slice(start, start + MAX_REREAD_LENGTH))?.[0];
  if (rest === undefined) return [];
  const edits: Edit[] = [...rest.matchAll(/\r\n?|\n/g)].map(({ 0: lineBreak, index: at }) => ({
    start: start + at,
    end: start + at + lineBreak.length,
    text: '\\n',
  }));
  return [{ fault: FAULTS.lineBreak, title: 'Write the line break as \\n', edits }];
}

function bareKey(tokens: Tokens, index: number): Rewrite[] {
  const isKey = /^[:=]$/.test(tokens.textOf(index + 1)) && /^[\p{L}\p{N}_$@.-]+$/u.test(tokens.textOf(index));
  return isKey ? [quoted(FAULTS.bareKey, tokens, tokens.starts[index], tokens.ends[index])] : [];
}

/** The text up to the end of the token, up to a colon, and up to where a value would end. */
function bareValues(tokens: Tokens, index: number): Rewrite[] {
  const start = tokens.starts[index];
  if (!/[\p{L}\p{N}\p{So}]|^[/*.~]/u.test(tokens.textOf(index))) return [];
  const rest = tokens.text.slice(start, start + MAX_REREAD_LENGTH);
  const lengths = [/^[^,:\]}"\r\n]*/, /^[^,\]}"\r\n]*/].map((pattern) => pattern.exec(rest)![0].trimEnd().length);
  const ends = new Set([tokens.ends[index], ...lengths.map((length) => start + length)]);
  return [...ends].filter((end) => end > start).map((end) => quoted(FAULTS.bareValue, tokens, start, end));
}

function quoted(fault: Fault, { text }: Tokens, start: number, end: number): Rewrite {
  const written = text.slice(start, end);
  const string = JSON.stringify(written.replace(/^'/, ''));
  const edits =
    string === `"${written}"` ? [insertion(start, '"'), insertion(end, '"')] : [{ start, end, text: string }];
  return { fault, title: `Put ${quote(written)} in double quotes`, edits };
}

function respelledNumber(tokens: Tokens, index: number): Rewrite[] {
  const written = tokens
    .textOf(index)
    .normalize('NFKC')
    .replace('−', '-')
    .replace(/(?<=\d)_(?=\d)/g, '');
  const radix = /^([+-]?)(0[xX][\da-fA-F]+|0[oO][0-7]+|0[bB][01]+)$/.exec(written);
  const [, sign, whole = '', fraction, exponent = ''] =
    /^([+-]?)(\d*)(?:\.(\d*))?(?:([eE][+-]?\d+)|[eE][+-]?)?$/.exec(written) ?? [];
  if (!radix && whole === '' && !fraction) return [];
  const point = fraction === undefined ? '' : `.${fraction || '0'}`;
  const digits = radix ? String(BigInt(radix[2])) : (whole.replace(/^0+/, '') || '0') + point + exponent;
  const number = ((radix?.[1] ?? sign) === '-' ? '-' : '') + digits;
  return [{ fault: FAULTS.number, title: `Write it as ${quote(number)}`, edits: [replacement(tokens, index, number)] }];
}
