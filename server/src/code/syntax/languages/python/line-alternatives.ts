import { lineStartAt, type Edit } from '../../../../core';
import { plainSpaces } from '../../search/invisible';
import {
  CONTEXT_TOKENS,
  MAX_REREAD_LENGTH,
  insertion,
  reread,
  type Alternative,
  type Fault,
  type Rewrite,
} from '../../language';
import { afterLineBreak, blanksAfter, lineEnd } from '../../lex/lines';
import { END, isLayout, type Tokens } from '../../lex/tokens';
import { indentationOf, indentationStep, reindentations } from './indentation';
import { lineSymbol } from './layout';
import type { PythonLexer } from './lexer';

const FAULTS = {
  prompt: { name: 'prompt', rule: 'syntax/unexpected', message: 'A prompt was pasted with the code.', cost: 1 },
  prose: { name: 'prose', rule: 'syntax/unexpected', message: 'This line is not Python.', cost: 14 },
  comment: { name: 'comment', rule: 'syntax/keyword', message: "Python comments begin with '#'.", cost: 1.5 },
  continuation: {
    name: 'continuation',
    rule: 'syntax/missing',
    message: 'The statement goes on past the end of its line.',
    cost: 6,
  },
  emptyBlock: { name: 'empty-block', rule: 'syntax/missing', message: 'The block has no statement.', cost: 4.5 },
  lonelyTry: {
    name: 'lonely-try',
    rule: 'syntax/missing',
    message: "A 'try' needs an 'except' or a 'finally'.",
    cost: 5.5,
  },
} satisfies Record<string, Fault>;

/** Any line parses once it is a comment, so that must be dear, and dearer the more code it hides. */
export const COST_PER_SILENCED_TOKEN = 1;

const PROMPT = /^(?:>>>|In ?\[\d*\]:)(?: |$|(?=\w))/;
const NEXT_PROMPT = /^[ \t]*\.\.\.:?(?: |$)/;

/** Faults of whole lines, where token `index` starts a line or ends the text. */
export function lineAlternatives(lexer: PythonLexer, tokens: Tokens, index: number): Alternative[] {
  const blocks = [...emptyBlock(lexer, tokens, index), ...missingHandler(lexer, tokens, index)];
  if (tokens.symbols[index] === END) return blocks;
  const rewrites = [
    ...withoutPrompts(tokens, index),
    ...plainSpaces(tokens.text, lineStartAt(tokens.text, tokens.starts[index])),
  ];
  return [
    ...blocks,
    ...reindentations(tokens, index),
    ...continuation(tokens, index),
    ...commentedOut(tokens, index),
    ...rewrites.flatMap((rewrite) => reread(lexer, tokens, index, rewrite)),
  ];
}

/** Removes the prompt of a line, and those of the lines that continue it. */
function withoutPrompts({ text, starts }: Tokens, index: number): Rewrite[] {
  const lineFrom = (start: number): string => text.slice(start, lineEnd(text, start, start + MAX_REREAD_LENGTH));
  const first = PROMPT.exec(lineFrom(starts[index])) ?? NEXT_PROMPT.exec(lineFrom(starts[index]));
  if (!first) return [];
  const edits: Edit[] = [{ start: starts[index], end: starts[index] + first[0].length, text: '' }];
  for (let start = afterLineBreak(text, lineEnd(text, starts[index])); edits.length < CONTEXT_TOKENS;) {
    const prompt = NEXT_PROMPT.exec(lineFrom(start));
    if (!prompt) break;
    edits.push({ start, end: start + prompt[0].length, text: '' });
    start = afterLineBreak(text, lineEnd(text, start));
  }
  return [{ fault: FAULTS.prompt, title: edits.length > 1 ? 'Delete the prompts' : 'Delete the prompt', edits }];
}

/** For another language's comment, and for output or prose that was pasted with the code. */
function commentedOut(tokens: Tokens, index: number): Alternative[] {
  const start = tokens.starts[index];
  const to = tokens.nextLine(index, index + CONTEXT_TOKENS);
  if (tokens.symbols[to] > END || lineEnd(tokens.text, start, tokens.ends[to - 1]) < tokens.ends[to - 1]) return [];
  const splice = { from: index, to, symbols: [], endsInComment: true };
  if (tokens.textOf(index + 1) !== '//') {
    return [
      {
        ...splice,
        fault: FAULTS.prose,
        title: 'Comment out the line',
        edits: [insertion(start, '# ')],
        surcharge: COST_PER_SILENCED_TOKEN * (to - index),
      },
    ];
  }
  return [{ ...splice, ...hashComment(start) }];
}

export function hashComment(start: number): Rewrite {
  return { fault: FAULTS.comment, title: "Replace '//' with '#'", edits: [{ start, end: start + 2, text: '#' }] };
}

function continuation(tokens: Tokens, index: number): Alternative[] {
  if (index === 0) return [];
  const end = tokens.ends[index - 1];
  const isNextLine = /^[ \t]*(?:\r\n?|\n)[ \t]*$/.test(tokens.text.slice(end, tokens.starts[index]));
  if (!isNextLine || tokens.textOf(index - 1) === '\\') return [];
  const edits = [{ start: end, end: blanksAfter(tokens.text, end), text: ' \\' }];
  return [{ fault: FAULTS.continuation, title: "Insert '\\'", edits, from: index, to: index + 1, symbols: [] }];
}

function emptyBlock({ terminals }: PythonLexer, tokens: Tokens, index: number): Alternative[] {
  if (index === 0 || tokens.textOf(index - 1) !== ':') return [];
  const depth = indentationOf(tokens, index - 1) + indentationStep(tokens, index);
  const edits = [insertion(lineEnd(tokens.text, tokens.ends[index - 1]), `\n${depth}pass`)];
  const symbols = [lineSymbol(depth), terminals.literal('pass')];
  return [{ fault: FAULTS.emptyBlock, title: "Add a line with 'pass'", edits, from: index, to: index, symbols }];
}

/** Adds a handler that changes nothing, after the block of the nearest `try` that ends here. */
function missingHandler({ terminals, name }: PythonLexer, tokens: Tokens, index: number): Alternative[] {
  let line = index - 1;
  const isTry = (): boolean => isLayout(tokens.symbols[line]) && tokens.textOf(line + 1) === 'try';
  while (line >= Math.max(0, index - CONTEXT_TOKENS) && !isTry()) line--;
  if (line < 0 || !isTry()) return [];
  const depth = indentationOf(tokens, line);
  const inner = depth + indentationStep(tokens, index);
  const edits = [insertion(lineEnd(tokens.text, tokens.ends[index - 1]), `\n${depth}except Exception:\n${inner}raise`)];
  const [except, colon, raise] = ['except', ':', 'raise'].map((text) => terminals.literal(text));
  const symbols = [lineSymbol(depth), except, name, colon, lineSymbol(inner), raise];
  return [{ fault: FAULTS.lonelyTry, title: "Add an 'except' block", edits, from: index, to: index, symbols }];
}
