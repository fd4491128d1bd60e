import { applyEdits } from '../../../core/edits';
import type { Span } from '../../../core/problem';

const COMMENT_OR_QUOTED = /\/\/(?:\\\r?\n|.)*|\/\*[^]*?(?:\*\/|$)|"(?:[^"\\\r\n]|\\[^])*"|'(?:[^'\\\r\n]|\\.)*'/g;
const DIRECTIVE = /(?<![^\r\n])[ \t]*#[ \t]*(\w*)((?:\\\r?\n|"(?:[^"\\\r\n]|\\.)*"|\/\*[^]*?\*\/|.)*)/;
const DIRECTIVE_OUTSIDE_COMMENTS = new RegExp(`${DIRECTIVE.source}|${COMMENT_OR_QUOTED.source}`, 'g');

/** The code between two directives of one conditional. */
interface Branch extends Span {
  readonly isOff: boolean;
}

export interface Preprocessed {
  /** As long as the original. */
  readonly text: string;
  /** Conditionals whose branches are not whole statements. What lies round them may be right in another combination. */
  readonly tangles: readonly Span[];
}

/** Overwrites directives with spaces, and also those branches of a conditional that cannot stand beside the first. */
export function withoutDirectives(text: string): Preprocessed {
  const blanks: Span[] = [];
  const tangles: Span[] = [];
  const open: { branches: Branch[]; start: number; isOff: boolean }[] = [];
  const code = blanked(text, spansOf(text, DIRECTIVE_OUTSIDE_COMMENTS, (match) => !/^["']/.test(match)));
  for (const { 0: whole, 1: name, 2: rest, index } of text.matchAll(DIRECTIVE_OUTSIDE_COMMENTS)) {
    if (name === undefined) continue;
    const end = index + whole.length;
    if (name !== 'define') blanks.push({ start: index, end });
    if (name.startsWith('if')) open.push({ branches: [], start: end, isOff: /^\s*0\b/.test(rest) });
    const group = open.at(-1);
    if (!group || !/^(?:el|endif)/.test(name)) continue;
    group.branches.push({ start: group.start, end: index, isOff: group.isOff });
    Object.assign(group, { start: end, isOff: false });
    if (name !== 'endif') continue;
    open.pop();
    const live = group.branches.filter((branch) => !branch.isOff);
    const isTangled = !live.every(({ start, end }) => isWhole(code.slice(start, end)));
    if (isTangled) tangles.push({ start: group.branches[0].start, end });
    blanks.push(...group.branches.filter((branch) => branch.isOff || (isTangled && branch !== live[0])));
  }
  return { text: blanked(text, blanks), tangles };
}

function isWhole(code: string): boolean {
  const plain = code.replace(COMMENT_OR_QUOTED, '0');
  const depth = (plain.match(/[({]/g)?.length ?? 0) - (plain.match(/[)}]/g)?.length ?? 0);
  return depth === 0 && /^[;}]?$/.test(plain.trimEnd().slice(-1)) && !/^\s*(?:else\b|[{}:])/.test(plain);
}

function spansOf(text: string, pattern: RegExp, wanted: (match: string) => boolean): Span[] {
  const matches = [...text.matchAll(pattern)].filter(([match]) => wanted(match));
  return matches.map(({ 0: match, index }) => ({ start: index, end: index + match.length }));
}

/** The spans may lie within each other. */
function blanked(text: string, spans: readonly Span[]): string {
  let covered = 0;
  const outermost = spans.toSorted((a, b) => a.start - b.start || b.end - a.end).filter(({ end }) => {
    const isOuter = end > covered;
    covered = Math.max(covered, end);
    return isOuter;
  });
  return applyEdits(text, outermost.map((span) => ({ ...span, text: text.slice(span.start, span.end).replace(/./g, ' ') })));
}
