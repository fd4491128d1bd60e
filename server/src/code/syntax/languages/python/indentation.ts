import { lineStartAt, type Edit } from '../../../../core';
import { CONTEXT_TOKENS, type Alternative, type Fault } from '../../language';
import { indentationAt } from '../../lex/lines';
import { END, isLayout, type Tokens } from '../../lex/tokens';
import { lineSymbol, widthOf } from './layout';

/** How many lines move together: the one with the block under it, alone, with its paragraph, or with all its level. */
const EXTENTS = ['block', 'line', 'paragraph', 'level'] as const;
type Extent = (typeof EXTENTS)[number];

const COSTS: Readonly<Record<Extent, number>> = { line: 4.5, block: 4, paragraph: 4.5, level: 5 };

/** For each step of indentation beyond the first. */
const COST_PER_STEP = 0.75;

/** For pulling a line into a block that it shows no sign of belonging to. */
const COST_APART = 5;

/** A longer block is moved in parts, each by a finding of its own. */
const MAX_MOVED_TOKENS = 2000;
const USUAL_STEP = '    ';

/** How a line begins that belongs to the statement above it. */
const CONTINUES = /^(?:[)\]}]|else|elif|except|finally)$/;

/** Moves the line that starts at token `index`, alone or with those after it, to each depth that might fit there. */
export function reindentations(tokens: Tokens, index: number): Alternative[] {
  const current = indentationOf(tokens, index);
  const { depths, step } = depthsBefore(tokens, index);
  const ends = new Map<number, Extent>();
  for (const extent of EXTENTS) {
    const end = lastLineOf(tokens, index, extent);
    if (end !== undefined && !ends.has(end)) ends.set(end, extent);
  }
  return depths
    .filter((depth) => depth !== current)
    .flatMap((depth) => [...ends].map(([last, extent]) => moved(tokens, index, last, depth, extent, step)));
}

/** The indentation that one more level adds round here. */
export function indentationStep(tokens: Tokens, index: number): string {
  return depthsBefore(tokens, index).step;
}

export function indentationOf(tokens: Tokens, index: number): string {
  return indentationAt(tokens.text, tokens.starts[index]);
}

function moved(tokens: Tokens, from: number, last: number, depth: string, extent: Extent, step: string): Alternative {
  const current = indentationOf(tokens, from);
  const symbols = [...tokens.symbols.subarray(from, last + 1)];
  const edits: Edit[] = [];
  for (let index = from; index <= last; index++) {
    if (!isLayout(tokens.symbols[index])) continue;
    const old = indentationOf(tokens, index);
    const start = lineStartAt(tokens.text, tokens.starts[index]);
    const kept = depth.startsWith(current) ? current.length : current.startsWith(depth) ? depth.length : 0;
    symbols[index - from] = lineSymbol(depth + old.slice(current.length));
    edits.push({ start: start + kept, end: start + current.length, text: depth.slice(kept) });
  }
  const change = widthOf(lineSymbol(depth)) - widthOf(tokens.symbols[from]);
  const verb = change > 0 ? 'Indent' : change < 0 ? 'Unindent' : 'Re-indent';
  const message =
    change > 0 ? 'This line should be indented further.' : 'The indentation of this line fits no open block.';
  const fault: Fault = { name: `${verb}-${extent}`, rule: 'syntax/indentation', message, cost: COSTS[extent] };
  const steps = Math.abs(change) / widthOf(lineSymbol(step));
  // A slip of a space or two is likelier than one of a whole step.
  const distance = steps < 1 ? steps - 1 : COST_PER_STEP * (steps - 1);
  const surcharge = distance + (change > 0 && standsApart(tokens, from) ? COST_APART : 0);
  const title = `${verb} ${edits.length === 1 ? 'this line' : `${edits.length} lines`}`;
  return { fault, title, edits, from, to: last + 1, symbols, surcharge };
}

/** The line symbol of the last line that moves, unless that would indent much of the file. */
function lastLineOf(tokens: Tokens, first: number, extent: Extent): number | undefined {
  const current = indentationOf(tokens, first);
  let last = first;
  for (let index = first + 1; extent !== 'line' && tokens.symbols[index] !== END; index++) {
    if (current === '' && index - first > CONTEXT_TOKENS) return undefined;
    if (index - first > MAX_MOVED_TOKENS) break;
    if (!isLayout(tokens.symbols[index])) continue;
    const indentation = indentationOf(tokens, index);
    if (!indentation.startsWith(current)) break;
    const isSibling = indentation === current && !CONTINUES.test(tokens.textOf(index + 1));
    if (isSibling && (extent === 'block' || (extent === 'paragraph' && followsBlankLine(tokens, index)))) break;
    last = index;
  }
  return last;
}

/** A definition that follows a function's head and a blank line; or a line at the margin that the one above does not call for. */
function standsApart(tokens: Tokens, line: number): boolean {
  if (line === 0) return false;
  const first = tokens.textOf(line + 1);
  if (tokens.textOf(line - 1) !== ':') return tokens.indents[line] === 0 && !CONTINUES.test(first);
  const head = tokens.text.slice(lineStartAt(tokens.text, tokens.starts[line - 1]), tokens.starts[line - 1]);
  return /^(?:def|class|async|@)$/.test(first) && followsBlankLine(tokens, line) && !/^\s*class\b/.test(head);
}

function followsBlankLine(tokens: Tokens, index: number): boolean {
  return /(?:\n|\r(?!\n))[ \t]*[\r\n]/.test(tokens.text.slice(tokens.ends[index - 1], tokens.starts[index]));
}

/** The indentations of the blocks that are open before a line, and of one that the line above may open. */
function depthsBefore(tokens: Tokens, line: number): { depths: string[]; step: string } {
  const depths: string[] = [];
  for (let index = line - 1; index >= Math.max(0, line - CONTEXT_TOKENS) && depths.at(-1) !== ''; index--) {
    if (!isLayout(tokens.symbols[index])) continue;
    const indentation = indentationOf(tokens, index);
    if (depths.length === 0 || indentation.length < depths.at(-1)!.length) depths.push(indentation);
  }
  const step = stepAround(tokens, line);
  for (let outer = depths.at(-1) ?? step; outer !== ''; depths.push(outer)) outer = outer.slice(step.length);
  const next = tokens.nextLine(line, line + CONTEXT_TOKENS);
  const following = isLayout(tokens.symbols[next]) ? [indentationOf(tokens, next)] : [];
  return { depths: [...new Set([depths[0] + step, ...depths, ...following])], step };
}

/** What the nearest line that follows a colon adds to the indentation of the line above it. */
function stepAround(tokens: Tokens, line: number): string {
  for (let distance = 1; distance < CONTEXT_TOKENS; distance++) {
    for (const index of [line - distance, line + distance]) {
      if (index < 1 || index >= tokens.length || !isLayout(tokens.symbols[index]) || tokens.textOf(index - 1) !== ':') {
        continue;
      }
      const above = indentationOf(tokens, index - 1);
      const below = indentationOf(tokens, index);
      if (below.length > above.length && below.startsWith(above)) return below.slice(above.length);
    }
  }
  return indentationOf(tokens, line).startsWith('\t') ? '\t' : USUAL_STEP;
}
