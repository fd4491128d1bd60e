/**
 * The fourth step: orders the repairs that parse, by edit costs, token n-grams, layout and learned weights.
 * It must not know any one language: that comes as weights and preferences.
 */
import { mixHash } from '../../../core';
import { CONTEXT_TOKENS, type SyntaxLanguage } from '../language';
import type { RankedRepair } from './repair';
import { RepairEvidence } from './repair-evidence';
import { emitRepairFeatures } from './repair-features';
import { OUTCOME_COSTS, type Hypothesis, type Search } from '../search/search';
import { isPunctuation } from '../lex/terminals';
import type { Draft } from '../search/draft';
import type { FailureSite } from '../search/site';
import type { TokenEdit } from '../search/token-edit';
import { textFor } from '../write/rendering';
import { isLayout, type Splice } from '../lex/tokens';

export interface LanguageWithPreferences extends SyntaxLanguage {
  /** What to add to the cost of each repair, in nats, for what the model's weights were not taught. */
  preferences?(site: FailureSite, repairs: readonly RankedRepair[]): number[];
}

/** How many of the search's hypotheses are weighed in full. */
const MAX_RANKED = 64;

/** In nats for each unit of evidence. */
const WEIGHTS = { ngram: 0.35, contradiction: 2.5, imbalance: 2, fallsShort: 4 };

/** An open bracket is usually one whose partner is still to be typed, so in a close call it stays. Not learned. */
const UNDONE_OPENER = 2;

/** `&&` is `and`, whatever else it could be made into. Not learned: the people who fixed their own code seldom wrote it. */
const TRANSLATED_OPERATOR = -8;

/** How far below the best repair that keeps the text one that loses some goes. */
const LOSS = 1;
const QUOTE_FAULT = /-(?:string|quotes?)$|^bare-value$/;

/** Best first. The same tokens may come out of more than one of them. */
export function rank(site: FailureSite, search: Search, hypotheses: readonly Hypothesis[]): RankedRepair[] {
  const { tokens } = site.draft;
  const language: LanguageWithPreferences = site.draft.language;
  const limit = Math.min(tokens.length, site.reach + CONTEXT_TOKENS);
  const ranked = hypotheses.slice(0, MAX_RANKED);
  const stops = ranked.map((hypothesis) =>
    hypothesis.outcome === 'clear' ? search.follow(hypothesis, limit) : hypothesis.stop,
  );
  const furthest = Math.max(...stops.filter((_, index) => ranked[index].outcome !== 'stuck'));
  const witness = new RepairEvidence(site);
  const weights = language.model?.weights?.ranking;
  const repairs = ranked.map((hypothesis, index): RankedRepair => {
    const evidence = witness.about(hypothesis.edits);
    const nextFailure = stops[index] < limit ? stops[index] : undefined;
    const fallsShort = stops[index] < furthest;
    const prior =
      hypothesis.edits.reduce((sum, edit) => sum + edit.prior, 0) +
      (nextFailure === undefined ? 0 : Math.max(OUTCOME_COSTS.settled, OUTCOME_COSTS[hypothesis.outcome])) +
      (fallsShort ? WEIGHTS.fallsShort : 0) +
      WEIGHTS.ngram * evidence.ngram +
      WEIGHTS.contradiction * evidence.contradictions +
      WEIGHTS.imbalance * evidence.imbalance;
    return { hypothesis, evidence, nextFailure, fallsShort, prior, cost: prior };
  });
  for (const repair of weights ? repairs : []) {
    emitRepairFeatures(site, repair, weights!);
    repair.cost += weights!.take();
  }
  for (const repair of repairs) if (undoesOpener(site, repair.hypothesis)) repair.cost += UNDONE_OPENER;
  for (const repair of repairs) if (translatesOperator(site, repair.hypothesis)) repair.cost += TRANSLATED_OPERATOR;
  language.preferences?.(site, repairs).forEach((cost, index) => (repairs[index].cost += cost));
  demoteLosses(site, repairs);
  return repairs.sort((a, b) => a.cost - b.cost);
}

