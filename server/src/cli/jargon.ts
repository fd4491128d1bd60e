import { normalizeWord } from '../checker/settings/options';
import { DEFAULT_PROSE_OPTIONS } from '../prose/options';
import type { Run } from './run/run';

const UNKNOWN_WORD = 'spelling/typo';

/** A slip is seldom made twice in different files, or three times in one. */
const MIN_FILES = 2;
const MIN_USES = 3;

interface Usage {
  /** Its lower-case form if it has one, since that covers the others. */
  word: string;
  uses: number;
  readonly files: Set<string>;
  /** Somewhere its correction is certain, so it is a habit and not jargon. */
  isMistake: boolean;
}

/** The unknown words that a project uses on purpose, in alphabetical order. */
export async function findJargon(run: Run): Promise<string[]> {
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
  return [...usages.values()]
    .filter(({ uses, files, isMistake }) => !isMistake && (files.size >= MIN_FILES || uses >= MIN_USES))
    .map(({ word }) => word)
    .filter((word) => speller.confidentTypo(word, DEFAULT_PROSE_OPTIONS).length === 0)
    .sort((a, b) => a.localeCompare(b, 'en'));
}
