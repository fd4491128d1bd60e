import { anyOf, type Assets } from '../../core';
import type { Interpreters } from './shebang';
import type { Superset } from './supersets';

const CLUES_FILE = 'language-models/detection-clues.json';

/** What is known of particular languages and is not learned. */
export interface Clues {
  readonly interpreters: Interpreters;
  readonly supersets: readonly Superset[];
}

/** The file's form: the same, with each regular expression as text. */
interface WrittenClues {
  readonly launchers: readonly string[];
  readonly interpreters: Readonly<Record<string, string>>;
  readonly supersets: readonly { id: string; base: string; comment: string; hallmarks: readonly string[] }[];
}

export function readClues(assets: Assets): Clues {
  const { launchers, interpreters, supersets }: WrittenClues = JSON.parse(assets.text(CLUES_FILE));
  return {
    interpreters: {
      launchers,
      languages: Object.entries(interpreters).map(([id, program]) => ({ id, program: new RegExp(program) })),
    },
    supersets: supersets.map(({ id, base, comment, hallmarks }) => ({
      id,
      base,
      comment: new RegExp(comment, 'g'),
      hallmark: anyOf(hallmarks.map((hallmark) => new RegExp(hallmark))),
    })),
  };
}
