/**
 * The third step: intersects the token edits round a failure with the parser, cheapest first.
 * It must not know the time: its budget counts steps, so results do not depend on load.
 */
import { Heap, type Work } from '../../../core';
import { REJECTED, type Recognizer } from '../../../parsing';
import { STEPS_PER_YIELD } from '../parse/parse';
import type { FailureSite } from './site';
import type { TokenEdit } from './token-edit';

/** A path through the edit automaton, parsed as far as it goes without another edit. */
export interface Hypothesis {
  /** The same path without its last edit. */
  readonly parent: Hypothesis | undefined;
  readonly edits: readonly TokenEdit[];
  readonly cost: number;
  /** The token after the last edit, and the state before that token. */
  readonly from: number;
  readonly state: number;
  /** The token at which it fails, or at which the search stopped looking. */
  readonly stop: number;
  readonly outcome: SearchOutcome;
  /** The first token of the statement after the one that it mends, if it takes that token. */
  readonly nextStatement: number | undefined;
}

/** `settled` fails again, but only where the cause must be another mistake. `stuck` fails before that. */
export type SearchOutcome = 'clear' | 'settled' | 'stuck';

/** Roughly what the mistakes that a hypothesis leaves will cost to mend, in nats. */
export const OUTCOME_COSTS: Readonly<Record<SearchOutcome, number>> = { clear: 0, settled: 3, stuck: 8 };

export const MAX_DISTANCE = 3;

const SEARCH = {
  /** By distance, the parser steps for one failure. The first allows for long runs from distant brackets. */
  steps: [600_000, 40_000, 30_000],
  /** The same once a repair below `goodCost` leaves nothing stuck, and the search only looks for a better one. */
  stepsToImprove: [600_000, 4500, 1500],
  goodCost: 8,
  /** What costs this much more than the best repair so far is not tried. */
  margin: 7,
  /** Hypotheses that stop at the failure, or even before it, are extended later than the others by this much. */
  noProgress: 1,
  regress: 4,
  /** A failure this many tokens after the first and after every edit has another cause. */
  settlingTokens: 6,
};

/** The edits of one hypothesis at one token that have yet to be tried. */
interface Cursor {
  cost: number;
  readonly hypothesis: Hypothesis;
  /** Absent until the hypothesis first comes up. */
  readonly place?: { readonly edits: readonly TokenEdit[]; readonly trail: Trail; next: number };
}

/** A hypothesis's state before each token from `from` to its `stop`. */
interface Trail {
  readonly from: number;
  readonly states: ArrayLike<number>;
}

/**
 * Intersects the grammar with the edit automaton round one failure, lazily: one distance after another, and within a
 * distance the cheapest path first, until the paths are too dear or the steps are spent.
 */
export class Search {
  steps = 0;
  private readonly recognizer: Recognizer;
  private readonly root: Hypothesis;
  private readonly found: Hypothesis[] = [];
  private bound = Infinity;
  /** The best repair so far that leaves nothing stuck and costs less than `goodCost`. */
  private good: Hypothesis | undefined;

  constructor(private readonly site: FailureSite) {
    const { recognizer } = site.draft.parse;
    this.recognizer = recognizer;
    this.root = {
      parent: undefined,
      edits: [],
      cost: 0,
      from: 0,
      state: recognizer.start,
      stop: site.failure,
      outcome: 'stuck',
      nextStatement: undefined,
    };
  }

  /** The hypotheses that get past the failure, cheapest first. */
  *run(distance: number): Work<Hypothesis[]> {
    let frontier = [this.root];
    for (let done = 0; done < Math.min(distance, MAX_DISTANCE); done++) frontier = yield* this.deepen(frontier, done);
    return withoutNeedless(this.found.filter((found) => estimate(found) <= this.bound)).sort(
      (a, b) => estimate(a) - estimate(b),
    );
  }

