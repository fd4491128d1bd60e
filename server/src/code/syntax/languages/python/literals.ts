import { MAX_REREAD_LENGTH, insertion, replacement, type Fault, type Rewrite } from '../../language';
import { blanksBefore, lineEnd } from '../../lex/lines';
import type { Tokens } from '../../lex/tokens';
import { quote } from '../../write/wording';

const rule = 'syntax/literal';
const FAULTS = {
  number: { name: 'number', rule, message: 'Python 3 does not write a number like this.', cost: 2 },
  octal: { name: 'octal', rule, message: "An octal number begins with '0o' in Python 3.", cost: 2.5 },
  product: { name: 'product', rule, message: 'An operator is missing after the number.', cost: 4 },
  digitFirst: { name: 'digit-first', rule, message: 'A name cannot begin with a digit.', cost: 4 },
  escape: { name: 'escape', rule, message: 'The string holds a backslash that begins no valid escape.', cost: 1.5 },
  lastBackslash: { name: 'last-backslash', rule, message: 'The backslash hides the closing quote.', cost: 2 },
  bytes: { name: 'bytes', rule, message: 'A bytes literal holds only ASCII characters.', cost: 3 },
  field: { name: 'field', rule, message: 'The braces of the formatted string do not match.', cost: 2.5 },
  brace: { name: 'brace', rule, message: 'A brace in a formatted string must be doubled.', cost: 9 },
  longString: { name: 'long-string', rule, message: 'The triple-quoted string is never closed.', cost: 2 },
} satisfies Record<string, Fault>;

/** The surcharge for doubling the brace of an f-string's only field: the prefix shows that a field was meant. */
const NO_FIELD_LEFT = 4;

/** Rewrites of a junk token that was meant as a number, a name or a string. */
export function literalRewrites(tokens: Tokens, index: number): Rewrite[] {
  const written = tokens.textOf(index);
  const opening = /^([A-Za-z]{0,2})("""|'''|"|')/.exec(written);
  if (opening) return stringRewrites(tokens, index, opening[1], opening[2]);
  const as = (fault: Fault, text: string): Rewrite => ({
    fault,
    title: `Replace ${quote(written)} with ${quote(text)}`,
    edits: [replacement(tokens, index, text)],
  });
  if (/^0\d+$/.test(written)) {
    const digits = written.replace(/^0+/, '');
    // Three octal digits are nearly always a file mode.
    return [as(FAULTS.number, digits), { ...as(FAULTS.octal, `0o${digits}`), surcharge: digits.length === 3 ? -2 : 1 }];
  }
  if (/^(?:\d+|0x[\da-f]+)l$/i.test(written)) return [as(FAULTS.number, written.slice(0, -1))];
  const [, digits, word] = /^([\d.]+)(\p{XID_Continue}+)$/u.exec(written) ?? [];
  if (digits === undefined) return [];
  return [
    as(FAULTS.digitFirst, `_${written}`),
    { ...as(FAULTS.product, `${digits} * ${word}`), surcharge: word.length > 1 ? 1 : -1 },
  ];
}

function stringRewrites(tokens: Tokens, index: number, prefix: string, mark: string): Rewrite[] {
  const written = tokens.textOf(index);
  const start = tokens.starts[index];
  const bodyStart = prefix.length + mark.length;
  const rewrites: Rewrite[] = [];
  const add = (fault: Fault, title: string, at: number, text: string, surcharge = 0): void => {
    rewrites.push({ fault, title, edits: [insertion(start + at, text)], surcharge });
  };
  const isClosed = written.length >= bodyStart + mark.length && written.endsWith(mark);
  if (mark.length === 3 && !isClosed) {
    const end = blanksBefore(tokens.text, lineEnd(tokens.text, start));
    const partial = new RegExp(`${mark[0]}{0,2}$`).exec(tokens.text.slice(start + bodyStart, end))![0];
    add(FAULTS.longString, 'Close the string', end - start, mark.slice(partial.length));
    add(FAULTS.longString, 'Close the string at the end of the file', written.trimEnd().length, mark, 3);
  }
  if (written.length > MAX_REREAD_LENGTH) return rewrites;
  if (written.includes('\\') && !/[ru]/i.test(prefix)) add(FAULTS.escape, 'Make it a raw string', 0, 'r');
  if (written.includes('\\') && !/r/i.test(prefix)) {
    const edits = [...written.matchAll(/\\\\?/g)]
      .filter(([run]) => run.length === 1)
      .map(({ index: at }) => insertion(start + at, '\\'));
    if (edits.length > 0) rewrites.push({ fault: FAULTS.escape, title: 'Double the backslashes', edits, surcharge: 1 });
  }
  const hidden = written.indexOf(`\\${mark}`, bodyStart);
  if (hidden >= 0) add(FAULTS.lastBackslash, 'Escape the backslash', hidden, '\\');
  if (/^b$/i.test(prefix) && isClosed) {
    const edits = [{ start, end: start + 1, text: '' }, insertion(tokens.ends[index], '.encode()')];
    rewrites.push({ fault: FAULTS.bytes, title: 'Encode a string instead', edits });
  }
  if (!/f/i.test(prefix)) return rewrites;
  for (const { 0: field, index: at } of written.matchAll(/\{[\w.]+(?:\([^(){}]*\)|\[[^[\]{}]*\])*(?![\w.}!:=([])/g)) {
    add(FAULTS.field, "Insert '}'", at + field.length, '}');
  }
  if (isClosed) add(FAULTS.field, "Insert '}'", written.length - mark.length, '}', 0.5);
  const doubling = /\{.*\}/s.test(written) ? 0 : NO_FIELD_LEFT;
  for (const { 0: brace, index: at } of [...written.matchAll(/[{}]/g)].slice(0, 8)) {
    add(FAULTS.brace, `Double the '${brace}'`, at, brace, doubling);
  }
  for (const { index: at } of written.matchAll(/(?<![\w.{])[\w.]+\}/g)) add(FAULTS.field, "Insert '{'", at, '{', 0.5);
  return rewrites;
}
