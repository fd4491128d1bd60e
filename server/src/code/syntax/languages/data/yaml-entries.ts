import { linesOf, type Line, type Span } from '../../../../core';

/** Entries of one block that can be parsed alone, with the `key:` lines that they stand under. */
export interface Piece extends Span {
  readonly parents: readonly Span[];
}

/** A shorter block takes about a millisecond to parse. */
const MAX_WHOLE_LENGTH = 1500;

const KEY = /(?:[\w/$.][^\s#:]*(?::[^\s#:]+)*|"[^"\\]*"|'[^']*'):(?:[ \t]|$)/y;
const ITEM = /-(?: |$)/y;

interface Indented extends Line {
  readonly indent: number;
}

/** Cuts a text into pieces such that it is valid if each of them is. An edit then costs only the parse of one. */
export function piecesOf(text: string): Piece[] {
  const whole = { start: 0, end: text.length, parents: [] };
  // Directives hold for a whole document.
  if (text.length <= MAX_WHOLE_LENGTH || /^%/m.test(text)) return [whole];
  const lines: Indented[] = [];
  for (const line of linesOf(text)) {
    const indent = line.text.search(/[^ ]/);
    if (indent >= 0 && line.text[indent] !== '#') lines.push({ ...line, indent });
  }
  const documents = groups(lines, ({ text: line }) => /^---\s*$/.test(line));
  return documents.flatMap((document, index) => {
    const end = documents[index + 1]?.[0].start ?? text.length;
    const [first] = document;
    const isMarked = /^---\s*$/.test(first.text);
    const parents = isMarked ? [{ start: first.start, end: first.next }] : [];
    return split(document.slice(parents.length), end, parents) ?? { start: first.start, end, parents: [] };
  });
}

/** Undefined unless the lines are plainly a mapping or a sequence. */
function split(lines: readonly Indented[], end: number, parents: readonly Span[]): Piece[] | undefined {
  const [first] = lines;
  const kind = first && [KEY, ITEM].find((pattern) => startsWith(first, pattern));
  if (!kind || lines.some(({ indent }) => indent < first.indent)) return undefined;
  const entries = groups(lines, (line) => line.indent === first.indent && startsWith(line, kind));
  return entries.flatMap(([head, ...body], index) => {
    const whole = { start: head.start, end: entries[index + 1]?.[0].start ?? end, parents };
    const isLong = whole.end - whole.start > MAX_WHOLE_LENGTH && kind === KEY && isBareKey(head);
    return (isLong && split(body, whole.end, [...parents, { start: head.start, end: head.next }])) || whole;
  });
}

function isBareKey(line: Indented): boolean {
  return startsWith(line, KEY) && /^\s*(?:#.*)?$/.test(line.text.slice(KEY.lastIndex));
}

function startsWith({ text, indent }: Indented, pattern: RegExp): boolean {
  pattern.lastIndex = indent;
  return pattern.test(text);
}

function groups(lines: readonly Indented[], starts: (line: Indented) => boolean): Indented[][] {
  const all: Indented[][] = [];
  for (const line of lines) {
    if (all.length === 0 || starts(line)) all.push([]);
    all.at(-1)!.push(line);
  }
  return all;
}
