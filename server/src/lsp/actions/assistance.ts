import { MessageType } from 'vscode-languageserver/node';
import type { Finding } from '../../checker';
import type { Span } from '../../core';
import { showWait } from '../progress';
import { type ActionScope, workspaceEdit } from './action';

export async function explain({ session, document }: ActionScope, finding: Finding): Promise<void> {
  const { assistant, connection, messages } = session;
  const lesson = assistant.explain(document.buffer.text, finding);
  const { text, warning } = await (assistant.hasModel
    ? showWait(connection, 'Emend: asking the model', lesson)
    : lesson);
  if (warning) messages.show(MessageType.Warning, warning);
  messages.show(MessageType.Info, text);
}

/** The model's sentence goes in only if our checker has passed it, and the user has seen and accepted it. */
export async function offerRewrite(scope: ActionScope, language: string, sentence: Span): Promise<void> {
  const { session, document } = scope;
  const { assistant, connection, messages } = session;
  const { version, settings, buffer } = document;
  const rewrite = assistant.rewrite({ text: buffer.text, language, settings }, sentence);
  const { text, warning } = await showWait(connection, 'Emend: asking the model', rewrite);
  if (text === undefined) return messages.show(MessageType.Warning, warning);
  if (!(await messages.confirm(`The model proposes: ${text}`, 'Apply'))) return;
  if (document.version !== version || session.documents.get(document.uri) !== document) {
    return messages.show(MessageType.Warning, 'The rewrite was not applied, because the text has changed.');
  }
  const edit = workspaceEdit(scope, [{ start: sentence.start, end: sentence.end, text }]);
  await connection.workspace.applyEdit({ label: 'Rewrite sentence', edit });
}
