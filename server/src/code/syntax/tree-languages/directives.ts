import { applyEdits } from '../../../core/edits';
import type { Span } from '../../../core/problem';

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
  const matches = [...text.matchAll(NOT_CODE)];
  const code = text.replace(NOT_CODE, (match) => (/^["']/.test(match) ? '0' : ' ').repeat(match.length));
  const blanks: Span[] = [];
  const open: Conditional[] = [];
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
    if (name === 'endif' && open.pop() && open.length < MAX_DEPTH) blanks.push(...unread(conditional.branches, code));
  }
  return blanked(text, blanks);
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
  const depth = (code.match(/[({]/g)?.length ?? 0) - (code.match(/[)}]/g)?.length ?? 0);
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
