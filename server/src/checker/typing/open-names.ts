/** What more typing could still change about a name that is not declared. */
import { UNKNOWN_MEMBER, UNKNOWN_NAME } from '../../code';
import { lineStartAt, type Problem, WORD_PART } from '../../core';

/** No bracket is looked for further back than this, in characters. */
const LOOK_BACK = 1000;
const WHOLE_CALL = /^[^(]*\w\(.*\)$/;

/**
 * Where the code starts whose names may yet be bound by what is typed at the cursor, as they are by `= 1`, `=> x` and
 * `for x in`. That is the unfinished statement on the cursor's line, or the unfinished item of a bracket round it.
 */
export function openStatementStart(text: string, cursor: number, language: string): number {
  const from = Math.max(0, cursor - LOOK_BACK);
  const before = text.slice(from, cursor);
  const lineStart = lineStartAt(before, before.length);
  const opener = innermostOpener(before);
  // Elsewhere, braces hold statements.
  if (opener === undefined || (before[opener] === '{' && language !== 'python')) {
    const statement = Math.max(lineStart, before.lastIndexOf(';') + 1);
    return WHOLE_CALL.test(before.slice(statement)) ? cursor : from + statement;
  }
  const mayBeParameters = before[opener] === '(' && !/\w/.test(before[opener - 1] ?? '');
  const lastItem = mayBeParameters ? -1 : Math.max(before.lastIndexOf(',\n'), before.lastIndexOf(',\r'));
  return from + Math.min(lineStart, Math.max(opener, lastItem));
}

function innermostOpener(code: string): number | undefined {
  for (let at = code.length - 1, depth = 0; at >= 0; at--) {
    if (')]}'.includes(code[at])) depth++;
    else if ('([{'.includes(code[at]) && --depth < 0) return at;
  }
  return undefined;
}

/** In these, a bare name may be a field or a package's variable that is declared further down. */
const DECLARES_LATER = new Set(['cpp', 'go', 'java']);
const MAX_ABBREVIATION = 2;

/**
 * Whether a name looks like one that the writer has yet to declare, as `set_name` does beside `get_name`: it is of a
 * kind that may be used first, and it differs from its suggestion only by real words.
 */
export function mayBeDeclaredLater(
  { rule, start, end, fixes }: Problem,
  { text, language }: { readonly text: string; readonly language: string },
  isWord: (word: string) => boolean,
): boolean {
  // Only a grammar's symbols are reported with nothing near them, and a grammar is written from the top down.
  if (fixes.length === 0) return true;
  const name = text.slice(start, end);
  const isFunctionOrType = text[end] === '(' || /^_*\p{Lu}/u.test(name);
  const mayComeFirst =
    rule === UNKNOWN_MEMBER || (rule === UNKNOWN_NAME && (isFunctionOrType || DECLARES_LATER.has(language)));
  const suggested = wordsOf(fixes[0].edits[0].text);
  return (
    mayComeFirst &&
    wordsOf(name).every((word) => suggested.includes(word) || word.length <= MAX_ABBREVIATION || isWord(word))
  );
}

function wordsOf(name: string): string[] {
  return (name.match(WORD_PART) ?? []).map((word) => word.toLowerCase());
}
