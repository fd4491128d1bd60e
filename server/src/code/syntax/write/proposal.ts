/**
 * The last step: turns token edits into the smallest text edits in the file's own style, with their wording.
 * It must not know any one language's lexer.
 */
import { MAX_FIXES, type Fix, type Problem, type Work } from '../../../core';
import { rank, resultOf } from '../rank/ranking';
import type { RankedRepair } from '../rank/repair';
import { render } from './rendering';
import { Search, type Hypothesis } from '../search/search';
import { isLossless, type FailureSite } from '../search/site';
import { isPunctuation } from '../lex/terminals';
import type { Splice } from '../lex/tokens';
import { diagnose, placeOf, titleOf } from './wording';

/** What became of one failure. */
export interface Proposal {
  /** Absent if no repair was found. */
  readonly problem: Problem | undefined;
  /** What its first fix does to the tokens. */
  readonly splices: readonly Splice[];
  readonly steps: number;
}

/** A fix that costs this much more than the first is not worth reading. */
const MAX_FIX_MARGIN = 12;

/** Searches round a failure, and makes one finding of the best repairs. */
export function* propose(site: FailureSite, distance: number): Work<Proposal> {
  const { draft } = site;
  const search = new Search(site);
  const repairs = rank(site, search, yield* search.run(distance));
  yield;
  const chosen = choose(site, search, repairs);
  if (chosen.length === 0) return { problem: undefined, splices: [], steps: search.steps };
  const [best] = chosen;
  const titles = chosen.map(({ edits }) => titleOf(draft, edits));
  const fixes = chosen.map(({ edits }, index): Fix => {
    const isRepeated = titles.some((title, other) => other !== index && title === titles[index]);
    return {
      title: isRepeated && index > 0 ? `${titles[index]} ${placeOf(draft, edits)}` : titles[index],
      safe: index === 0 && repairs[0].hypothesis.outcome !== 'stuck' && isSafe(site, search, best),
      edits: render(draft, edits),
    };
  });
  return {
    problem: { ...diagnose(draft, best.edits), category: 'syntax', fixes },
    splices: best.edits,
    steps: search.steps,
  };
}

/** The best repairs that differ in their tokens, each cut down to the mistake at hand. */
function choose(site: FailureSite, search: Search, repairs: readonly RankedRepair[]): Hypothesis[] {
  const chosen: Hypothesis[] = [];
  const seen = new Set<string>();
  let limit = Infinity;
  for (const repair of repairs) {
    if (chosen.length === MAX_FIXES || repair.cost > limit) break;
    const hypothesis = firstMistake(search, repair.hypothesis);
    const result = resultOf(site, hypothesis.edits);
    if (seen.has(result) || (chosen.length > 0 && !doesAsMuch(search, hypothesis, chosen[0]))) continue;
    seen.add(result);
    limit = Math.min(limit, repair.cost + MAX_FIX_MARGIN);
    chosen.push(hypothesis);
  }
  return chosen;
}

/** A later fix must mend the text as far as the first does, and leave the next finding's fixes as good as they are. */
function doesAsMuch(search: Search, other: Hypothesis, best: Hypothesis): boolean {
  if (other.outcome === 'clear' || other.stop > best.stop) return true;
  return other.stop === best.stop && (best.outcome === 'stuck' || search.lastState(other) === search.lastState(best));
}

/** A repair may mend several mistakes. The later ones are left for findings of their own. */
function firstMistake(search: Search, whole: Hypothesis): Hypothesis {
  let first = whole;
  for (let part = whole.parent; part?.parent; part = part.parent) {
    const stands = search.isPast(part) && whole.edits[part.edits.length].from > part.from;
    if (stands && !part.edits.some((edit) => search.awaitsPartner(edit))) first = part;
  }
  return first;
}

/** Whether a fix loses nothing, and no other single change of punctuation would do as well, however unlikely. */
function isSafe(site: FailureSite, search: Search, best: Hypothesis): boolean {
  const { draft, failure, window } = site;
  const { terminals, tokens } = draft;
  if (best.edits.length > 1 || !isLossless(draft, best.edits[0])) return false;
  const result = resultOf(site, best.edits);
  const isMark = (symbol: number): boolean => isPunctuation(terminals.role(symbol));
  for (const position of window.positions.filter((index) => index <= failure).reverse()) {
    for (const edit of site.editsAt(position)) {
      const changesMarks = edit.symbols.every(isMark) && (edit.to === edit.from || isMark(tokens.symbols[edit.from]));
      if (edit === best.edits[0] || !(edit.alternative ? isLossless(draft, edit) : changesMarks)) continue;
      const rival = search.attempt(edit);
      if (rival && rival.stop >= best.stop && (edit.alternative || resultOf(site, rival.edits) !== result)) {
        return false;
      }
    }
  }
  return true;
}