  /** What a single edit leads to, if it changes the parse at all. */
  attempt(edit: TokenEdit): Hypothesis | undefined {
    return this.extend(this.root, edit, this.trailOf(this.root));
  }

  /** The token at which a hypothesis fails, if that is before `limit`; otherwise `limit`. */
  follow({ from, state }: Pick<Hypothesis, 'from' | 'state'>, limit: number): number {
    const { symbols } = this.site.draft.tokens;
    let at = from;
    for (let current = state; at < limit; at++) {
      current = this.step(current, symbols[at]);
      if (current === REJECTED) break;
    }
    return at;
  }

  /** A hypothesis's state before the token at which it stops. */
  lastState(hypothesis: Hypothesis): number {
    const { from, states } = this.trailOf(hypothesis);
    return states[hypothesis.stop - from];
  }

  /** Whether a hypothesis has taken the token that failed, and one after its own last edit. */
  isPast({ stop, from }: Hypothesis): boolean {
    return stop > this.site.failure && stop > from;
  }

  /** Adds one edit to hypotheses, and returns the results that need another. */
  private *deepen(frontier: readonly Hypothesis[], done: number): Work<Hypothesis[]> {
    const firstStep = this.steps;
    const hasSteps = (): boolean => this.steps - firstStep < (this.good ? SEARCH.stepsToImprove : SEARCH.steps)[done];
    const queue = new Heap<Cursor>();
    for (const hypothesis of frontier) queue.push({ cost: this.priority(hypothesis), hypothesis });
    const unfinished: Hypothesis[] = [];
    let nextYield = this.steps + STEPS_PER_YIELD;
    for (let cursor = queue.pop(); cursor && hasSteps(); cursor = queue.pop()) {
      const { hypothesis, place } = cursor;
      if (!place) {
        if (hypothesis.cost < this.bound) yield* this.enqueuePlaces(hypothesis, queue);
        continue;
      }
      const edit = place.edits[place.next++];
      if (hypothesis.cost + edit.cost > this.bound) continue;
      const longer = this.extend(hypothesis, edit, place.trail);
      if (longer) this.keep(longer, unfinished);
      if (place.next < place.edits.length) {
        cursor.cost = this.priority(hypothesis) + place.edits[place.next].cost;
        queue.push(cursor);
      }
      if (this.steps < nextYield) continue;
      nextYield = this.steps + STEPS_PER_YIELD;
      yield;
    }
    return unfinished;
  }

  private *enqueuePlaces(hypothesis: Hypothesis, queue: Heap<Cursor>): Work<void> {
    const trail = this.trailOf(hypothesis);
    // A worse repair must not win by also mending the next statement, which the good one leaves to its own finding.
    const last = Math.min(hypothesis.stop, (this.good?.nextStatement ?? Infinity) - 1);
    for (const position of this.site.window.positions) {
      if (position < hypothesis.from || position > last) continue;
      const edits = this.site.editsAt(position);
      // The first visit to a place prices all its edits.
      if (hypothesis === this.root) yield;
      if (edits.length === 0) continue;
      queue.push({ cost: this.priority(hypothesis) + edits[0].cost, hypothesis, place: { edits, trail, next: 0 } });
    }
  }

  private keep(hypothesis: Hypothesis, unfinished: Hypothesis[]): void {
    if (this.isPast(hypothesis) && hypothesis.stop > hypothesis.parent!.stop) {
      this.found.push(hypothesis);
      const isGood = hypothesis.outcome !== 'stuck' && hypothesis.cost < SEARCH.goodCost;
      if (isGood && (!this.good || estimate(hypothesis) < estimate(this.good))) this.good = hypothesis;
      this.bound = Math.min(this.bound, estimate(hypothesis) + SEARCH.margin);
    }
    if (hypothesis.outcome === 'stuck') unfinished.push(hypothesis);
  }

