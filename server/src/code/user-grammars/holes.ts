import type { Span } from '../../core';
import { Chart, ANY_TERMINAL, type Grammar } from '../../parsing';
import { terminalsOf } from '../syntax/lex/terminals';
import { END, type Tokens } from '../syntax/lex/tokens';

export const HOLE_TEXT = '_';

/** How far past a hole a candidate must carry the parse, at most. */
const LOOK_AHEAD = 200;

/** The editor waits for the answer: a very ambiguous grammar gets none. */
const MAX_STEPS = 2_000_000;

/**
 * What may fill the hole at `offset`, cheapest first. Other holes stand for any token. A text that is being typed may be
 * unfinished or wrong further on, so the candidates are those with which the parse gets furthest.
 */
export function fillings(
  grammar: Grammar,
  tokens: Tokens,
  offset: number,
): { span: Span; texts: string[] } | undefined {
  const hole = holeAt(tokens, offset);
  if (hole === undefined) return undefined;
  const chart = new Chart(grammar, { forest: false });
  const read = (terminal: number): boolean =>
    chart.steps < MAX_STEPS && chart.isAlive(chart.addNode([{ from: chart.nodeCount - 1, terminal, cost: 0 }]));
  const readToken = (index: number): boolean =>
    tokens.textOf(index) === HOLE_TEXT ? read(ANY_TERMINAL) : tokens.symbols[index] >= 0 && read(tokens.symbols[index]);
  for (let index = 0; index < hole; index++) if (!readToken(index)) return undefined;

  const terminals = terminalsOf(grammar);
  const writable = chart.expected(hole).filter((terminal) => terminals.text(terminal) !== '');
  const tried = writable.map((terminal) => {
    chart.truncate(hole + 1);
    read(terminal);
    let reach = hole + 1;
    while (reach <= hole + LOOK_AHEAD && readToken(reach)) reach++;
    const root = tokens.symbols[reach] === END ? chart.accepted(reach).at(0) : undefined;
    return root === undefined
      ? { terminal, reach, cost: 0 }
      : { terminal, reach: reach + 1, cost: chart.forest.cost(root) };
  });
  if (chart.steps >= MAX_STEPS) return undefined;
  const furthest = Math.max(...tried.map(({ reach }) => reach));
  const best = tried.filter(({ reach }) => reach === furthest).sort((a, b) => a.cost - b.cost);
  return {
    span: { start: tokens.starts[hole], end: tokens.ends[hole] },
    texts: best.map(({ terminal }) => terminals.text(terminal)),
  };
}

function holeAt(tokens: Tokens, offset: number): number | undefined {
  for (let index = 0; index < tokens.length && tokens.starts[index] <= offset; index++) {
    if (offset <= tokens.ends[index] && tokens.textOf(index) === HOLE_TEXT) return index;
  }
  return undefined;
}
