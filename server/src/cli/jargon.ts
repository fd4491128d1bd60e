import { editCost } from '../automata/levenshtein';
import { normalizeWord } from '../checker/settings/options';
import { DEFAULT_PROSE_OPTIONS } from '../prose/options';
import { costAlone } from '../prose/propose/candidate';
import type { Speller } from '../prose/propose/speller';
import type { Run } from './run/run';

const UNKNOWN_WORD = 'spelling/typo';

/** A slip is seldom made twice in different files, or three times in one. */
const MIN_FILES = 2;
const MIN_USES = 3;
/** A longer word has room for more slips: one for each stretch of this many letters that it begins. */
const LETTERS_PER_SLIP = 6;

interface Usage {
  /** Its lower-case form if it has one, since that covers the others. */
  word: string;
  uses: number;
  readonly files: Set<string>;
  /** Somewhere its correction is certain, so it is a habit and not jargon. */
  isMistake: boolean;
}

/**
 * The unknown words that a project uses again and again, in alphabetical order. Habit does not make a word right, so
 * those that may be misspellings are `doubtful`, and left to the user.
 */
export async function findJargon(run: Run): Promise<{ jargon: string[]; doubtful: string[] }> {
  const usages = new Map<string, Usage>();
  for await (const { target, text, findings } of run.files()) {
    for (const { start, end, fixes } of findings.filter(({ rule }) => rule === UNKNOWN_WORD)) {
      const word = normalizeWord(text.slice(start, end)).replace(/'s$/, '');
      const key = word.toLowerCase();
      const usage = usages.get(key) ?? { word, uses: 0, files: new Set(), isMistake: false };
      usages.set(key, usage);
      usage.uses++;
      usage.files.add(target.path);
      if (word === key) usage.word = word;
      if (fixes[0]?.safe) usage.isMistake = true;
    }
  }
  const { speller } = run.session.checker.engines.decoder;
  const words = [...usages.values()]
    .filter(({ uses, files, isMistake }) => !isMistake && (files.size >= MIN_FILES || uses >= MIN_USES))
    .map(({ word }) => word)
    .sort((a, b) => a.localeCompare(b, 'en'));
  const doubtful = words.filter((word) => mayBeMisspelt(word, speller));
  return { jargon: words.filter((word) => !doubtful.includes(word)), doubtful };
}

function mayBeMisspelt(written: string, speller: Speller): boolean {
  if (speller.confidentTypo(written, DEFAULT_PROSE_OPTIONS).length > 0) return true;
  const { dictionary, model } = speller.proposers(DEFAULT_PROSE_OPTIONS);
  const word = dictionary.lookUp(written);
  const slips = Math.ceil(word.key.length / LETTERS_PER_SLIP);
  return model.candidates(word).some((meant) =>
    // Much jargon is two words run together, so being near to such a pair says little.
    meant.terms.length > 1 ? costAlone(meant) < word.term.alone : editCost(word.key, meant.text.toLowerCase()) <= slips,
  );
}
