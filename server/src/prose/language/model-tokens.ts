import type { Token } from '../text/sentence';

export const NUMBER_TOKEN = '<number>';
export const CODE_TOKEN = '<code>';

const ABBREVIATION = /^(?:[a-z]{1,4}\.)+$/i;
const PLAIN_PUNCTUATION = new Map([
  ['—', '--'],
  ['–', '--'],
  ['---', '--'],
  ['…', '...'],
]);

/** What word models call a token, in training and in use. */
export function modelToken({ kind, text }: Token): string {
  if (kind === 'number') return NUMBER_TOKEN;
  if (kind === 'stand-in' && !ABBREVIATION.test(text)) return text.endsWith("'s") ? `${CODE_TOKEN}'s` : CODE_TOKEN;
  return modelSpelling(text);
}

export function modelSpelling(text: string): string {
  return PLAIN_PUNCTUATION.get(text) ?? text.toLowerCase();
}
