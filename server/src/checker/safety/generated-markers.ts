/** The comments by which programs sign what they write. */
import { anyOf, lineFrom, type Span } from '../../core';

const MAX_LINE_LENGTH = 300;
const HEAD_LENGTH = 4000;
const COMMENT_LINE = /^[ \t]*(?:\/\/+!?|\/\*+!?|\*|#+|<!--|\[\/\/\]: # \(|\.\. |"""|;+|--)[ \t*!=-]*(.{1,300})/gm;
/** In Markdown, `#` and `*` open headings and items. */
const MARKDOWN_COMMENT = /(?:<!--|\{\/\*|^\[\/\/\]: # \()\s{0,40}([^]{1,300}?)(?=-->|\*\/|\)$)/gm;
const MARKER = anyOf(
  [
    /(?:^|\s)@generated\b|^<auto-?generated|^A (?:Bison parser, made|lexical scanner generated) by/,
    /generated\b.*\bdo not (?:edit|modify)|\b(?:do not|don't) (?:edit|modify)\b.*generated\b/,
    /^(?:\w+[:!] )?this (?:\w+ )?(?:file|page|document) (?:is|was|has been) (?:auto(?:matically)?[- ]?|machine[- ])?generated\b/,
  ],
  'i',
);
/** Below the opening comments, such words describe the code that follows them. */
const OPENING_MARKER = anyOf([
  /^(?:(?:[Cc]ode|[Ff]ile) g|(?:[Aa]uto(?:matically)?|[Mm]achine)[- ]?[Gg]|G)enerated (?:by|from|with|file|code)\b/,
  /^(?:AUTO-?)?GENERATED (?:BY|FROM|FILE|CODE)\b|^\S+ +Generated from \S+ by configure/,
  /^(?:[Pp]lease d|D)o not (?:edit|modify) this file\b|^DO NOT (?:EDIT|MODIFY)(?: THIS FILE|\W*$)/,
]);
/** Further down, these may be the middle of a sentence. */
const FIRST_LINE_MARKER = /^\W*generated (?:by|from|with) /;
const OPENING_COMMENTS = /^(?:\s|\/\*[^]*?\*\/|<!--[^]*?-->|(?:\/\/|#).*)*/;
/** A generator holds its marker in a template, and its manual in an example. */
const LONG_LITERAL = /[=(,] ?[a-zA-Z#]{0,2}(?:`|"""|''')|```|::$|<<-?['"]?[A-Z]{3}/m;
const ABOUT_A_PART = /\b(?:section|block|table|list|toc|below|above|following|begin|start|end)\b/i;
const ABOUT_THE_FILE = /\b[Tt]his file\b|THIS FILE|^Code generated /;
const SOURCE_MAP = /^\/\/# sourceMappingURL=\S+\s*$(?![^])/m;
const SECTION_MARK = /^[ \t]*(?:<!--|\{?\/[/*]|#|\.\. ).{0,80}?(?<![a-z])(begin|start|end)(?![a-z]).{0,200}/gim;

/** Whether a text says of itself that a program wrote it. */
export function isMarkedGenerated(text: string, language: string): boolean {
  const top = OPENING_COMMENTS.exec(text.slice(0, HEAD_LENGTH))![0];
  const head = top + text.slice(top.length, HEAD_LENGTH).split(LONG_LITERAL, 1)[0];
  const isMarkdown = language === 'markdown' || language === 'mdx';
  const comments = (part: string): string[] =>
    Array.from(part.matchAll(isMarkdown ? MARKDOWN_COMMENT : COMMENT_LINE), ([, said]) => said.replace(/\s+/g, ' '));
  const says = (marker: RegExp, lines: readonly string[]): boolean =>
    lines.some((line) => marker.test(line) && !(ABOUT_A_PART.test(line) && !ABOUT_THE_FILE.test(line)));
  const opening = comments(top);
  return (
    says(MARKER, [...comments(head), lineFrom(head, 0).text.slice(0, MAX_LINE_LENGTH).replace(/^\W+/, '')]) ||
    says(OPENING_MARKER, opening) ||
    says(FIRST_LINE_MARKER, opening.slice(0, 1)) ||
    /^@generated\b/m.test(head) ||
    SOURCE_MAP.test(text.slice(-HEAD_LENGTH))
  );
}

/** The parts of a file that a program keeps up, between comments such as "BEGIN GENERATED" and "END". */
export function generatedSections(text: string): Span[] {
  const sections: Span[] = [];
  let start: number | undefined;
  for (const { index, 0: line, 1: word } of text.matchAll(SECTION_MARK)) {
    if (word.toLowerCase() !== 'end') {
      start ??= /generated|\bdo not (?:\w+ or )?(?:edit|modify)/i.test(line) ? index : undefined;
    } else if (start !== undefined) {
      sections.push({ start, end: index });
      start = undefined;
    }
  }
  return sections;
}
