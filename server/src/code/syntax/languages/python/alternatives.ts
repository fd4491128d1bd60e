import type { Edit } from '../../../../core';
import { plainSpaces } from '../../search/invisible';
import {
  CONTEXT_TOKENS,
  insertion,
  replacement,
  reread,
  type Alternative,
  type Fault,
  type Rewrite,
} from '../../language';
import { blanksAfter, blanksBefore, lineEnd } from '../../lex/lines';
import { quoteAlternatives } from '../../search/quotes';
import { MAX_DISTANCE } from '../../search/search';
import { END, JUNK, MID_LINE, isLayout, type Tokens } from '../../lex/tokens';
import { quote } from '../../write/wording';
import { foreignRewrites } from './foreign';
import { indentationOf } from './indentation';
import { lineSymbol } from './layout';
import type { PythonLexer } from './lexer';
import { COST_PER_SILENCED_TOKEN, lineAlternatives } from './line-alternatives';
import { literalRewrites } from './literals';

const FAULTS = {
  backticks: { name: 'backticks', rule: 'syntax/keyword', message: 'Python 3 has no backticks.', cost: 6 },
  runTogether: {
    name: 'run-together',
    rule: 'syntax/missing',
    message: 'A space is missing after the keyword.',
    cost: 5,
  },
  splitName: {
    name: 'split-name',
    rule: 'syntax/literal',
    message: 'A name cannot hold a space or a hyphen.',
    cost: 7.5,
  },
  bareText: { name: 'bare-text', rule: 'syntax/literal', message: 'Text must be in quotes.', cost: 9 },
  remark: { name: 'remark', rule: 'syntax/unexpected', message: 'The rest of this line is not Python.', cost: 14 },
  oneLine: { name: 'one-line', rule: 'syntax/missing', message: 'Two statements share a line.', cost: 8 },
  commas: { name: 'commas', rule: 'syntax/missing', message: 'Commas are missing between the items.', cost: 8 },
  noDefault: {
    name: 'no-default',
    rule: 'syntax/missing',
    message: 'A parameter after one with a default needs one too.',
    cost: 4,
  },
  noKeyword: {
    name: 'no-keyword',
    rule: 'syntax/missing',
    message: 'An argument after a keyword argument needs a keyword too.',
    cost: 5,
  },
  backslash: {
    name: 'backslash',
    rule: 'syntax/unexpected',
    message: 'Blanks follow the backslash.',
    cost: 1,
    lossless: true,
  },
} satisfies Record<string, Fault>;

const LEADING_KEYWORD = /^(?:import|return|class|while|print|from|elif|def|for|not|and|if|in)(?=[A-Za-z_\d])/;

/** Faults that start at token `index` and are no single token edit. */
export function pythonAlternatives(lexer: PythonLexer, tokens: Tokens, index: number): Alternative[] {
  if (tokens.symbols[index] <= END) return lineAlternatives(lexer, tokens, index);
  const rewrites = [
    ...(tokens.symbols[index] === JUNK ? [...literalRewrites(tokens, index), ...junkRewrites(tokens, index)] : []),
    ...foreignRewrites(lexer, tokens, index),
    ...parameterRewrites(lexer, tokens, index),
    ...commas(lexer, tokens, index),
    ...wordRewrites(lexer, tokens, index),
  ];
  return [
    ...quoteAlternatives(lexer, tokens, index),
    ...rewrites.flatMap((rewrite) => reread(lexer, tokens, index, rewrite)),
    ...blanksAfterBackslash(tokens, index),
    ...lineBreak(tokens, index),
    ...remark(tokens, index),
  ];
}

function junkRewrites(tokens: Tokens, index: number): Rewrite[] {
  const { text } = tokens;
  const [start, end] = [tokens.starts[index], tokens.ends[index]];
  const close = text[start] === '`' ? text.slice(end, lineEnd(text, end, end + CONTEXT_TOKENS)).indexOf('`') : -1;
  if (close <= 0) return tokens.indents[index] === MID_LINE ? plainSpaces(text, start) : [];
  const edits = [replacement(tokens, index, 'repr('), { start: end + close, end: end + close + 1, text: ')' }];
  return [{ fault: FAULTS.backticks, title: "Use 'repr'", edits }];
}