  private priority({ cost, stop }: Hypothesis): number {
    const { failure } = this.site;
    return cost + (stop > failure ? 0 : stop === failure ? SEARCH.noProgress : SEARCH.regress);
  }

  private trailOf(hypothesis: Hypothesis): Trail {
    const { parse, tokens } = this.site.draft;
    if (hypothesis === this.root) return { from: 0, states: parse.states };
    const states = [hypothesis.state];
    for (let at = hypothesis.from; at < hypothesis.stop; at++) {
      states.push(this.step(states.at(-1)!, tokens.symbols[at]));
    }
    return { from: hypothesis.from, states };
  }

  /** Gives nothing if the edit cannot stand there, or if the parse comes back to what it was without it. */
  private extend(parent: Hypothesis, edit: TokenEdit, trail: Trail): Hypothesis | undefined {
    const { tokens } = this.site.draft;
    if (edit.from === parent.from && !canAdjoin(parent.edits.at(-1), edit)) return undefined;
    let state = trail.states[edit.from - trail.from];
    for (const symbol of edit.symbols) {
      state = this.step(state, symbol);
      if (state === REJECTED) return undefined;
    }
    const limit = Math.min(tokens.length, Math.max(this.site.window.horizon, edit.to + 2 * SEARCH.settlingTokens));
    const past = Math.max(this.site.failure, edit.to);
    let stop = edit.to;
    let nextStatement: number | undefined;
    for (let current = state; stop < limit; stop++) {
      if (stop <= parent.stop && current === trail.states[stop - trail.from]) return undefined;
      const next = this.step(current, tokens.symbols[stop]);
      if (next === REJECTED) break;
      if (stop >= past && this.recognizer.isAtRest?.(current)) nextStatement ??= stop;
      current = next;
    }
    const edits = [...parent.edits, edit];
    const isSettled =
      nextStatement !== undefined || (stop - past >= SEARCH.settlingTokens && !this.awaitsPartner(edit));
    const outcome = stop === limit ? 'clear' : isSettled ? 'settled' : 'stuck';
    return { parent, edits, cost: parent.cost + edit.cost, from: edit.to, state, stop, outcome, nextStatement };
  }

  /** Whether an edit adds or removes an opening bracket, whose partner may need the same however far away it is. */
  awaitsPartner({ from, to, symbols, alternative }: TokenEdit): boolean {
    const { terminals, tokens } = this.site.draft;
    if (alternative) return false;
    return terminals.bracket(symbols[0]) > 0 || (to > from && terminals.bracket(tokens.symbols[from]) > 0);
  }

  private step(state: number, symbol: number): number {
    this.steps += this.recognizer.effort(state);
    return this.recognizer.next(state, symbol);
  }
}

/** An alternative's text edits assume that the text next to them stays. */
function canAdjoin(first: TokenEdit | undefined, second: TokenEdit): boolean {
  if (!first) return true;
  return first.alternative ? !first.alternative.endsInComment : !second.alternative || first.symbols.length > 0;
}

/** Drops each hypothesis that gets no further than one with only some of its edits. */
function withoutNeedless(hypotheses: readonly Hypothesis[]): Hypothesis[] {
  const byFirstEdit = new Map<TokenEdit, Hypothesis[]>();
  for (const hypothesis of hypotheses.filter(({ edits }) => edits.length < MAX_DISTANCE)) {
    const [first] = hypothesis.edits;
    byFirstEdit
      .set(first, byFirstEdit.get(first) ?? [])
      .get(first)!
      .push(hypothesis);
  }
  return hypotheses.filter(({ edits, stop }) => {
    const suffices = (part: Hypothesis): boolean =>
      part.edits.length < edits.length && part.stop >= stop && part.edits.every((edit) => edits.includes(edit));
    return !edits.some((edit) => byFirstEdit.get(edit)?.some(suffices));
  });
}

function estimate({ cost, outcome }: Hypothesis): number {
  return cost + OUTCOME_COSTS[outcome];
}
