import { type CompletionItem, CompletionItemKind, type Position } from 'vscode-languageserver/node';
import type { OpenDocument } from './open-document';

/** What may fill the `_` at the cursor, in a file of a user's grammar. */
export function completeHole({ checked, buffer }: OpenDocument, at: Position): CompletionItem[] | null {
  const hole = checked?.completeHole(buffer.offsetAt(at));
  if (!hole) return null;
  return hole.texts.map((text, rank) => ({
    label: text,
    kind: CompletionItemKind.Keyword,
    // Editors filter by the text that an item replaces, and sort by name unless told otherwise.
    filterText: buffer.slice(hole.span),
    sortText: String(rank).padStart(String(hole.texts.length).length, '0'),
    textEdit: { range: buffer.rangeOf(hole.span), newText: text },
  }));
}
