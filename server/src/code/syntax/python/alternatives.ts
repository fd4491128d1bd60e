import type { Edit } from '../../../core/problem';
import { plainSpaces } from '../invisible';
import { CONTEXT_TOKENS, insertion, replacement, reread, type Alternative, type Fault, type Rewrite } from '../language';
import { blanksAfter, blanksBefore, isLineBreak, lineEnd } from '../lines';
import { quoteAlternatives } from '../quotes';
import { END, JUNK, MID_LINE, isLayout, type Tokens } from '../tokens';
import { quote } from '../wording';
import { indentationOf } from './indentation';
import { lineSymbol } from './layout';
import type { PythonLexer } from './lexer';
import { hashComment, lineAlternatives } from './line-alternatives';
import { literalRewrites } from './literals';

const keyword = 'syntax/keyword';
const FAULTS = {
  print: { name: 'print', rule: keyword, message: 'This is a function in Python 3, and needs brackets.', cost: 1.5 },
  printEnd: { name: 'print-end', rule: keyword, message: 'This is a function in Python 3, and needs brackets.', cost: 1 },
  raise: { name: 'raise', rule: keyword, message: "Python 3 passes an exception's arguments in brackets.", cost: 2 },
  backticks: { name: 'backticks', rule: keyword, message: 'Python 3 has no backticks.', cost: 6 },
  elseIf: { name: 'else-if', rule: keyword, message: "Python writes 'elif', not 'else if'.", cost: 1.5 },
  increment: { name: 'increment', rule: keyword, message: "Python has no '++' or '--'.", cost: 2.5 },
  runTogether: { name: 'run-together', rule: 'syntax/missing', message: 'A space is missing after the keyword.', cost: 5 },
  splitName: { name: 'split-name', rule: 'syntax/literal', message: 'A name cannot hold a space or a hyphen.', cost: 7.5 },
  bareText: { name: 'bare-text', rule: 'syntax/literal', message: 'Text must be in quotes.', cost: 9 },
  remark: { name: 'remark', rule: 'syntax/unexpected', message: 'The rest of this line is not Python.', cost: 12 },
  oneLine: { name: 'one-line', rule: 'syntax/missing', message: 'Two statements share a line.', cost: 8 },
  backslash: { name: 'backslash', rule: 'syntax/unexpected', message: 'Blanks follow the backslash.', cost: 1, lossless: true },
} satisfies Record<string, Fault>;

const LEADING_KEYWORD = /^(?:import|return|class|while|print|from|elif|def|for|not|and|if|in)(?=[A-Za-z_\d])/;

/** Faults that start at token `index` and are no single token edit. */
export function pythonAlternatives(lexer: PythonLexer, tokens: Tokens, index: number): Alternative[] {
  if (tokens.symbols[index] <= END) return lineAlternatives(lexer, tokens, index);
  const rewrites = [
    ...(tokens.symbols[index] === JUNK ? [...literalRewrites(tokens, index), ...junkRewrites(tokens, index)] : []),
    ...oldStatements(lexer, tokens, index),
    ...foreignForms(tokens, index),
    ...wordRewrites(lexer, tokens, index),
  ];
  return [
    ...quoteAlternatives(lexer, tokens, index),
    ...rewrites.flatMap((rewrite) => reread(lexer, tokens, index, rewrite)),
    ...lineBreak(tokens, index),
    ...remark(tokens, index),
  ];
}

