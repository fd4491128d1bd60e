import type { Language, Node, TreeCursor } from 'web-tree-sitter';
import type { Span } from '../../../core';
import { MarkedNode } from './marks';
import type { Matcher } from './matcher';
import { tokenType } from './query';

/** Keeps every recursion over nodes, expressions and scopes inside the stack. Deeper code counts as unparsed. */
const MAX_DEPTH = 400;
/** A longer list is read child by child, so that an edit in it costs only one child. */
const LONG_LIST = 3000;

const ERROR_TYPE = 0xffff;

export interface FragmentText {
  /** The fragment's text, and its offset in the file. */
  readonly text: string;
  readonly offset: number;
  readonly hasErrors: boolean;
  readonly damage: Span[];
  /** Tells which function bodies to leave out. */
  readonly omits: ((body: string) => boolean) | undefined;
}

/** Copies nodes out of WebAssembly memory, where each look at one is slow, and marks them on the way. */
export class TreeReader {
  /** By type id; undefined for comments and for tokens that no rule names. */
  private readonly types: (string | undefined)[];

  constructor(
    private readonly language: Language,
    private readonly matcher: Matcher,
    private readonly functionTypes: readonly string[],
  ) {
    this.types = Array.from(language.types, (name, id) => {
      if (name === undefined || name.endsWith('comment')) return undefined;
      if (language.nodeTypeIsNamed(id)) return name;
      return matcher.types.has(tokenType(name)) ? tokenType(name) : undefined;
    });
  }

  /** Whether a node of this type can say anything about names. */
  matters(typeId: number): boolean {
    return typeId === ERROR_TYPE || this.types[typeId]?.startsWith('"') === false;
  }

  /** Reads the cursor's node, and leaves the cursor on it. */
  read(cursor: TreeCursor, reading: FragmentText, depth: number, parentType = ''): MarkedNode | undefined {
    const typeId = cursor.nodeTypeId;
    const type = typeId === ERROR_TYPE ? 'ERROR' : this.types[typeId];
    if (reading.hasErrors && cursor.nodeIsMissing) noteMissing(cursor.startIndex - reading.offset, reading);
    if (type === undefined) return undefined;
    const field = this.language.fields[cursor.currentFieldId] ?? undefined;
    const node = new MarkedNode(type, field, cursor.startIndex - reading.offset, cursor.endIndex - reading.offset);
    if (depth > MAX_DEPTH) {
      reading.damage.push(node);
      return undefined;
    }
    const isBody = field === 'body' && reading.omits && this.functionTypes.includes(parentType);
    if (isBody && reading.omits(reading.text.slice(node.start, node.end))) return node;
    const list = depth === 0 ? cursor.currentNode : this.longList(node, cursor);
    if (list) {
      node.unread = { node: list, depth: depth + 1 };
    } else if (cursor.gotoFirstChild()) {
      node.children = [];
      do {
        const child = this.read(cursor, reading, depth + 1, type);
        if (child) node.children.push(child);
      } while (cursor.gotoNextSibling());
      cursor.gotoParent();
    }
    if (typeId === ERROR_TYPE) noteError(node, reading);
    this.matcher.mark(node, reading.text);
    return node;
  }

  private longList({ type, start, end }: MarkedNode, cursor: TreeCursor): Node | undefined {
    const { listTypes } = this.matcher;
    if (end - start <= LONG_LIST || !listTypes.has(type)) return undefined;
    const list = cursor.currentNode;
    const dependent = listTypes.get(type);
    return dependent !== undefined && list.children.some((child) => child.type === dependent) ? undefined : list;
  }
}

/** A token that is missing at the end of a line, such as a semicolon, leaves the names round it as they were meant. */
function noteMissing(at: number, { text, damage }: FragmentText): void {
  const lineGoesOn = /[^\S\r\n]*[^\s/]/y;
  lineGoesOn.lastIndex = at;
  if (lineGoesOn.test(text)) damage.push({ start: at, end: at });
}

/** Whole statements inside an error are sound; the tokens between them are not. */
function noteError(error: MarkedNode, { text, damage }: FragmentText): void {
  let sound = error.start;
  const noteUpTo = (end: number): void => {
    const gap = text.slice(sound, end);
    const start = end - gap.trimStart().length;
    if (start < end) damage.push({ start, end: sound + gap.trimEnd().length });
  };
  for (const child of error.children) {
    if (child.children.length === 0 && !child.unread) continue;
    noteUpTo(child.start);
    sound = child.end;
  }
  noteUpTo(error.end);
  damage.push({ start: error.start, end: error.start });
}
