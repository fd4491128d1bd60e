/**
 * The tokens of `.ecfg`. They are not cut by the grammar-driven `Lexer`, which tries every pattern to find the longest
 * match: here the first match is the right one, and grammars are read at start-up, where the difference counts.
 */
import { matchEnd, type Span } from '../../core';

export interface EcfgToken extends Span {
  readonly kind: 'name' | 'literal' | 'pattern' | 'number' | 'mark' | 'stray' | 'end';
  /** As written, with any quotes or slashes. */
  readonly text: string;
  readonly line: number;
  readonly startsLine: boolean;
}

const SPACE_AND_COMMENTS = /(?:\s|#[^\r\n]*)*/y;
const LINE_END = /\r\n?|\n/g;
const RULE_ID = /[\p{L}_][\p{L}\p{M}\p{N}_]*(?:[-/][\p{L}\p{M}\p{N}_]+)*/uy;
const SHAPES: readonly (readonly [EcfgToken['kind'], RegExp])[] = [
  ['name', /[\p{L}_][\p{L}\p{M}\p{N}_]*(?:-[\p{L}\p{M}\p{N}_]+)*/uy],
  ['literal', /"(?:[^"\\\r\n]|\\.)*"|'(?:[^'\\\r\n]|\\.)*'/y],
  ['mark', /->|[|()[\]{}*+?=,@!]/y],
  ['number', /-?(?:\d+(?:\.\d+)?|\.\d+)(?:e[-+]?\d+)?/y],
  ['pattern', /\/(?:[^/\\[\r\n]|\\.|\[(?:[^\]\\\r\n]|\\.)*\])+\/[a-z]*/y],
  // An unclosed literal or pattern takes the rest of its line, so that it is one fault and is scanned once.
  ['stray', /["'/].*|[^]/uy],
];

/** The last token is always `end`. */
export function tokenizeEcfg(text: string): EcfgToken[] {
  const tokens: EcfgToken[] = [];
  let line = 1;
  for (let at = 0; ;) {
    const start = matchEnd(SPACE_AND_COMMENTS, text, at) ?? at;
    const lineEnds = start > at ? (text.slice(at, start).match(LINE_END)?.length ?? 0) : 0;
    line += lineEnds;
    const [kind, end] = readToken(text, start, tokens.at(-1));
    const startsLine = lineEnds > 0 || tokens.length === 0;
    tokens.push({ kind, text: text.slice(start, end), start, end, line, startsLine });
    if (kind === 'end') return tokens;
    at = end;
  }
}

function readToken(text: string, at: number, previous: EcfgToken | undefined): [EcfgToken['kind'], end: number] {
  const wantsRuleId = previous?.text === '!' || (previous?.text === 'rule' && previous.startsLine);
  const ruleIdEnd = wantsRuleId ? matchEnd(RULE_ID, text, at) : undefined;
  if (ruleIdEnd !== undefined) return ['name', ruleIdEnd];
  for (const [kind, shape] of SHAPES) {
    const end = matchEnd(shape, text, at);
    if (end !== undefined) return [kind, end];
  }
  return ['end', at];
}

const ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t' };

export function literalValue(token: EcfgToken): string {
  return token.text
    .slice(1, -1)
    .replace(/\\(?:u([\da-fA-F]{4})|(.))/g, (_, hex: string | undefined, character: string) =>
      hex ? String.fromCharCode(parseInt(hex, 16)) : (ESCAPES[character] ?? character),
    );
}
