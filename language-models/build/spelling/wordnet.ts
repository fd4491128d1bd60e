import { filesUnder, readText } from '../files';
import type { BuildContext } from '../step';

/** The words and phrases of each sense, as WordNet writes them: with capitals, hyphens and underscores. */
export function readSynsets(context: BuildContext, kinds = 'noun|verb|adj|adv'): string[][] {
  return filesUnder(context.source('wordnet-base'), new RegExp(`/data\\.(${kinds})$`)).flatMap((path) =>
    Array.from(readText(path).matchAll(/^\d{8} \d\d \w \w\w (.*?) \d{3} /gm), ([, members]) =>
      members
        .split(' ')
        .filter((_, at) => at % 2 === 0)
        .map((word) => word.replace(/\(\w+\)$/, '')),
    ),
  );
}
