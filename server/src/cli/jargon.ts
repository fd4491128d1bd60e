import { editCost } from '../automata';
import { normalizeWord } from '../checker';
import { DEFAULT_PROSE_OPTIONS, costAlone, type Speller } from '../prose';
import type { Run } from './run/run';

const UNKNOWN_WORD = 'spelling/typo';

/** A slip is seldom made twice in different files, or three times in one. */
const MIN_FILES = 2;
const MIN_USES = 3;
/** A longer word has room for more slips: one more from each of these lengths on. */
const LENGTHS_FOR_A_SLIP = [1, 7, 11];
/** A word that is far from the one meant may still get a finding this sure. */
const DOUBTFUL_CONFIDENCE = 0.9;

interface Usage {
  /** Its lower-case form if it has one, since that covers the others. */
  word: string;
  uses: number;
  readonly files: Set<string>;
  /** Somewhere its correction is certain, so it is a habit and not jargon. */
  isMistake: boolean;
  /** Of its surest finding. */
  confidence: number;
}

/**
 * The unknown words that a project uses again and again, in alphabetical order. Habit does not make a word right, so
 * those that may be misspellings are `doubtful`, and left to the user.
 */
export async function findJargon(run: Run): Promise<{ jargon: string[]; doubtful: string[] }> {
  const usages = new Map<string, Usage>();
  for await (const { target, text, findings } of run.files()) {
    for (const { start, end, fixes, confidence = 0 } of findings.filter(({ rule }) => rule === UNKNOWN_WORD)) {
      const word = normalizeWord(text.slice(start, end)).replace(/'s$/, '');
      const key = word.toLowerCase();
      const usage = usages.get(key) ?? { word, uses: 0, files: new Set(), isMistake: false, confidence };
      usages.set(key, usage);
      usage.uses++;
      usage.confidence = Math.max(usage.confidence, confidence);
      usage.files.add(target.path);
      if (word === key) usage.word = word;
      if (fixes[0]?.safe) usage.isMistake = true;
    }
  }
  const { speller } = run.session.checker.engines.decoder;
  const habits = [...usages.values()]
    .filter(({ uses, files, isMistake }) => !isMistake && (files.size >= MIN_FILES || uses >= MIN_USES))
    .sort((a, b) => a.word.localeCompare(b.word, 'en'));
  const jargon: string[] = [];
  const doubtful: string[] = [];
  for (const { word, confidence } of habits) {
    (confidence >= DOUBTFUL_CONFIDENCE || mayBeMisspelt(word, speller) ? doubtful : jargon).push(word);
  }
  return { jargon, doubtful };
}

function mayBeMisspelt(written: string, speller: Speller): boolean {
  if (speller.confidentTypo(written, DEFAULT_PROSE_OPTIONS).length > 0) return true;
  const { dictionary, model } = speller.proposers(DEFAULT_PROSE_OPTIONS);
  const word = dictionary.lookUp(written);
  const slips = LENGTHS_FOR_A_SLIP.filter((length) => word.key.length >= length).length;
  return model.candidates(word).some((meant) =>
    // Much jargon is two words run together, so being near to such a pair says little.
    meant.terms.length > 1 ? costAlone(meant) < word.term.alone : editCost(word.key, meant.text.toLowerCase()) <= slips,
  );
}
