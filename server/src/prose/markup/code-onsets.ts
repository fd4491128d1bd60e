import { FILL, STAND_IN, asCharacter } from '../../core';

const AFTER_ARTICLE = new RegExp(`${STAND_IN}(?<=\\b[Aa]n?\\s{1,20}.)${FILL}+`, 'g');
/** Shorter names are said in more than one way. */
const FIRST_WORD = /^(?:(?::[\w:-]{1,30}:)?`+|<code>|[=~])([A-Za-z][a-z]{2,})/;

/** Leaves in sight the first word of each piece of code that follows "a" or "an", so that its sound can be told. */
export function withCodeOnsets(masked: string, source: string): string {
  return masked.replace(AFTER_ARTICLE, (standIn, at: number) => {
    const word = FIRST_WORD.exec(source.slice(at, at + standIn.length - 1))?.[1];
    return word === undefined ? standIn : asCharacter(standIn, word + STAND_IN);
  });
}
