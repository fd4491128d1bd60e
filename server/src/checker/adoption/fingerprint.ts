/** Knows a finding again by its words, wherever edits have moved it to. */
import { append, type Problem } from '../../core';
import { FILE_NAME_RULE } from '../rules';

/** What a finding marks, and the nearest words of its line. Baselines store these, so their form must not change. */
export interface Fingerprint {
  readonly before: string;
  readonly text: string;
  readonly after: string;
}

type Mark = Pick<Problem, 'start' | 'end' | 'cell'> & { readonly rule?: string };

const WORD = /[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu;
const WORDS_KEPT = 3;
/** Each side is searched a little further than it was kept, so that a word or two may be put in. */
const WORDS_SEARCHED = 5;
/** Characters. It keeps the work on one finding constant, however long its line. */
const REACH = 120;
/** With fewer of its neighbours left, it is the same mistake made anew. */
const MIN_LIKENESS = 0.5;

export function wordingOf(source: string, mark: Mark): Fingerprint {
  const { before, text, after } = surroundings(source, mark);
  const [left, right] = [before.split(/[\r\n]/).at(-1)!, after.split(/[\r\n]/, 1)[0]];
  return {
    before: wordsIn(left).slice(-WORDS_KEPT).join(' '),
    text: [...oneLine(text)].slice(0, REACH).join(''),
    after: wordsIn(right).slice(0, WORDS_KEPT).join(' '),
  };
}

export function keyOf({ before, text, after }: Fingerprint): string {
  return `${before}\n${text}\n${after}`;
}

/** Gives each of `known` to one finding at most: first where the words are the same, then where they are most alike. */
export function recognize<Found extends Mark, Known extends Fingerprint>(
  source: string,
  findings: readonly Found[],
  known: readonly Known[],
): Map<Found, Known> {
  const pairs = new Map<Found, Known>();
  const unused = new Map<string, Known[]>();
  for (const each of known.toReversed()) append(unused, keyOf(each), each);
  const unpaired = new Map<string, { finding: Found; near: Neighbours }[]>();
  for (const finding of findings) {
    const wording = wordingOf(source, finding);
    const same = unused.get(keyOf(wording))?.pop();
    if (same) pairs.set(finding, same);
    else append(unpaired, wording.text, { finding, near: neighboursOf(source, finding) });
  }
  for (const each of [...unused.values()].flat()) {
    const rivals = unpaired.get(each.text) ?? [];
    const likeness = likenessTo(each);
    const scores = rivals.map(({ near }) => likeness(near));
    const best = scores.reduce((most, score) => Math.max(most, score), 0);
    if (best >= MIN_LIKENESS) pairs.set(rivals.splice(scores.indexOf(best), 1)[0].finding, each);
  }
  return pairs;
}

/** Whether a text has these words together anywhere. */
export function holdsWording(source: string, wording: Fingerprint): boolean {
  if (wording.text === '') return true;
  const [line, likeness] = [oneLine(source), likenessTo(wording)];
  for (let start = line.indexOf(wording.text); start >= 0; start = line.indexOf(wording.text, start + 1)) {
    if (likeness(neighboursOf(line, { start, end: start + wording.text.length })) === 1) return true;
  }
  return false;
}

/** They reach across line ends, since a paragraph may have been wrapped anew. */
interface Neighbours {
  readonly before: readonly string[];
  readonly after: readonly string[];
}

function neighboursOf(source: string, mark: Mark): Neighbours {
  const { before, after } = surroundings(source, mark);
  return { before: wordsIn(before).slice(-WORDS_SEARCHED), after: wordsIn(after).slice(0, WORDS_SEARCHED) };
}

/** The share of a wording's neighbours that are still on their side. */
function likenessTo(wording: Fingerprint): (near: Neighbours) => number {
  const [before, after] = [wordsIn(wording.before), wordsIn(wording.after)];
  const total = before.length + after.length;
  const count = (words: readonly string[], near: readonly string[]): number =>
    words.filter((word) => near.includes(word)).length;
  return (near) => (total === 0 ? 1 : (count(before, near.before) + count(after, near.after)) / total);
}

function surroundings(source: string, { rule, start, end, cell }: Mark): Fingerprint {
  // It stands at the start of the text, and has nothing to do with it.
  if (rule === FILE_NAME_RULE.id) return { before: '', text: '', after: '' };
  const part = (from: number, to: number): string => {
    const text = source.slice(Math.max(0, from), to);
    return (cell ? unescaped(text) : text).normalize();
  };
  return { before: part(start - REACH, start), text: part(start, end), after: part(end, end + REACH) };
}

/** A piece of a notebook's JSON, as an editor shows it. */
function unescaped(json: string): string {
  return json.replace(/\\(?:u[\da-fA-F]{4}|["\\/bfnrt])/g, (escape) => JSON.parse(`"${escape}"`));
}

function wordsIn(text: string): string[] {
  return text.match(WORD) ?? [];
}

function oneLine(text: string): string {
  return text.normalize().replace(/\s+/g, ' ').trim();
}