function junkRewrites(tokens: Tokens, index: number): Rewrite[] {
  const { text } = tokens;
  const [start, end] = [tokens.starts[index], tokens.ends[index]];
  const blanks = blanksAfter(text, end);
  if (text[start] === '\\' && blanks > end && isLineBreak(text.charCodeAt(blanks))) {
    const next = tokens.starts[index + 1];
    return [{ fault: FAULTS.backslash, title: 'Delete the blanks', edits: [{ start: end, end: blanks, text: '' }, insertion(next, '')] }];
  }
  const close = text[start] === '`' ? text.slice(end, lineEnd(text, end, end + CONTEXT_TOKENS)).indexOf('`') : -1;
  if (close <= 0) return tokens.indents[index] === MID_LINE ? plainSpaces(text, start) : [];
  const edits = [replacement(tokens, index, 'repr('), { start: end + close, end: end + close + 1, text: ')' }];
  return [{ fault: FAULTS.backticks, title: "Use 'repr'", edits }];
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
  if (written !== 'print' || tokens.textOf(end - 1) !== ',') return [{ fault: isCall ? FAULTS.print : FAULTS.raise, title, edits }];
  return [{ fault: FAULTS.printEnd, title: `${title} and 'end'`, edits: [open, insertion(tokens.ends[end - 1], " end=' ')")] }];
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

function foreignForms(tokens: Tokens, index: number): Rewrite[] {
  const written = tokens.textOf(index);
  const next = tokens.textOf(index + 1);
  const both = (text: string): Edit[] => [{ start: tokens.starts[index], end: tokens.ends[index + 1], text }];
  if (written === 'else' && next === 'if') return [{ fault: FAULTS.elseIf, title: "Replace 'else if' with 'elif'", edits: both('elif') }];
  if (written === '//' && tokens.indents[index] === MID_LINE && !tokens.touchesPrevious(index)) {
    return [{ ...hashComment(tokens.starts[index]), surcharge: 2 }];
  }
  if ((written !== '+' && written !== '-') || next !== written) return [];
  const text = `${tokens.touchesPrevious(index) ? ' ' : ''}${written}= 1`;
  return [{ fault: FAULTS.increment, title: `Replace '${written}${written}' with '${written}= 1'`, edits: both(text) }];
}

function wordRewrites(lexer: PythonLexer, tokens: Tokens, index: number): Rewrite[] {
  const rewrites: Rewrite[] = [];
  const start = tokens.starts[index];
  const isName = (at: number): boolean => at < tokens.length && tokens.symbols[at] === lexer.name;
  const leading = isName(index) ? LEADING_KEYWORD.exec(tokens.textOf(index))?.[0] : undefined;
  if (leading) {
    rewrites.push({ fault: FAULTS.runTogether, title: `Insert a space after '${leading}'`, edits: [insertion(start + leading.length, ' ')] });
  }
  const isHyphenated = tokens.textOf(index + 1) === '-' && tokens.touchesPrevious(index + 1) && tokens.touchesPrevious(index + 2);
  const second = index + (isHyphenated ? 2 : 1);
  if (isName(index) && isName(second) && tokens.indents[second] === MID_LINE) {
    const edits = [{ start: tokens.ends[index], end: tokens.starts[second], text: '_' }];
    rewrites.push({ fault: FAULTS.splitName, title: "Join the names with '_'", edits });
  }
  const startsValue = index > 0 && /^[(=[,:{]$/.test(tokens.textOf(index - 1));
  const bare = startsValue ? /^[^\s,()[\]{}'"#\\][^,()[\]{}'"#\\\r\n]*/.exec(tokens.text.slice(start, start + CONTEXT_TOKENS))?.[0].trimEnd() : undefined;
  if (bare !== undefined && /[\p{L}\p{N}]/u.test(bare) && (start + bare.length > tokens.ends[index] || tokens.symbols[index] === JUNK)) {
    const edits = [insertion(start, "'"), insertion(start + bare.length, "'")];
    rewrites.push({ fault: FAULTS.bareText, title: `Put ${quote(bare)} in quotes`, edits });
  }
  return rewrites;
}

/** Starts a new line before a token. */
function lineBreak(tokens: Tokens, index: number): Alternative[] {
  const start = tokens.starts[index];
  if (tokens.indents[index] !== MID_LINE || !/^[\p{L}_@]/u.test(tokens.text[start]) || isLayout(tokens.symbols[index - 1])) return [];
  const depth = indentationOf(tokens, index);
  const edits = [{ start: blanksBefore(tokens.text, start), end: start, text: `\n${depth}` }];
  return [{ fault: FAULTS.oneLine, title: 'Start a new line', edits, from: index, to: index, symbols: [lineSymbol(depth)] }];
}

/** Makes a comment of the rest of the line. */
function remark(tokens: Tokens, index: number): Alternative[] {
  if (tokens.indents[index] !== MID_LINE || tokens.touchesPrevious(index)) return [];
  const start = tokens.starts[index];
  const to = tokens.nextLine(index, index + CONTEXT_TOKENS);
  if (tokens.symbols[to] > END || to - index < 2 || lineEnd(tokens.text, start, tokens.ends[to - 1]) < tokens.ends[to - 1]) return [];
  return [{ fault: FAULTS.remark, title: 'Make the rest of the line a comment', edits: [insertion(start, '# ')], from: index, to, symbols: [] }];
}
