import type { Readable, Writable } from 'node:stream';
import type { CancellationToken, Range, TextDocumentIdentifier } from 'vscode-languageserver/node';
import { version } from '../../../package.json';
import type { ChatModel } from '../checker';
import type { ActionScope } from './actions/action';
import { codeActions } from './actions/code-actions';
import { execute, COMMAND_NAMES } from './actions/commands';
import { serverCapabilities } from './capabilities';
import { completeHole } from './completion';
import { connect } from './connection';
import { hover } from './hover';
import { READINGS_REQUEST, VISIBLE_RANGE_NOTIFICATION } from './protocol';
import { readings } from './readings';
import { DocumentRequest, unlessCancelled } from './requests';
import { Scheduler } from './scheduler';
import { EditorSession } from './session';

/** Serves one editor, until it ends the process. */
export function startServer(input: Readable, output: Writable, openModel: () => ChatModel | undefined): void {
  const connection = connect(input, output, () => scheduler.giveWay());
  const logFault = (error: unknown): void => connection.console.error(String((error as Error)?.stack ?? error));
  const scheduler = new Scheduler(logFault);
  // A fault in a timer, or an editor's refusal of one of our requests, costs only that result.
  process.on('uncaughtException', logFault);

  connection.onInitialize((params) => {
    const session = new EditorSession(connection, scheduler, params, openModel);
    connection.onInitialized(() => session.start());
    connection.onShutdown(() => session.stop());
    answerRequests(session);
    return { capabilities: serverCapabilities(session.client, COMMAND_NAMES), serverInfo: { name: 'emend', version } };
  });
  connection.listen();
}

function answerRequests(session: EditorSession): void {
  const { connection, documents, publisher, scheduler } = session;

  /** A request about a document that is not open has the answer null. */
  function aboutDocument<Params extends { textDocument: TextDocumentIdentifier }, Result>(
    answer: (scope: ActionScope, request: DocumentRequest, params: Params) => Promise<Result>,
  ): (params: Params, token: CancellationToken) => Promise<Result | null> {
    return async (params, token) => {
      const document = documents.get(params.textDocument.uri);
      return document ? answer({ session, document }, new DocumentRequest(document, scheduler, token), params) : null;
    };
  }

  connection.languages.diagnostics.on((params, token) => unlessCancelled(publisher.pull(params), token));
  connection.onCodeAction(aboutDocument(codeActions));
  connection.onHover(aboutDocument((scope, request, { position }) => hover(scope, request, position)));
  connection.onCompletion(aboutDocument(async ({ document }, _, { position }) => completeHole(document, position)));
  connection.onRequest(READINGS_REQUEST, aboutDocument(readings));
  connection.onNotification(
    VISIBLE_RANGE_NOTIFICATION,
    (params: { textDocument: TextDocumentIdentifier; range: Range }) =>
      documents.get(params.textDocument.uri)?.show(params.range),
  );
  connection.onExecuteCommand((params) => execute(session, params));
}
