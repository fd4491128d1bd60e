/** Tags that do not pair up. No context-free grammar can compare their names, so they are matched here. */
import type { Node } from 'web-tree-sitter';
import {
  applyEdits,
  lineBreakOf,
  lineFrom,
  lineStartAt,
  linesOf,
  type Edit,
  type Problem,
  type Span,
} from '../../../../core';
import { indentationAt, indentationBefore } from '../../lex/lines';
import type { SyntaxRuleId } from '../../rules';

/** An opening or a closing tag. One that closes itself is neither. */
export interface JsxTag extends Span {
  readonly name: string;
  readonly isClosing: boolean;
}

interface Mismatch {
  readonly open?: JsxTag;
  readonly close?: JsxTag;
}

interface TagRepair {
  readonly tag: JsxTag;
  readonly rule: SyntaxRuleId;
  readonly message: string;
  readonly title: string;
  readonly edit: Edit;
}

const VOID_ELEMENT = /^(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;
const COMMON_ELEMENT =
  /^(?:[abip]|h[1-6]|t[dhr]|[ou]l|li|em|div|span|nav|pre|code|form|main|table|thead|tbody|label|button|select|option|textarea|strong|header|footer|section|article|aside)$/;

export function tagAt(text: string, start: number, end: number): JsxTag {
  const [, slash, name] = /^<\s*(\/?)\s*([^\s/<>{]*)/.exec(text.slice(start, end))!;
  return { start, end, name, isClosing: slash !== '' };
}

/** The first mismatch, with the fixes that leave the fewest others. They are yet to be verified. */
export function tagProblem(text: string, tagsOf: (text: string) => readonly JsxTag[]): Problem | undefined {
  const [first, ...later] = mismatchesAmong(tagsOf(text), text);
  if (!first) return undefined;
  // A closing tag without its slash is the first that seems unclosed, and the fix belongs to the one before it.
  const twin = later[0]?.open?.name === first.open?.name ? later.slice(0, 1) : [];
  const repairs = [...twin, first]
    .flatMap((mismatch) => repairsFor(mismatch, text))
    .map((repair) => {
      const mended = applyEdits(text, [repair.edit]);
      return { repair, left: mismatchesAmong(tagsOf(mended), mended).length };
    });
  const least = Math.min(later.length, ...repairs.map(({ left }) => left));
  const best = repairs.filter(({ left }) => left === least).map(({ repair }) => repair);
  return best.length === 0 ? undefined : { ...problemOf(best), certainAt: first.close?.end ?? text.length + 1 };
}

/** Tree-sitter takes any closing tag for that of the element, so a statement without errors may still have these. */
export function misnamedTags(outermost: Node, text: string): Problem[] {
  return outermost.descendantsOfType('jsx_element').flatMap((element) => {
    const [open, close] = [element.firstChild!, element.lastChild!].map((tag) =>
      tagAt(text, tag.startIndex, tag.endIndex),
    );
    return open.name === close.name ? [] : { ...problemOf(renamings(open, close, text)), certainAt: close.end };
  });
}

function problemOf(repairs: readonly TagRepair[]): Problem {
  const [{ tag, rule, message }] = repairs;
  const fixes = repairs.map(({ title, edit }) => ({ title, safe: false, edits: [edit] }));
  return {
    rule,
    category: 'syntax',
    message,
    start: tag.start,
    end: Math.min(tag.end, tag.start + tag.name.length + 3),
    fixes,
  };
}

/** Where names leave a choice, as among nested `div`s, the indentation pairs the tags. */
function mismatchesAmong(tags: readonly JsxTag[], text: string, trustsLayout = true): Mismatch[] {
  const mismatches: Mismatch[] = [];
  const open: JsxTag[] = [];
  for (const tag of tags) {
    if (!tag.isClosing) {
      open.push(tag);
      continue;
    }
    const isLevel = (other: JsxTag): boolean => indentationAt(text, other.start) === indentationAt(text, tag.start);
    const top = open.at(-1);
    const startsLine = trustsLayout && indentationBefore(text, tag.start) !== undefined;
    let partner = open.findLastIndex((other) => other.name === tag.name && (!startsLine || isLevel(other)));
    if (
      partner < 0 &&
      !(startsLine && top && indentationAt(text, top.start).length < indentationAt(text, tag.start).length)
    ) {
      partner = open.findLastIndex((other) => other.name === tag.name);
    }
    if (partner >= 0) {
      for (const unclosed of open.splice(partner).slice(1).reverse()) mismatches.push({ open: unclosed, close: tag });
    } else mismatches.push({ open: top && isLevel(top) ? open.pop() : undefined, close: tag });
  }
  mismatches.push(...open.reverse().map((unclosed) => ({ open: unclosed })));
  // Tags that pair up by name are right however they are indented.
  return trustsLayout && mismatches.length > 0 && mismatchesAmong(tags, text, false).length === 0 ? [] : mismatches;
}

function repairsFor({ open, close }: Mismatch, text: string): TagRepair[] {
  return [
    ...(open && close ? renamings(open, close, text) : []),
    ...(open ? closings(open, close?.start ?? text.length, text) : []),
    ...(close ? strayRepairs(close, text) : []),
  ];
}

/** The element ends where the indentation says, and no later than `limit`. */
function closings(tag: JsxTag, limit: number, text: string): TagRepair[] {
  const closer = `</${tag.name}>`;
  const repair = (title: string, start: number, added: string): TagRepair => {
    const message = `'<${tag.name}>' is never closed.`;
    return { tag, rule: 'syntax/missing', message, title, edit: { start, end: start, text: added } };
  };
  const indentation = indentationAt(text, tag.start);
  const rest = lineFrom(text, tag.end);
  let end = rest.end;
  for (const line of linesOf(text, rest.next)) {
    const indent = line.text.search(/\S/);
    if (indent >= 0 && (indent <= indentation.length || line.start + indent >= limit)) break;
    if (indent >= 0) end = line.end;
  }
  const selfClosed = repair('Make the tag close itself', tag.end - 1, /\s/.test(text[tag.end - 2]) ? '/' : ' /');
  const content = text.slice(tag.end, Math.min(limit, end));
  const slash = text.lastIndexOf(`<${tag.name}>`, limit) + 1;
  const slashed = slash > tag.end ? [repair(`Change to '${closer}'`, slash, '/')] : [];
  if (VOID_ELEMENT.test(tag.name) || /^[\s)};,]*$/.test(content)) {
    return [...slashed, selfClosed, repair(`Insert '${closer}'`, tag.end, closer)];
  }
  if (end > rest.end && end <= limit) {
    return [...slashed, repair(`Insert '${closer}'`, end, lineBreakOf(text) + indentation + closer), selfClosed];
  }
  const code = /[\s)};,]*$/.exec(content)!;
  const ends = Array.from({ length: code[0].length + 1 }, (_, cut) => tag.end + content.length - cut);
  const inline = ends.filter((at) => /\S/.test(text[at - 1])).map((at) => repair(`Insert '${closer}'`, at, closer));
  return [...slashed, ...inline, selfClosed];
}

