import { dirname } from 'node:path';
import { COMMIT_MESSAGE } from '../../checker';
import { askGit, fieldsOf } from './command';

/** With `auto`, Git takes the first of these that starts no line of the message. Its template has one on a line alone. */
const LONE_AUTOMATIC_PREFIX = /^[#;@!$%^&|:]$/gm;

/** What starts a comment in a commit message, if Git's settings for its place say so. */
export function commentPrefixOf(
  language: string | undefined,
  path: string | undefined,
  text: string,
): string | undefined {
  if (language !== COMMIT_MESSAGE || path === undefined) return undefined;
  const settings = askGit(dirname(path), ['config', '-z', '--get-regexp', '^core\\.comment(char|string)$']);
  // The two names are one setting, and the last wins.
  const prefix = fieldsOf(settings ?? '')
    .at(-1)
    ?.split('\n')[1];
  return prefix?.toLowerCase() === 'auto' ? text.match(LONE_AUTOMATIC_PREFIX)?.at(-1) : prefix || undefined;
}
