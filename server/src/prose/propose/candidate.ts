import type { WordEntry, Term } from '../language/term';

/** Where a candidate comes from. */
export type Origin =
  | 'letters'
  | 'split'
  | 'join'
  | 'listed'
  | 'homophone'
  | 'capital'
  | 'inflection'
  | 'corrected'
  | 'apostrophe'
  | 'preposition'
  | 'hyphen'
  | 'deletion'
  | 'insertion'
  | 'compound'
  | 'grammar'
  | 'setting';

/** What may have been meant by one or more written words. */
export interface Candidate {
  /** One word, or several with spaces between, with the capitals that they need. */
  readonly text: string;
  readonly terms: readonly Term[];
  /** Of the last word. */
  readonly traits: number;
  /** -ln P(written | meant). */
  readonly edit: number;
  readonly origin: Origin;
}

const MAX_CANDIDATES = 8;

export function candidateOf(entries: readonly WordEntry[], edit: number, origin: Origin): Candidate {
  const text = entries.map((entry) => entry.text).join(' ');
  return { text, terms: entries.map(({ term }) => term), traits: entries[entries.length - 1].traits, edit, origin };
}

/** What a list of confusions says was meant: one word, or several. */
export function listedCandidate(
  meant: string,
  edit: number,
  dictionary: { lookUp(text: string): Omit<WordEntry, 'text'> },
): Candidate {
  const entries = meant.split(' ').map((text) => ({ ...dictionary.lookUp(text), text }));
  return candidateOf(entries, edit, 'listed');
}

/** Its cost with no context to go by. */
export function costAlone({ terms, edit }: Candidate): number {
  return edit + termsAlone(terms);
}

export function termsAlone(terms: readonly Term[]): number {
  return terms.reduce((sum, term) => sum + term.alone, 0);
}

/** The few that are cheapest out of context, each once. */
export function shortlist(candidates: readonly Candidate[]): Candidate[] {
  return candidates
    .toSorted((a, b) => costAlone(a) - costAlone(b))
    .filter((candidate, at, sorted) => sorted.findIndex(({ text }) => text === candidate.text) === at)
    .slice(0, MAX_CANDIDATES);
}
