import type { Range, TextDocumentIdentifier } from 'vscode-languageserver/node';
import { readingsAt } from '../checker';
import type { ActionScope } from './actions/action';
import type { Readings } from './protocol';
import { type DocumentRequest, failWithCause } from './requests';

/** The data for "Show parse tree". */
export async function readings(
  { session, document }: ActionScope,
  request: DocumentRequest,
  { range }: { textDocument: TextDocumentIdentifier; range: Range },
): Promise<Readings | null> {
  const { checked, settings, buffer } = document;
  if (!checked) return null;
  const work = readingsAt(session.checker, checked, settings, buffer.spanOf(range));
  return (await request.perform(work).catch(failWithCause)) ?? null;
}
