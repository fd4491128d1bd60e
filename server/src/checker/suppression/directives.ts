import type { LineTable, Category, Problem, Span } from '../../core';
import type { Directive, Action, DirectiveMeaning } from './directive';
import { FOREIGN_KEYWORD, readForeign } from './foreign-directives';

const PROSE_CATEGORIES: readonly Category[] = ['spelling', 'grammar'];

const OWN_KEYWORD = /emend-(enable|disable(?:-line|-next-line|-file)?)(?!-?\w)/;
const CSPELL_KEYWORD = /(?:c?spell|spell-?checker)::?[ \t]{0,8}([a-z]+(?:[-_][a-z]+){0,2})/;
const KEYWORD = new RegExp(`\\b(?:${OWN_KEYWORD.source}|(${FOREIGN_KEYWORD.source})|${CSPELL_KEYWORD.source})`, 'gi');
/** Every keyword holds one of these, and they are far quicker to look for. */
const PART_OF_KEYWORD = /emend-|spell|typos:|vale o|localwords/i;

const CSPELL_ACTIONS: readonly (readonly [RegExp, Action])[] = [
  [/^disable$/i, 'disable'],
  [/^enable$/i, 'enable'],
  [/^disable-line$/i, 'disable-line'],
  [/^disable-next(-line)?$/i, 'disable-next-line'],
  [/^words?$/i, 'words'],
  [/^ignore(-?words?)?$/i, 'ignore'],
  [/^(flag|forbid)(-?words?)?$/i, 'forbid'],
  [/^ignore[-_]?reg_?exp$/i, 'pattern'],
  [/^include[-_]?reg_?exp$/i, 'include-pattern'],
  [/^(locale?|language)$/i, 'locale'],
  [/^dictionar(y|ies)$/i, 'dictionaries'],
  [/^(en|dis)able(allow)?compoundwords$/i, 'compounds'],
  [/^((en|dis)able\w+|(flag|forbid)[\w-]*)$/i, 'other'],
];

const OPENS_COMMENT = /(?:^|\/\/[/!]?|\/\*+|^\s*\*|#|--|;|%|^\s*\.\.)\s*$/;
const CLOSES_COMMENT = /-->|\*\//;
const RULE = /^(?:spelling|grammar|syntax|symbol|[\w-]+\/[\w-]+)$/;

/** How much of a line is read before a keyword, so that many keywords on one long line cost linear time. */
const CONTEXT_LENGTH = 200;

/** Each may start a directive. */
export function keywordsIn(text: string): Span[] {
  if (!PART_OF_KEYWORD.test(text)) return [];
  return Array.from(text.matchAll(KEYWORD), ({ index, 0: keyword }) => ({ start: index, end: index + keyword.length }));
}

export function isProse({ category }: Problem): boolean {
  return PROSE_CATEGORIES.includes(category);
}

export function valuesOf(directives: readonly Directive[], action: Action): readonly string[] {
  return directives.flatMap((directive) => (directive.action === action ? directive.values : []));
}

export function readDirectives(text: string, lines: LineTable): Directive[] {
  const keywords = [...text.matchAll(KEYWORD)];
  return keywords.flatMap((keyword, at) => {
    const { 0: written, 1: ownAction, 2: foreign, 3: cspellAction, index: start } = keyword;
    const { line } = lines.positionAt(start);
    const whole = lines.get(line);
    const before = text.slice(Math.max(whole.start, start - CONTEXT_LENGTH), start);
    const after = text.slice(start + written.length, Math.min(whole.end, keywords[at + 1]?.index ?? Infinity));
    if (isInlineCode(before, after)) return [];
    const [rest] = after.split(CLOSES_COMMENT, 1);
    let meaning: DirectiveMeaning | undefined;
    if (ownAction) meaning = readOwn(ownAction, before, rest);
    else meaning = foreign ? readForeign(foreign, rest, listed(rest)) : readCspell(cspellAction, rest, after);
    return meaning ? [{ ...meaning, line, start, end: start + written.length + rest.length }] : [];
  });
}

/** Whatever follows the list of rules is the writer's reason. */
function readOwn(action: string, before: string, rest: string): DirectiveMeaning | undefined {
  if (!OPENS_COMMENT.test(before)) return undefined;
  const values = listed(rest);
  const reason = values.findIndex((value) => !RULE.test(value));
  return { action: action.toLowerCase() as Action, values: reason < 0 ? values : values.slice(0, reason) };
}

/** cspell reads its directives anywhere, not only at the start of a comment. */
function readCspell(name: string, rest: string, after: string): DirectiveMeaning | undefined {
  const action = CSPELL_ACTIONS.find(([pattern]) => pattern.test(name))?.[1];
  switch (action) {
    case 'words':
    case 'ignore':
    case 'locale':
    case 'dictionaries':
      return { action, values: listed(rest) };
    case 'forbid':
      return { action, values: rest.split(/[\s,;]+/).filter((entry) => /^[\p{L}\p{N}]/u.test(entry)) };
    case 'pattern':
    case 'include-pattern':
      return { action, values: [patternIn(after)] };
    case 'compounds':
      return { action, values: [/^enable/i.test(name) ? 'enable' : 'disable'] };
  }
  return action && { action, values: PROSE_CATEGORIES };
}

/** It has slashes round it, or ends at a space. Whatever follows is the writer's reason, or the comment's end. */
function patternIn(after: string): string {
  const written = after.trim();
  const slashed =
    /^\/(?:\\.|\[(?:\\.|[^\]\\])*\]|[^/\\[])+\/[gimsuxy]*(?![^\s*-])/.exec(written) ??
    /^\/.+\/[gimsuxy]*/.exec(written);
  return slashed?.[0] ?? written.split(/\s/, 1)[0].split(CLOSES_COMMENT, 1)[0];
}

function listed(text: string): string[] {
  return text.split(/[\s,;:]+/).filter(Boolean);
}

/** Documentation that quotes a directive does not give it. */
function isInlineCode(before: string, after: string): boolean {
  return before.split('`').length % 2 === 0 && after.includes('`');
}
