/** Tells wrong from unfinished: a text is not wrong yet while some way of going on would make it right. */
import { matchEnd, type Problem } from '../../../core';
import { REJECTED } from '../../../parsing';
import type { Delimited, CommentScanner } from '../../comments/scanner';
import { blanksAfter, lineEnd } from '../lex/lines';
import type { TokenParse } from './parse';
import type { Terminals } from '../lex/terminals';
import { END, JUNK, isLayout } from '../lex/tokens';

/** One more key may join these into another token, as it does `el`, `1e-`, `..` and `=`. No key joins a bracket. */
const JOINABLE = /[^\s()[\]{},;]{1,200}/y;

const LOGICAL_LINE = /(?:[ \t]*\\(?:\r\n?|\n))*[^\r\n]*/y;

/** Until they are closed, a string or a pattern and a comment are read as junk or as operators. */
const OPENS_ON_LINE = /#*"|['/]/y;
const OPENS_BLOCK = /`|\/\*|(?<=\/)\*/y;

/** The `certainAt` of the failure that a parse has stopped at. All before that token is a viable prefix. */
export function failureCertainAt(parse: TokenParse, terminals: Terminals): number {
  const { tokens, reached } = parse;
  const { text } = tokens;
  const [symbol, start, end] = [tokens.symbols[reached], tokens.starts[reached], tokens.ends[reached]];
  if (reached > 0 && failsAtLineBreak(parse)) return matchEnd(LOGICAL_LINE, text, tokens.ends[reached - 1])! + 1;
  if (symbol === END) return text.length + 1;
  if (symbol === JUNK || terminals.role(symbol) === 'operator') {
    const closer = text[start] === '`' ? '`' : '*/';
    if (matchEnd(OPENS_BLOCK, text, start) && !text.includes(closer, start + 1)) return text.length + 1;
    if (matchEnd(OPENS_ON_LINE, text, start)) return lineEnd(text, start) + 1;
  }
  // A soft keyword was taken for a name because of the token after it.
  const isSoftKeyword = !terminals.isLiteral(symbol) && terminals.literal(tokens.textOf(reached)) !== JUNK;
  if (isSoftKeyword) return blanksAfter(text, end) + 1;
  const last = Math.max(start, end - 1);
  return (matchEnd(JOINABLE, text, last) ?? last) + 1;
}

/** The token for a line break stands at the start of the next line, and the last line has none. */
function failsAtLineBreak({ tokens: { symbols }, reached, recognizer, states }: TokenParse): boolean {
  if (symbols[reached] !== END) return isLayout(symbols[reached]);
  return isLayout(symbols[0]) && recognizer.next(states[reached], symbols[0]) === REJECTED;
}

/** A failure in or just before a string or a comment is not certain until that has ended. */
export function certainAfterQuotes(text: string, problems: readonly Problem[], scanner: CommentScanner): Problem[] {
  let quoted: Delimited | undefined;
  let from = 0;
  return problems.map((problem) => {
    const { certainAt } = problem;
    if (certainAt === undefined) return problem;
    while (from < certainAt - 1 && (quoted = scanner.next(text, from))) from = quoted.end;
    if (!quoted) from = Infinity;
    const isInside = quoted && quoted.start < certainAt - 1 && certainAt - 1 <= quoted.body.end;
    return isInside ? { ...problem, certainAt: quoted!.body.end + 1 } : problem;
  });
}

/** For a text that may be read in several ways: it is wrong once the last of them has failed. */
export function noSoonerThan(problems: readonly Problem[], certainAt: number): Problem[] {
  return problems.map((problem) => ({
    ...problem,
    certainAt: Math.max(problem.certainAt ?? problem.end + 1, certainAt),
  }));
}