function wordRewrites(lexer: PythonLexer, tokens: Tokens, index: number): Rewrite[] {
  const rewrites: Rewrite[] = [];
  const start = tokens.starts[index];
  const isName = (at: number): boolean => at < tokens.length && tokens.symbols[at] === lexer.name;
  const leading = isName(index) ? LEADING_KEYWORD.exec(tokens.textOf(index))?.[0] : undefined;
  if (leading) {
    rewrites.push({
      fault: FAULTS.runTogether,
      title: `Insert a space after '${leading}'`,
      edits: [insertion(start + leading.length, ' ')],
    });
  }
  const isHyphenated =
    tokens.textOf(index + 1) === '-' && tokens.touchesPrevious(index + 1) && tokens.touchesPrevious(index + 2);
  const second = index + (isHyphenated ? 2 : 1);
  if (isName(index) && isName(second) && tokens.indents[second] === MID_LINE) {
    const edits = [{ start: tokens.ends[index], end: tokens.starts[second], text: '_' }];
    rewrites.push({ fault: FAULTS.splitName, title: "Join the names with '_'", edits });
  }
  const startsValue = index > 0 && /^[(=[,:{]$/.test(tokens.textOf(index - 1));
  const bare = startsValue
    ? /^[^\s,()[\]{}'"#\\][^,()[\]{}'"#\\\r\n]*/.exec(tokens.text.slice(start, start + CONTEXT_TOKENS))?.[0].trimEnd()
    : undefined;
  if (
    bare !== undefined &&
    /[\p{L}\p{N}]/u.test(bare) &&
    (start + bare.length > tokens.ends[index] || tokens.symbols[index] === JUNK)
  ) {
    const edits = [insertion(start, "'"), insertion(start + bare.length, "'")];
    rewrites.push({ fault: FAULTS.bareText, title: `Put ${quote(bare)} in quotes`, edits });
  }
  return rewrites;
}

/** A list as NumPy prints one lacks more commas than the edit distance allows. */
function commas({ name, number }: PythonLexer, tokens: Tokens, index: number): Rewrite[] {
  const kind = tokens.symbols[index];
  if ((kind !== name && kind !== number) || tokens.symbols[index - 1] === kind) return [];
  const edits: Edit[] = [];
  for (let at = index; tokens.symbols[at + 1] === kind && edits.length < CONTEXT_TOKENS; at++) {
    edits.push(insertion(tokens.ends[at], ','));
  }
  return edits.length < MAX_DISTANCE ? [] : [{ fault: FAULTS.commas, title: `Insert ${edits.length} commas`, edits }];
}

/** For a bare name among parameters that have defaults, or among arguments that have keywords. */
function parameterRewrites(lexer: PythonLexer, tokens: Tokens, index: number): Rewrite[] {
  const previous = isLayout(tokens.symbols[index - 1]) ? index - 2 : index - 1;
  const next = isLayout(tokens.symbols[index + 1]) ? index + 2 : index + 1;
  if (tokens.symbols[index] !== lexer.name || tokens.textOf(previous) !== ',' || !/^[,)]$/.test(tokens.textOf(next))) {
    return [];
  }
  let first = previous;
  for (let depth = 0; depth <= 0 && first > Math.max(0, index - CONTEXT_TOKENS);) {
    depth += Math.sign(lexer.terminals.bracket(tokens.symbols[--first]));
  }
  const isParameter = first >= 2 && tokens.textOf(first - 2) === 'def';
  const text = `=${isParameter ? 'None' : tokens.textOf(index)}`;
  const edits = [insertion(tokens.ends[index], text)];
  return [{ fault: isParameter ? FAULTS.noDefault : FAULTS.noKeyword, title: `Insert ${quote(text)}`, edits }];
}

function blanksAfterBackslash(tokens: Tokens, index: number): Alternative[] {
  const start = tokens.ends[index];
  if (tokens.textOf(index) !== '\\' || !isLayout(tokens.symbols[index + 1])) return [];
  if (!/^[ \t]+(?:\r\n?|\n)[ \t]*$/.test(tokens.text.slice(start, tokens.starts[index + 1]))) return [];
  const edits = [{ start, end: blanksAfter(tokens.text, start), text: '' }];
  return [{ fault: FAULTS.backslash, title: 'Delete the blanks', edits, from: index, to: index + 2, symbols: [] }];
}

/** Starts a new line before a token. */
function lineBreak(tokens: Tokens, index: number): Alternative[] {
  const start = tokens.starts[index];
  if (
    tokens.indents[index] !== MID_LINE ||
    !/^[\p{L}_@]/u.test(tokens.text[start]) ||
    isLayout(tokens.symbols[index - 1])
  ) {
    return [];
  }
  const depth = indentationOf(tokens, index);
  const edits = [{ start: blanksBefore(tokens.text, start), end: start, text: `\n${depth}` }];
  return [
    { fault: FAULTS.oneLine, title: 'Start a new line', edits, from: index, to: index, symbols: [lineSymbol(depth)] },
  ];
}

/** Makes a comment of the rest of the line. */
function remark(tokens: Tokens, index: number): Alternative[] {
  if (tokens.indents[index] !== MID_LINE || tokens.touchesPrevious(index)) return [];
  const start = tokens.starts[index];
  const to = tokens.nextLine(index, index + CONTEXT_TOKENS);
  if (
    tokens.symbols[to] > END ||
    to - index < 2 ||
    lineEnd(tokens.text, start, tokens.ends[to - 1]) < tokens.ends[to - 1]
  ) {
    return [];
  }
  return [
    {
      fault: FAULTS.remark,
      title: 'Make the rest of the line a comment',
      edits: [insertion(start, '# ')],
      from: index,
      to,
      symbols: [],
      endsInComment: true,
      surcharge: COST_PER_SILENCED_TOKEN * (to - index),
    },
  ];
}
