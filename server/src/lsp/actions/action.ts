import type { CodeAction, Diagnostic, WorkspaceEdit } from 'vscode-languageserver/node';
import type { Edit, Fix } from '../../core';
import type { OpenDocument } from '../open-document';
import { ActionKind } from '../protocol';
import type { EditorSession } from '../session';

/** The document that actions are wanted for. */
export interface ActionScope {
  readonly session: EditorSession;
  readonly document: OpenDocument;
}

/** Where the editor allows it, the edit names the document's version, so that it is refused once it is stale. */
export function workspaceEdit({ session, document }: ActionScope, changes: readonly Edit[]): WorkspaceEdit {
  const { uri, version, buffer } = document;
  const edits = changes.map((change) => ({ range: buffer.rangeOf(change), newText: change.text }));
  if (session.client.versionedEdits) return { documentChanges: [{ textDocument: { uri, version }, edits }] };
  return { changes: { [uri]: edits } };
}

/** A quick fix for each of `fixes`, of which the first is preferred. */
export function rankedFixes(scope: ActionScope, fixes: readonly Fix[], diagnostic: Diagnostic): CodeAction[] {
  return fixes.map(({ title, edits }, rank) => ({
    title,
    kind: ActionKind.quickFix,
    diagnostics: [diagnostic],
    isPreferred: rank === 0,
    edit: workspaceEdit(scope, edits),
  }));
}
