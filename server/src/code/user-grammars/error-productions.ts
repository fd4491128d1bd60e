import { type Edit, type Problem, type Span, firstFilled, type Work } from '../../core';
import {
  Chart,
  END_OF_INPUT,
  type TokenArc,
  type FixStep,
  type Grammar,
  type Branch,
  type Tree,
  bestTree,
} from '../../parsing';
import { JUNK, type Tokens } from '../syntax/lex/tokens';

/** Past this, a text gets ordinary repairs. It bounds the chart of a very ambiguous grammar. */
const MAX_STEPS = 3_000_000;
const STEPS_PER_YIELD = 50_000;

/** The mistakes that the grammar's own error productions describe, if the whole text parses with their help. */
export function* describedMistakes(grammar: Grammar, tokens: Tokens): Work<Problem[]> {
  const count = tokens.length - 1;
  if (count === 0 || tokens.symbols.subarray(0, count).includes(JUNK)) return [];
  const chart = new Chart(grammar, { forest: false, allowsError: (rule) => rule.enabledByDefault });
  for (let index = 0, nextYield = STEPS_PER_YIELD; index < count; index++) {
    const next = index + 1 < count ? tokens.symbols[index + 1] : END_OF_INPUT;
    const node = chart.addNode([{ from: index, terminal: tokens.symbols[index], cost: 0 }], [next]);
    if (!chart.isAlive(node) || chart.steps > MAX_STEPS) return [];
    if (chart.steps < nextYield) continue;
    nextYield = chart.steps + STEPS_PER_YIELD;
    yield;
  }
  const pending: Tree<TokenArc>[] = chart
    .accepted(count)
    .slice(0, 1)
    .map((root) => bestTree(chart.forest, root));
  const problems: Problem[] = [];
  for (let tree = pending.pop(); tree; tree = pending.pop()) {
    if (tree.kind === 'leaf') continue;
    if (tree.production.error) problems.push(problemOf(tree, tokens));
    pending.push(...tree.children);
  }
  return problems.sort((a, b) => a.start - b.start);
}

function problemOf(branch: Branch<TokenArc>, tokens: Tokens): Problem {
  const { rule, steps, message } = branch.production.error!;
  const spanOf = ({ from, to }: Tree<TokenArc>): Span => {
    const end = to > 0 ? tokens.ends[to - 1] : 0;
    return { start: from < to ? tokens.starts[from] : end, end };
  };
  const changes = steps.flatMap((step) => changeOf(step, spanOf(branch.children[step.child]), tokens.text) ?? []);
  const title = changes
    .map((change) => change.title)
    .join(' and ')
    .replace(/^./, (first) => first.toUpperCase());
  const texts = branch.children.map(spanOf).map(({ start, end }) => tokens.text.slice(start, end).replace(/\s+/g, ' '));
  const slots = Object.fromEntries(texts.map((text, at) => [at + 1, text]));
  return {
    ...spanOf(branch.children[steps[0].child]),
    rule: rule.id,
    category: 'syntax',
    message:
      firstFilled(message === undefined ? rule.messages : [message, ...rule.messages], slots) ?? rule.explanation,
    fixes: changes.length === steps.length ? [{ title, safe: false, edits: changes.map((change) => change.edit) }] : [],
  };
}

function changeOf(step: FixStep, { start, end }: Span, source: string): { title: string; edit: Edit } | undefined {
  if (step.kind === 'inflect') return undefined;
  const written = source.slice(start, end);
  if (step.kind === 'delete') return { title: `delete '${written}'`, edit: { start, end, text: '' } };
  const { kind, text } = step;
  if (kind === 'replace') return { title: `replace '${written}' with '${text}'`, edit: { start, end, text } };
  const space = /\w/.test(text) ? ' ' : '';
  const edit =
    kind === 'insert-before' ? { start, end: start, text: text + space } : { start: end, end, text: space + text };
  return { title: `insert '${text}'`, edit };
}
