import { diffArrays } from 'diff';
import { kindOf } from './correction-kinds';
import { MIN_WORDS, paragraphsOf } from './paragraphs';
import type { WordKnowledge } from './word-knowledge';

/** Offsets count code points. A deletion leaves its spaces, and an insertion brings one after it. */
export type MinedEdit = [start: number, end: number, text: string, kind: string];

export interface Correction {
  readonly text: string;
  readonly fixed: string;
  readonly edits: readonly MinedEdit[];
}

const MAX_EDITS = 5;
/** Bounds the diff of two sentences that have little in common. */
const MAX_CHANGED_TOKENS = 4 * MAX_EDITS;
/** A sentence's partner is looked for this many places either side of its own, so a rewrite is not quadratic. */
const REACH = 3;

const SENTENCE_GAP = /(?<=[a-z\d)`*_"][.!?]) (?=[A-Z`[*_])/;
/** Inline code, a link's target and an address are one token each. */
const TOKEN = /(`+).+?\1|\]\([^)]*\)|\w+:\/\/\S+|[\p{L}\d]+(?:['’_][\p{L}\d]+)*|\S/gu;

/** The sentences of a document that a revision corrected and did not otherwise change. */
export function correctionsBetween(before: string, after: string, knowledge: WordKnowledge): Correction[] {
  const [old, current] = [sentencesOf(before), sentencesOf(after)];
  return differences(old, current).flatMap(({ at, removed, added }) =>
    old.slice(at, at + removed).flatMap((text, index) => {
      for (const fixed of added.slice(Math.max(0, index - REACH), index + REACH + 1)) {
        const edits = editsBetween(text, fixed, knowledge);
        if (edits) return { text, fixed, edits };
      }
      return [];
    }),
  );
}

/** Undefined unless every change is a correction, and one is more than a matter of style. */
export function editsBetween(text: string, fixed: string, knowledge: WordKnowledge): MinedEdit[] | undefined {
  const matches = [...text.matchAll(TOKEN)];
  const tokens = matches.map(([token]) => token);
  const offset = (units: number): number => [...text.slice(0, units)].length;
  const edits: MinedEdit[] = [];
  for (const { at, removed, added } of differences(tokens, fixed.match(TOKEN) ?? [], MAX_CHANGED_TOKENS)) {
    const next = at + removed;
    const around = { before: tokens.slice(0, at), after: tokens.slice(next) };
    const kind = kindOf({ removed: tokens.slice(at, next), added, ...around }, knowledge);
    if (kind === undefined) return undefined;
    const start = matches[at]?.index ?? text.length;
    const end = removed === 0 ? start : matches[next - 1].index + tokens[next - 1].length;
    edits.push([offset(start), offset(end), added.join(' ') + (removed === 0 ? ' ' : ''), kind]);
  }
  return edits.length <= MAX_EDITS && edits.some(([, , , kind]) => kind !== 'style') ? edits : undefined;
}

function sentencesOf(document: string): string[] {
  return paragraphsOf(document)
    .flatMap((paragraph) => paragraph.split(SENTENCE_GAP))
    .filter((sentence) => sentence.split(' ').length >= MIN_WORDS);
}

/** So many items, starting at `at`, give way to others. */
interface Difference {
  readonly at: number;
  removed: number;
  readonly added: string[];
}

/** None if more than `maxEditLength` items are added and removed. */
function differences(before: string[], after: string[], maxEditLength = Infinity): Difference[] {
  const found: Difference[] = [];
  let at = 0;
  for (const { added, removed, value } of diffArrays(before, after, { maxEditLength }) ?? []) {
    if (added || removed) {
      const last = found.at(-1);
      if (last === undefined || last.at + last.removed < at) found.push({ at, removed: 0, added: [] });
      if (added) found.at(-1)!.added.push(...value);
      else found.at(-1)!.removed += value.length;
    }
    if (!added) at += value.length;
  }
  return found;
}
