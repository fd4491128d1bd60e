import type { Edit } from '../../../../core';
import { CONTEXT_TOKENS, insertion, type Fault, type Rewrite } from '../../language';
import { lineEnd } from '../../lex/lines';
import { END, MID_LINE, type Tokens } from '../../lex/tokens';
import { quote } from '../../write/wording';
import type { PythonLexer } from './lexer';
import { hashComment } from './line-alternatives';

const rule = 'syntax/keyword';
const FAULTS = {
  print: { name: 'print', rule, message: 'This is a function in Python 3, and needs brackets.', cost: 1.5 },
  printEnd: { name: 'print-end', rule, message: 'This is a function in Python 3, and needs brackets.', cost: 1 },
  raise: { name: 'raise', rule, message: "Python 3 passes an exception's arguments in brackets.", cost: 2 },
  elseIf: { name: 'else-if', rule, message: "Python writes 'elif', not 'else if'.", cost: 1.5 },
  increment: { name: 'increment', rule, message: "Python has no '++' or '--'.", cost: 2.5 },
  importFrom: { name: 'import-from', rule, message: "Python writes 'from … import …'.", cost: 2 },
  relativeImport: { name: 'relative-import', rule, message: "A relative import begins with 'from'.", cost: 0.5 },
  forEach: { name: 'for-each', rule, message: "Python writes 'for', not 'for each'.", cost: 0.5 },
  conditional: { name: 'conditional', rule, message: "Python writes 'a if condition else b'.", cost: 3 },
  declaration: { name: 'declaration', rule, message: 'A declaration cannot assign a value.', cost: 3 },
  tag: { name: 'tag', rule: 'syntax/unexpected', message: 'An HTML tag was pasted with the code.', cost: 3 },
} satisfies Record<string, Fault>;

/** Phrases that are rewritten whole. A pattern is matched against the rest of the line. */
const PHRASES: readonly (readonly [Fault, RegExp, string])[] = [
  [FAULTS.importFrom, /^import +([\w, *]+?) +from +([\w.]+)/, 'from $2 import $1'],
  [FAULTS.relativeImport, /^import +(\.+)(\w+)(?![\w.])/, 'from $1 import $2'],
  [FAULTS.importFrom, /^import +([\w.]+)\.\*/, 'from $1 import *'],
  [FAULTS.forEach, /^for +each +(?=[\w, ]+ in\b)/, 'for '],
  [FAULTS.conditional, /^([^?:,=#]+(?:[=!<>]=[^?:,=#]+)?) \? ([^?:#]+) : /, '$2 if $1 else '],
  [FAULTS.declaration, /^(global|nonlocal) +(\w+)(?= *[-+]?=)/, '$1 $2; $2'],
  [FAULTS.tag, /^<\/?(?:br|p|b|i|pre|code) ?\/?>/, ''],
];

/** Forms of Python 2 and of other languages that start at token `index`. */
export function foreignRewrites(lexer: PythonLexer, tokens: Tokens, index: number): Rewrite[] {
  return [...oldStatements(lexer, tokens, index), ...operators(tokens, index), ...phrases(tokens, index)];
}

function phrases(tokens: Tokens, index: number): Rewrite[] {
  const start = tokens.starts[index];
  const rest = tokens.text.slice(start, lineEnd(tokens.text, start, start + CONTEXT_TOKENS));
  const startsExpression = tokens.indents[index] !== MID_LINE || /^(?:[=(,[]|return)$/.test(tokens.textOf(index - 1));
  return PHRASES.flatMap(([fault, pattern, template]) => {
    const written = fault !== FAULTS.conditional || startsExpression ? pattern.exec(rest) : null;
    if (!written) return [];
    const text = rest.replace(pattern, template).slice(0, written[0].length - rest.length || undefined);
    const title = text === '' ? `Delete ${quote(written[0])}` : `Write ${quote(text.trim())}`;
    return [{ fault, title, edits: [{ start, end: start + written[0].length, text }] }];
  });
}

/** Python 2's `print x`, `exec x` and `raise E, x`. */
function oldStatements(lexer: PythonLexer, tokens: Tokens, index: number): Rewrite[] {
  const written = tokens.textOf(index);
  const isCall = (written === 'print' || written === 'exec') && tokens.symbols[index + 1] > END;
  const isRaise = written === 'raise' && index + 3 < tokens.length && tokens.textOf(index + 2) === ',';
  const end = isCall || isRaise ? statementEnd(lexer, tokens, index) : undefined;
  if (end === undefined) return [];
  const [before, first] = isCall ? [index, index + 1] : [index + 1, index + 3];
  if (first >= end) return [];
  const open: Edit = { start: tokens.ends[before], end: tokens.starts[first], text: '(' };
  const edits = [open, insertion(tokens.ends[end - 1], ')')];
  const title = `Call ${quote(tokens.textOf(before))} with brackets`;
  if (written !== 'print' || tokens.textOf(end - 1) !== ',') {
    return [{ fault: isCall ? FAULTS.print : FAULTS.raise, title, edits }];
  }
  return [
    {
      fault: FAULTS.printEnd,
      title: `${title} and 'end'`,
      edits: [open, insertion(tokens.ends[end - 1], " end=' ')")],
    },
  ];
}

/** The token after a simple statement, if its brackets match. */
function statementEnd({ terminals }: PythonLexer, tokens: Tokens, first: number): number | undefined {
  let depth = 0;
  for (let index = first; index < Math.min(tokens.length, first + CONTEXT_TOKENS) && depth >= 0; index++) {
    const symbol = tokens.symbols[index];
    if (depth === 0 && (symbol <= END || terminals.text(symbol) === ';')) return index;
    depth += Math.sign(terminals.bracket(symbol));
  }
  return undefined;
}

function operators(tokens: Tokens, index: number): Rewrite[] {
  const written = tokens.textOf(index);
  const next = tokens.textOf(index + 1);
  const both = (text: string): Edit[] => [{ start: tokens.starts[index], end: tokens.ends[index + 1], text }];
  if (written === 'else' && next === 'if') {
    return [{ fault: FAULTS.elseIf, title: "Replace 'else if' with 'elif'", edits: both('elif') }];
  }
  if (written === '//' && tokens.indents[index] === MID_LINE && !tokens.touchesPrevious(index)) {
    return [{ ...hashComment(tokens.starts[index]), surcharge: 2 }];
  }
  if ((written !== '+' && written !== '-') || next !== written) return [];
  const text = `${tokens.touchesPrevious(index) ? ' ' : ''}${written}= 1`;
  return [{ fault: FAULTS.increment, title: `Replace '${written}${written}' with '${written}= 1'`, edits: both(text) }];
}