function translatesOperator({ draft: { tokens } }: FailureSite, { edits }: Hypothesis): boolean {
  return (
    edits.length === 1 && edits[0].meaning?.isForeign === true && /^(?:&&|\|\|)$/.test(tokens.textOf(edits[0].from))
  );
}

/**
 * A repair that deletes words goes below any that gets as far by mending quotes, and one that deletes a string goes
 * below those that change punctuation too. Stray words are often pasted in, and no comma makes sense of them.
 */
function demoteLosses({ draft }: FailureSite, repairs: readonly RankedRepair[]): void {
  const lost = repairs.map(({ hypothesis }) => hypothesis.edits.map((edit) => textLostBy(draft, edit)).join(''));
  const isQuoting = ({ alternative }: TokenEdit): boolean => alternative?.fault.rule === 'syntax/literal';
  const isMark = ({ alternative, symbols }: TokenEdit): boolean =>
    !alternative && symbols.every((symbol) => isPunctuation(draft.terminals.role(symbol)));
  const cheapest = (isAllowed: (edit: TokenEdit) => boolean): number | undefined =>
    repairs
      .filter(({ hypothesis: { edits, outcome }, fallsShort }, index) => {
        return lost[index] === '' && outcome !== 'stuck' && !fallsShort && edits.every(isAllowed);
      })
      .map(({ cost }) => cost)
      .sort((a, b) => a - b)[0];
  const byQuotes = cheapest((edit) => QUOTE_FAULT.test(edit.alternative?.fault.name ?? ''));
  const byMarks = cheapest((edit) => isQuoting(edit) || isMark(edit));
  repairs.forEach((repair, index) => {
    const rival = /["'`]/.test(lost[index]) ? byMarks : byQuotes;
    if (lost[index] !== '' && rival !== undefined) repair.cost = Math.max(repair.cost, rival + LOSS);
  });
}

/** Marks, keywords that are respelt and words that were written twice do not count. */
function textLostBy(draft: Draft, edit: TokenEdit): string {
  const { tokens } = draft;
  const text = edit.to > edit.from && !edit.alternative && !edit.meaning ? tokens.textOf(edit.from) : '';
  const isKept =
    text === tokens.textOf(edit.from - 1) || (edit.symbols.length > 0 && textFor(draft, edit).includes(text));
  return /[\p{L}\p{N}]/u.test(text) && !isKept ? text : '';
}

/** Whether a repair only deletes an opening bracket, or closes it round a single token, where it does nothing. */
function undoesOpener({ draft: { terminals, tokens } }: FailureSite, { edits }: Hypothesis): boolean {
  const [{ from, to, symbols }] = edits;
  const at = (offset: number): number => tokens.symbols[from + offset];
  if (edits.length > 1) return false;
  if (symbols.length === 0) return terminals.bracket(at(0)) > 0 && at(0) !== at(-1);
  const isGrouping = terminals.text(at(-2)) === '(' && terminals.role(at(-3)) === 'operator';
  return from === to && terminals.text(symbols[0]) === ')' && isGrouping && terminals.role(at(0)) === 'operator';
}

/**
 * Tells which edits give the same tokens, as inserting `)` before or after another does. Line starts are compared apart
 * from the rest, since within brackets it does not matter on which side of one a token goes.
 */
export function resultOf(site: FailureSite, splices: readonly Splice[]): string {
  const { symbols } = site.draft.tokens;
  let content = 0;
  let layout = 0;
  const take = (symbol: number): void => {
    if (isLayout(symbol)) layout = mixHash(layout, symbol);
    else content = mixHash(content, symbol);
  };
  let at = site.window.positions[0];
  for (const splice of splices) {
    while (at < splice.from) take(symbols[at++]);
    splice.symbols.forEach(take);
    at = splice.to;
  }
  while (at < site.reach) take(symbols[at++]);
  return `${content} ${layout}`;
}
