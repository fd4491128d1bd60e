import { editBetween, shiftSpan } from '../../../../core';
import { MAX_REREAD_LENGTH, type Fault, type Rewrite } from '../../language';
import { lineEnd } from '../../lex/lines';
import type { Tokens } from '../../lex/tokens';
import { quote } from '../../write/wording';
import type { SyntaxProfile } from './profile';

/** In nats: these are hardly ever anything else. */
const COST = 0.5;

interface Phrase extends Omit<Fault, 'name'> {
  /** For the rest of the line, and for the text before it. */
  readonly pattern: RegExp;
  readonly after?: RegExp;
  readonly meant: string;
  readonly title: string;
}

const BRACKETS = { rule: 'syntax/missing', title: 'Add the brackets', cost: 2 } as const;
const QUOTE = { rule: 'syntax/literal', title: 'Move the quote', cost: 2 } as const;

/** One mistake that takes several token edits to mend. The grammar decides in which languages it applies. */
const PHRASES: readonly Phrase[] = [
  {
    rule: 'syntax/missing',
    message: "A condition after 'else' needs its 'if'.",
    title: "Insert 'if'",
    cost: 2,
    pattern: /^else\s*(?=\([^;]*[=<>][^;]*\)\s*(?:\{|$|\w))/,
    meant: 'else if ',
  },
  {
    rule: 'syntax/unexpected',
    message: 'The semicolon belongs inside the block.',
    title: 'Move the semicolon',
    cost: 3,
    pattern: /^\};/,
    after: /[\w)\]] *$/,
    meant: ';}',
  },
  {
    rule: 'syntax/literal',
    message: 'An escape belongs inside the string.',
    title: 'Move it into the string',
    cost: 2,
    pattern: /^("(?:[^"\\]|\\.)*)"(,[^"\\]*[\w\])])(\\n)(?=\s*\))/,
    meant: '$1$3"$2',
  },
  {
    ...BRACKETS,
    message: 'The condition must be in brackets.',
    pattern: /^(if|while|switch)\b ?\s*([^\s{;](?:[^{;]*?[^\s{;])?)(?=\s*(?:[{;]|\/[/*]|$))/,
    meant: '$1 ($2)',
  },
  {
    ...BRACKETS,
    message: 'The arguments must be in brackets.',
    pattern: /^(\w+) ?("[^;]*)(?=;)/,
    meant: '$1($2)',
    after: /(?:^|[;{}).\n])\s*$/,
  },
  {
    ...QUOTE,
    message: 'The string ends too early.',
    pattern: /^("(?:[^"\\]|\\.)*)"(\\[nt]|[.!?])(?=\s*[,)])/,
    meant: '$1$2"',
  },
  {
    ...QUOTE,
    message: 'The comma is inside the string.',
    pattern: /^("(?:[^"\\]|\\.)*(?:%[\d.]*\w+|\\n|\})),"(?= ?[\w&])/,
    meant: '$1",',
  },
  {
    rule: 'syntax/literal',
    message: 'A character must be in quotes.',
    title: 'Put it in quotes',
    cost: 3,
    pattern: /^([*#@])(?=\s*[,);])/,
    after: /[,=]\s*$/,
    meant: "'$1'",
  },
  {
    rule: 'syntax/unexpected',
    message: "The parts of a 'for' are separated by semicolons.",
    title: 'Replace the commas with semicolons',
    cost: 2,
    pattern: /^(for\s*\([^,;]*),([^,;]*),(?=[^,;]*\))/,
    meant: '$1;$2;',
  },
  {
    rule: 'syntax/unexpected',
    message: 'An array is named without brackets.',
    title: "Delete '[]'",
    cost: 4,
    pattern: /^\[\](?=\s*[,);])/,
    after: /\w$/,
    meant: '',
  },
  {
    rule: 'syntax/unexpected',
    message: 'An argument is written without its type.',
    title: 'Delete the type',
    cost: 4,
    pattern: /^(?:int|char|float|double|long) +(?=\w)/,
    after: /(?:\w\(|,) *$/,
    meant: '',
  },
];

/** Mends a slip that is one thing to the writer but several tokens to the lexer, such as `=<` or `elseif`. */
export function respellings(profile: SyntaxProfile, tokens: Tokens, index: number): Rewrite[] {
  return [...listed(profile, tokens, index), ...phrases(tokens, index)];
}

function phrases({ text, starts, ends }: Tokens, index: number): Rewrite[] {
  const start = starts[index];
  const rest = text.slice(start, lineEnd(text, start, start + MAX_REREAD_LENGTH));
  return PHRASES.flatMap(({ pattern, meant, title, after, ...fault }): Rewrite[] => {
    if (
      ends[index] === start ||
      !pattern.test(rest) ||
      after?.test(text.slice(Math.max(0, start - 20), start)) === false
    ) {
      return [];
    }
    const edit = shiftSpan(editBetween(rest, rest.replace(pattern, meant)), start);
    return [{ fault: { name: 'phrase', ...fault }, title, edits: [edit] }];
  });
}

function listed({ respellings }: SyntaxProfile, tokens: Tokens, index: number): Rewrite[] {
  const start = tokens.starts[index];
  return Object.entries(respellings).flatMap(([written, text]): Rewrite[] => {
    const end = start + written.length;
    if (!tokens.text.startsWith(written, start) || tokens.ends[index] > end || tokens.ends[index] === start) return [];
    const message = `Expected ${quote(text)}, not ${quote(written)}.`;
    const fault = { name: 'respelling', rule: 'syntax/keyword', message, cost: COST } as const;
    return [{ fault, title: `Replace ${quote(written)} with ${quote(text)}`, edits: [{ start, end, text }] }];
  });
}
