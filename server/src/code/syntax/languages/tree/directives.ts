import { applyEdits, type Span } from '../../../../core';

const QUOTED = /"(?:[^"\\\r\n]|\\[^])*"|'(?:[^'\\\r\n]|\\.)*'/.source;
const COMMENT = /\/\/(?:\\\r?\n|.)*|\/\*[^]*?(?:\*\/|$)/.source;
const DIRECTIVE = /(?<![^\r\n])[ \t]*#[ \t]*(\w*)((?:\\\r?\n|"(?:[^"\\\r\n]|\\.)*"|\/\*[^]*?\*\/|.)*)/.source;
const NOT_CODE = new RegExp(`${DIRECTIVE}|${COMMENT}|${QUOTED}`, 'g');

/** Conditions that no compiler meets: what they guard may be anything. */
const NEVER = /^\s*(?:0\b|(?:defined\s*\(?)?\w*(?:DOXYGEN|DOCUMENTATION))/;
const NEVER_ELSE = /^\s*(?:!\s*defined\s*\(?)?\w*(?:DOXYGEN|DOCUMENTATION)/;

/** Each conditional is looked through once for each that it is in. */
const MAX_DEPTH = 20;

/** The code between two directives of one conditional. */
interface Branch extends Span {
  readonly isOff: boolean;
}

interface Conditional {
  readonly branches: Branch[];
  start: number;
  isOff: boolean;
  readonly isElseOff: boolean;
}

/**
 * Overwrites with spaces every directive but `#define`, and each branch of a conditional that cannot stand beside the
 * first because they are not whole statements.
 */
export function withoutDirectives(text: string): string {
  return blanked(text, readDirectives(text).blanks);
}

/** Whether the blocks that are open depend on a condition, so that no brace can be called missing or extra. */
export function hasConditionalBraces(text: string): boolean {
  const { unbalanced } = readDirectives(text);
  // A mistake unbalances only the branches that hold it, which lie within each other.
  const firstEnd = unbalanced.reduce((least, { end }) => Math.min(least, end), Infinity);
  return unbalanced.some(({ start }) => start >= firstEnd);
}

function readDirectives(text: string): { blanks: Span[]; unbalanced: Branch[] } {
  const matches = [...text.matchAll(NOT_CODE)];
  const code = text.replace(NOT_CODE, (match) => (/^["']/.test(match) ? '0' : ' ').repeat(match.length));
  const blanks: Span[] = [];
  const open: Conditional[] = [];
  const unbalanced: Branch[] = [];
  for (const { 0: whole, 1: name, 2: condition, index } of matches) {
    if (name === undefined) continue;
    const end = index + whole.length;
    if (name !== 'define') blanks.push({ start: index, end });
    if (name.startsWith('if')) {
      const isOff = name !== 'ifndef' && NEVER.test(condition);
      open.push({ branches: [], start: end, isOff, isElseOff: !isOff && NEVER_ELSE.test(condition) });
    }
    const conditional = open.at(-1);
    if (!conditional || !/^(?:el|endif)/.test(name)) continue;
    conditional.branches.push({ start: conditional.start, end: index, isOff: conditional.isOff });
    conditional.start = end;
    conditional.isOff = conditional.isElseOff;
    if (name !== 'endif' || !open.pop() || open.length >= MAX_DEPTH) continue;
    blanks.push(...unread(conditional.branches, code));
    for (const branch of conditional.branches) {
      if (!branch.isOff && isUnbalanced(code.slice(branch.start, branch.end))) unbalanced.push(branch);
    }
  }
  return { blanks, unbalanced };
}

/** The `extern "C" {` of a header does not count: it is always closed under the same condition. */
function isUnbalanced(code: string): boolean {
  return surplus(code, /{/g, /}/g) !== 0 && !/^extern\s+0+\s*{$/.test(code.trim());
}

function surplus(code: string, openers: RegExp, closers: RegExp): number {
  return (code.match(openers)?.length ?? 0) - (code.match(closers)?.length ?? 0);
}

function unread(branches: readonly Branch[], code: string): Branch[] {
  const live = branches.filter((branch) => !branch.isOff);
  const standsAlone = (): boolean =>
    /^[;{}]?$/.test(code.slice(0, branches[0].start).trimEnd().slice(-1)) &&
    live.every(({ start, end }) => isWhole(code.slice(start, end)));
  const read = live.length > 1 && !standsAlone() ? live.slice(0, 1) : live;
  return branches.filter((branch) => !read.includes(branch));
}

function isWhole(code: string): boolean {
  const depth = surplus(code, /[({]/g, /[)}]/g);
  return depth === 0 && /^[;}]?$/.test(code.trimEnd().slice(-1)) && !/^\s*(?:else\b|[{}:])/.test(code);
}

/** The spans may lie within each other. */
function blanked(text: string, spans: readonly Span[]): string {
  const outermost: Span[] = [];
  for (const span of spans.toSorted((a, b) => a.start - b.start || b.end - a.end)) {
    if (span.start >= (outermost.at(-1)?.end ?? 0)) outermost.push(span);
  }
  return applyEdits(
    text,
    outermost.map(({ start, end }) => ({ start, end, text: text.slice(start, end).replace(/./g, ' ') })),
  );
}
