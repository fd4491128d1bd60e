import { type Node, findNodeAtLocation, getNodeValue, parseTree } from 'jsonc-parser';
import { applyEdits, lineBreakOf, lineStartAt, type Edit } from '../../core';
import { parseJson } from './formats/parse';

/**
 * Edits that only insert or replace a value. jsonc-parser's own would lay the neighbours out anew, and part the last
 * entry from the comment after it. Each throws if the text is not in a state to be edited.
 */

/** Adds strings that are not there yet to the end of the list under a top-level key. */
export function withListEntries(text: string, key: string, entries: readonly string[]): string {
  return entries.reduce((edited, entry) => {
    const list = memberOf(edited, key, 'array');
    if (!list) return withMember(edited, key, `[${JSON.stringify(entry)}]`);
    return getNodeValue(list).includes(entry) ? edited : withItem(edited, list, JSON.stringify(entry));
  }, text);
}

/** Sets a string in the object under a top-level key. */
export function withObjectEntry(text: string, key: string, name: string, value: string): string {
  const entry = `${JSON.stringify(name)}: ${JSON.stringify(value)}`;
  const object = memberOf(text, key, 'object');
  if (!object) return withMember(text, key, `{ ${entry} }`);
  const old = findNodeAtLocation(object, [name]);
  if (!old) return withItem(text, object, entry);
  return applyEdits(text, [{ start: old.offset, end: old.offset + old.length, text: JSON.stringify(value) }]);
}

/** Sets a top-level key to a string, unless it has one. */
export function withNewString(text: string, key: string, value: string): string {
  return memberOf(text, key, 'string') ? text : withMember(text, key, JSON.stringify(value));
}

function memberOf(text: string, key: string, type: 'array' | 'object' | 'string'): Node | undefined {
  const { error } = parseJson(text);
  if (error) throw new Error(`it has a syntax error: ${error.message}`);
  const root = parseTree(text);
  if (root && root.type !== 'object') throw new Error('it does not hold an object');
  const member = root && findNodeAtLocation(root, [key]);
  if (member && member.type !== type) throw new Error(`its "${key}" is not ${type === 'string' ? 'a' : 'an'} ${type}`);
  return member;
}

function withMember(text: string, key: string, value: string): string {
  const member = `${JSON.stringify(key)}: ${value}`;
  const root = parseTree(text);
  if (root) return withItem(text, root, member);
  return [...(text.trim() ? [text.trimEnd()] : []), '{', `  ${member}`, '}', ''].join(lineBreakOf(text));
}

function withItem(text: string, container: Node, item: string): string {
  const closer = container.offset + container.length - 1;
  const last = container.children?.at(-1);
  const lastEnd = last ? last.offset + last.length : container.offset + 1;
  const tail = text.slice(lastEnd, closer);
  const insert = (at: number, inserted: string): Edit => ({ start: at, end: at, text: inserted });
  if (!/[\r\n]/.test(tail)) return applyEdits(text, [insert(lastEnd, last ? `, ${item}` : item)]);

  const hasTrailingComma = tail.replace(/\/\*.*?\*\/|\/\/[^\r\n]*/gs, '').includes(',');
  const indent = last ? indentAt(text, last.offset) : `${indentAt(text, closer)}  `;
  return applyEdits(text, [
    insert(lastEnd, last && !hasTrailingComma ? ',' : ''),
    insert(lastEnd + tail.trimEnd().length, lineBreakOf(text) + indent + item + (hasTrailingComma ? ',' : '')),
  ]);
}

function indentAt(text: string, offset: number): string {
  return /^[ \t]*/.exec(text.slice(lineStartAt(text, offset), offset))![0];
}
