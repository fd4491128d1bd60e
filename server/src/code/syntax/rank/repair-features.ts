import { hashOf, hashText, mixHash } from '../../../core';
import { bucket } from './edit-features';
import type { RankedRepair } from './repair';
import type { FailureSite } from '../search/site';
import type { Terminals } from '../lex/terminals';
import { nameAt } from './token-model';
import { END, isLayout, type Tokens } from '../lex/tokens';
import type { FeatureSink } from './weights';

const FEATURE = Object.fromEntries(
  [
    'ngram',
    'contradictions',
    'imbalance',
    'outcome',
    'progress',
    'pair',
    'repeat',
    'arity',
    'item',
    'items',
    'after',
  ].map((name) => [name, hashText(name)]),
);

/** Keeps the weight of the token model's cost within the range and precision of the others. */
const NGRAM_SCALE = 0.2;

/** Describes a repair: its edits, how they go together, how far it gets, and what its brackets hold. */
export function emitRepairFeatures(site: FailureSite, repair: RankedRepair, sink: FeatureSink): void {
  const { features, draft } = site;
  const { hypothesis, evidence, nextFailure, fallsShort } = repair;
  const { edits, outcome } = hypothesis;
  for (const edit of edits) features.emit(edit, sink);

  const summaries = edits.map((edit) => features.summaryOf(edit));
  for (let index = 1; index < edits.length; index++) {
    const gap = bucket(edits[index].from - edits[index - 1].to);
    sink.add(hashOf(FEATURE.pair, summaries[index - 1], summaries[index]), 1);
    sink.add(hashOf(FEATURE.pair, summaries[index - 1], summaries[index], Math.min(gap, 2)), 1);
    sink.add(hashOf(FEATURE.repeat, +(summaries[index - 1] === summaries[index]), Math.min(gap, 2)), 1);
  }

  const ending = hashOf(FEATURE.outcome, hashText(outcome), +(nextFailure === undefined), +fallsShort);
  sink.add(ending, 1);
  sink.add(mixHash(ending, edits.length), 1);
  if (nextFailure !== undefined) {
    sink.add(hashOf(FEATURE.progress, bucket(nextFailure - hypothesis.from)), 1);
    sink.add(hashOf(FEATURE.progress, hashText(outcome), features.symbolAt(nextFailure)), 1);
  }
  sink.add(FEATURE.ngram, evidence.ngram * NGRAM_SCALE);
  sink.add(FEATURE.contradictions, evidence.contradictions);
  sink.add(FEATURE.imbalance, evidence.imbalance);
  emitGroups(draft.terminals, evidence.excerpt, sink);
}

/** A pair of brackets while it is being read. */
interface Group {
  /** The bracket with the kind of token before it, and with that token's own text. */
  readonly head: number;
  readonly namedHead: number;
  readonly outer: Group | undefined;
  count: number;
  /** The outline of the item being read, and of the one before it. */
  item: number;
  itemTokens: number;
  previous: number;
}

/** How many of an item's own tokens make its outline. */
const OUTLINE_TOKENS = 3;

/**
 * Where a bracket belongs depends on what it would hold, which is out of an n-gram's sight: `len` takes one argument,
 * and the items of a list tend to look alike.
 */
function emitGroups(terminals: Terminals, tokens: Tokens, sink: FeatureSink): void {
  const comma = terminals.literal(',');
  let group: Group | undefined;
  for (let index = 1; index < tokens.length; index++) {
    const symbol = tokens.symbols[index];
    if (isLayout(symbol)) continue;
    const bracket = terminals.bracket(symbol);
    if (group && (symbol === comma || bracket < 0)) {
      endItem(group, sink);
    } else if (group) {
      if (group.itemTokens++ < OUTLINE_TOKENS) group.item = mixHash(group.item, terminals.hash(symbol));
      if (terminals.isLiteral(symbol)) sink.add(hashOf(FEATURE.item, group.head, terminals.hash(symbol)), 0.5);
    }
    if (bracket > 0) {
      const head = hashOf(bracket, terminals.hash(tokens.symbols[index - 1]));
      const namedHead = mixHash(head, hashText(nameAt(terminals, tokens, index - 1) ?? ''));
      group = { head, namedHead, outer: group, count: 0, item: 0, itemTokens: 0, previous: 0 };
    } else if (bracket < 0 && group) {
      const after = terminals.hash(index + 1 < tokens.length ? tokens.symbols[index + 1] : END);
      for (const head of [group.head, group.namedHead]) {
        sink.add(hashOf(FEATURE.arity, head, Math.min(group.count, 4)), 1);
        sink.add(hashOf(FEATURE.after, head, after), 1);
      }
      group = group.outer;
    }
  }
}

function endItem(group: Group, sink: FeatureSink): void {
  sink.add(hashOf(FEATURE.item, group.head, group.item), 1);
  if (group.count > 0) sink.add(hashOf(FEATURE.items, group.head, +(group.item === group.previous)), 1);
  if (group.itemTokens > 0) group.count++;
  group.previous = group.item;
  group.item = group.itemTokens = 0;
}