/** Its opening tag is missing above the lines that are indented further, or it is one too many. */
function strayRepairs(tag: JsxTag, text: string): TagRepair[] {
  const wording = { tag, rule: 'syntax/unexpected', message: `'</${tag.name}>' closes nothing.` } as const;
  const indentation = indentationAt(text, tag.start);
  const lineStart = lineStartAt(text, tag.start);
  const startsLine = lineStart + indentation.length === tag.start;
  let start = startsLine ? lineStart : lineStart + text.slice(lineStart, tag.start).search(/[^\s>][^>]*$|$/);
  for (const line of startsLine ? [...linesOf(text.slice(0, lineStart))].reverse() : []) {
    const indent = line.text.search(/\S/);
    if (indent >= 0 && indent <= indentation.length) break;
    if (indent >= 0) start = line.start;
  }
  const opener = startsLine ? `${indentation}<${tag.name}>${lineBreakOf(text)}` : `<${tag.name}>`;
  const opened = { ...wording, title: `Insert '<${tag.name}>'`, edit: { start, end: start, text: opener } };
  const rest = lineFrom(text, tag.end);
  const span = startsLine && rest.text.trim() === '' ? { start: lineStart, end: rest.next } : tag;
  const deleted = {
    ...wording,
    title: `Delete '</${tag.name}>'`,
    edit: { start: span.start, end: span.end, text: '' },
  };
  return start === lineStart || start === tag.start ? [deleted] : [opened, deleted];
}

/** A name that is written nowhere else is the likelier slip. */
function renamings(open: JsxTag, close: JsxTag, text: string): TagRepair[] {
  const message = `'</${close.name}>' does not match '<${open.name}>'.`;
  const rename = (tag: JsxTag, name: string): TagRepair => {
    const start = text.indexOf(tag.name || '>', tag.start);
    const title = `Change to '<${tag.isClosing ? '/' : ''}${name}>'`;
    return {
      tag,
      rule: 'syntax/unexpected',
      message,
      title,
      edit: { start, end: start + tag.name.length, text: name },
    };
  };
  const isKnown = ({ name }: JsxTag): boolean =>
    /^[a-z]/.test(name)
      ? COMMON_ELEMENT.test(name)
      : text.split(new RegExp(`\\b${name.replace(/\W/g, '\\$&')}\\b`), 3).length > 2;
  const both = [rename(close, open.name), rename(open, close.name)];
  return isKnown(close) && !isKnown(open) ? both.reverse() : both;
}
