import { mixHash, shiftProblem } from '../../../core';
import { CONTEXT_TOKENS } from '../language';
import type { Proposal } from './proposal';
import type { FailureSite } from '../search/site';

interface Entry {
  /** With offsets and token indexes counted from the failure. */
  readonly proposal: Proposal;
  /** How far past the failure the search's edits reached. */
  readonly reach: number;
  readonly surroundings: string;
}

/** Keeps a document's proposals from one check to the next, so that typing here does not repeat a search over there. */
export class ProposalCache {
  private earlier = new Map<number, Entry[]>();
  private current = new Map<number, Entry[]>();

  /** Drops what was not used since the last call. */
  age(): void {
    this.earlier = this.current;
    this.current = new Map();
  }

  get(site: FailureSite, distance: number): Proposal | undefined {
    const key = keyOf(site, distance);
    const matches = ({ reach, surroundings }: Entry): boolean => surroundings === surroundingsOf(site, reach);
    const known = this.current.get(key)?.find(matches);
    const entry = known ?? this.earlier.get(key)?.find(matches);
    if (!entry) return undefined;
    if (!known) this.add(key, entry);
    return moved(entry.proposal, site.failure, site.draft.tokens.starts[site.failure]);
  }

  set(site: FailureSite, distance: number, proposal: Proposal): void {
    const reach = site.reach - site.failure;
    const relative = moved(proposal, -site.failure, -site.draft.tokens.starts[site.failure]);
    this.add(keyOf(site, distance), { proposal: relative, reach, surroundings: surroundingsOf(site, reach) });
  }

  private add(key: number, entry: Entry): void {
    this.current.set(key, [...(this.current.get(key) ?? []), entry]);
  }
}

function keyOf(site: FailureSite, distance: number): number {
  return mixHash(tokenHash(site, site.failure - CONTEXT_TOKENS, site.failure + CONTEXT_TOKENS), distance);
}

/** All that a search, and the ranking and rendering of its results, can have read. */
function surroundingsOf(site: FailureSite, reach: number): string {
  const { draft, failure, window } = site;
  const { tokens, nesting, parse } = draft;
  const from = Math.max(0, window.positions[0] - CONTEXT_TOKENS);
  const to = Math.min(tokens.length - 1, failure + reach + CONTEXT_TOKENS);
  let brackets = nesting.walkFrom(from).indent;
  for (let open = nesting.openAt(from); open; open = open.outer) {
    brackets = [open.symbol, open.indent, +open.endsLine, +open.contradicted].reduce(mixHash, brackets);
  }
  const places = [...window.positions, ...window.suspects].map((position) => position - failure);
  const text = tokens.text.slice(from === 0 ? 0 : tokens.starts[from], tokens.ends[to]);
  return [
    parse.states[from],
    brackets,
    draft.surplus,
    draft.lineBreak,
    [...draft.habits],
    places,
    tokenHash(site, from, to),
    text,
  ].join(' ');
}

function tokenHash({ draft: { tokens }, failure }: FailureSite, from: number, to: number): number {
  let hash = 0;
  for (let index = Math.max(from, 0); index <= Math.min(to, tokens.length - 1); index++) {
    hash = mixHash(mixHash(hash, tokens.symbols[index]), tokens.starts[index] - tokens.starts[failure]);
  }
  return hash;
}

function moved({ problem, splices, steps }: Proposal, tokens: number, characters: number): Proposal {
  return {
    problem: problem && shiftProblem(problem, characters),
    splices: splices.map(({ from, to, symbols }) => ({ from: from + tokens, to: to + tokens, symbols })),
    steps,
  };
}
