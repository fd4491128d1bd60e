import type { Node, Tree } from 'web-tree-sitter';
import type { CommentScanner } from '../../code';
import {
  LineTable,
  endOfLines,
  isBlank,
  isIndentedPast,
  lineBreakOf,
  type Line,
  type Edit,
  type Problem,
  type Span,
} from '../../core';
import type { MarkupComment } from '../../prose';
import { Fences } from './fences';

export type Comment = Pick<MarkupComment, 'open' | 'close'>;

export const HASH_COMMENT: Comment = { open: '#' };

/** Syntax inside which a new line would change the program. */
const UNBREAKABLE = /string|text_block|^jsx_(?:self_closing_)?element$/;
const FRONT_MATTER = /^(---|\+\+\+)[ \t]*[\r\n].*?[\r\n]\1/s;
/** Up to a place where HTML takes no comment: in a tag, or in an element that holds raw text. */
const OPEN_TAG = /<[A-Za-z](?:"[^"]*"|=>|[^<>"])*(?:"[^"]*)?$|<title\b[^<]*$/;
const REST_OF_TAG = /^[^]*?(?<!=)>/;
const CONTEXT_LENGTH = 2000;

/** The edit that adds a comment to switch a problem's rule off in a document. `listing` is the code block round it. */
export function ignoreInMarkup(text: string, problem: Problem, comment: MarkupComment, listing?: Span): Edit {
  const lines = new LineTable(text);
  const lineAt = (offset: number): number => lines.positionAt(offset).line;
  const { rule, start } = problem;
  if (comment.place === 'line end') return atLineEnd(text, lines, problem, comment);
  if (comment.place === 'between tags') return betweenTags(text, problem, comment, listing);
  let [first, last] = listing ? [lineAt(listing.start), lineAt(listing.end - 1)] : [lineAt(start), lineAt(start)];
  if (comment.place === 'line above') return aboveOrRound(text, lines.get(first), lines.get(last), rule, comment, '');

  while (first > 1 && !isBlank(lines.get(first - 1))) first--;
  const indent = indentOf(lines.get(first));
  const paragraphEnd = endOfLines(text, lines.get(last).start, (line) => !isBlank(line));
  last = lineAt(endOfLines(text, paragraphEnd, isIndentedPast(indent.length)) - 1);
  while (isBlank(lines.get(last))) last--;
  const gap = lineBreakOf(text).repeat(2);
  const span = { start: lines.get(first).start + indent.length, end: lines.get(last).end };
  return round(text, span, rule, comment, gap + indent);
}

/** The same in code. `isInside` tells where no comment can start. */
export function ignoreInCode(
  text: string,
  { rule, start }: Problem,
  comment: Comment,
  isInside: (offset: number) => boolean = () => false,
): Edit {
  const lines = new LineTable(text);
  const { line } = lines.positionAt(start);
  const continues = (number: number): boolean =>
    lines.get(number - 1).text.endsWith('\\') || isInside(lines.get(number).start);
  let [first, last] = [line, line];
  while (first > 1 && continues(first)) first--;
  while (first < line && last < lines.count && continues(last + 1)) last++;
  return aboveOrRound(text, lines.get(first), lines.get(last), rule, comment, indentOf(lines.get(first)));
}

/** How a language writes a comment, if it has any. */
export function commentOf({ delimiters }: CommentScanner): Comment | undefined {
  const delimiter = delimiters.find(({ marker }) => marker !== undefined);
  return delimiter && { open: delimiter.marker!, close: delimiter.close };
}

export function insideTree(tree: Tree): (offset: number) => boolean {
  return (offset) => {
    for (let node: Node | null = tree.rootNode.descendantForIndex(offset); node; node = node.parent) {
      if (node.startIndex < offset && offset < node.endIndex && UNBREAKABLE.test(node.type)) return true;
    }
    return false;
  };
}

/** For a language without a parser: the string or block comment round a problem. */
export function insideDelimited(text: string, { start }: Span, scanner: CommentScanner): (offset: number) => boolean {
  let next = scanner.next(text, 0);
  while (next && next.end <= start) next = scanner.next(text, next.end);
  return (offset) => next !== undefined && next.start < offset && offset < next.end;
}

/** A comment on a line of its own would split a paragraph, list or table. */
function atLineEnd(text: string, lines: LineTable, problem: Problem, comment: Comment): Edit {
  const { rule, start } = problem;
  if (start < (FRONT_MATTER.exec(text)?.[0].length ?? 0)) return ignoreInCode(text, problem, HASH_COMMENT);
  const { line } = lines.positionAt(start);
  const fence = new Fences(lines).around(line);
  const opening = fence && lines.get(fence.firstLine);
  if (opening) return aboveOrRound(text, opening, opening, rule, comment, indentOf(opening));
  // A hard break, and a table row's last bar, have to stay last.
  const content = lines.get(line).text.trimEnd();
  const end = lines.get(line).start + (/[\\|]$/.test(content) ? content.slice(0, -1).trimEnd() : content).length;
  return { start: end, end, text: ` ${directive(comment, 'disable-line', rule)}` };
}

function betweenTags(text: string, { rule, start }: Problem, comment: Comment, listing: Span | undefined): Edit {
  if (listing) return round(text, listing, rule, comment, '');
  const after = text.slice(start, start + CONTEXT_LENGTH);
  const tag = OPEN_TAG.exec(text.slice(Math.max(0, start - CONTEXT_LENGTH), start))?.[0];
  if (tag !== undefined) {
    const end = start + (REST_OF_TAG.exec(after)?.[0].length ?? 0);
    return round(text, { start: start - tag.length, end }, rule, comment, '');
  }
  const end = start + after.search(/[<{\r\n]|$/);
  return { start: end, end, text: directive(comment, 'disable-line', rule) };
}

function aboveOrRound(text: string, first: Line, last: Line, rule: string, comment: Comment, indent: string): Edit {
  const { start } = first;
  const lineBreak = lineBreakOf(text);
  if (start === last.start) {
    return { start, end: start, text: indent + directive(comment, 'disable-next-line', rule) + lineBreak };
  }
  return round(text, { start: start + indent.length, end: last.end }, rule, comment, lineBreak + indent);
}

function round(text: string, { start, end }: Span, rule: string, comment: Comment, gap: string): Edit {
  const parts = [directive(comment, 'disable', rule), text.slice(start, end), directive(comment, 'enable', rule)];
  return { start, end, text: parts.join(gap) };
}

function directive({ open, close }: Comment, action: string, rule: string): string {
  return `${open} emend-${action} ${rule}${close ? ` ${close}` : ''}`;
}

/** With the quote marks before a fence. */
function indentOf({ text }: Line): string {
  return /^[ \t]*(?:>[ \t>]*(?=[`~]))?/.exec(text)![0];
}
