import type { Extractor } from '../../prose';

export const COMMIT_MESSAGE = 'git-commit';

/** Has a commit message's extractor, which knows only `#`, take another prefix for that of comments. Offsets stay. */
export function withCommentPrefix(extractor: Extractor, prefix = '#'): Extractor {
  if (prefix === '#') return extractor;
  const translated = (line: string): string =>
    line.startsWith(prefix) ? `#${line.slice(prefix.length)}`.padEnd(line.length) : line.replace(/^#/, ' ');
  return { extract: (text) => extractor.extract(text.replace(/.+/g, translated)) };
}
