import type { Span } from '../../core/problem';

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
    const gap = matchAt(SPACE_AND_COMMENTS, text, at) ?? '';
    const lineEnds = gap.length > 0 ? (gap.match(LINE_END)?.length ?? 0) : 0;
    const start = at + gap.length;
    line += lineEnds;
    const [kind, written] = readToken(text, start, tokens.at(-1));
    at = start + written.length;
    tokens.push({ kind, text: written, start, end: at, line, startsLine: lineEnds > 0 || tokens.length === 0 });
    if (kind === 'end') return tokens;
  }
}

function readToken(text: string, at: number, previous: EcfgToken | undefined): [EcfgToken['kind'], string] {
  const wantsRuleId = previous?.text === '!' || (previous?.text === 'rule' && previous.startsLine);
  const ruleId = wantsRuleId ? matchAt(RULE_ID, text, at) : undefined;
  if (ruleId) return ['name', ruleId];
  for (const [kind, shape] of SHAPES) {
    const written = matchAt(shape, text, at);
    if (written) return [kind, written];
  }
  return ['end', ''];
}

function matchAt(shape: RegExp, text: string, at: number): string | undefined {
  shape.lastIndex = at;
  return shape.exec(text)?.[0];
}

const ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t' };

export function literalValue(token: EcfgToken): string {
  return token.text
    .slice(1, -1)
    .replace(/\\(?:u([\da-fA-F]{4})|(.))/g, (_, hex: string | undefined, character: string) =>
      hex ? String.fromCharCode(parseInt(hex, 16)) : (ESCAPES[character] ?? character),
    );
}
