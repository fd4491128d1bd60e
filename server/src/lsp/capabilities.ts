import { type ClientCapabilities, type ServerCapabilities, TextDocumentSyncKind } from 'vscode-languageserver/node';
import { ActionKind, SOURCE } from './protocol';
import { type PositionEncoding, isPositionEncoding } from './text-buffer';

/** What the editor can do, as far as it changes what we send. */
export interface ClientFeatures {
  readonly encoding: PositionEncoding;
  readonly pullsDiagnostics: boolean;
  readonly versionedEdits: boolean;
  readonly markdownHover: boolean;
  readonly answersConfiguration: boolean;
  readonly registersConfiguration: boolean;
  readonly watchesFiles: boolean;
  readonly workspaceFolders: boolean;
}

export function clientFeatures({ general, textDocument, workspace }: ClientCapabilities): ClientFeatures {
  return {
    encoding: general?.positionEncodings?.find(isPositionEncoding) ?? 'utf-16',
    // An editor that cannot be told to pull again would go on showing a word that has just been added.
    pullsDiagnostics: Boolean(textDocument?.diagnostic && workspace?.diagnostics?.refreshSupport),
    versionedEdits: Boolean(workspace?.workspaceEdit?.documentChanges),
    markdownHover: Boolean(textDocument?.hover?.contentFormat?.includes('markdown')),
    answersConfiguration: Boolean(workspace?.configuration),
    registersConfiguration: Boolean(workspace?.didChangeConfiguration?.dynamicRegistration),
    watchesFiles: Boolean(workspace?.didChangeWatchedFiles?.dynamicRegistration),
    workspaceFolders: Boolean(workspace?.workspaceFolders),
  };
}

export function serverCapabilities(client: ClientFeatures, commands: string[]): ServerCapabilities {
  const anyFile = { filters: [{ scheme: 'file', pattern: { glob: '**/*' } }] };
  return {
    positionEncoding: client.encoding,
    textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: {} },
    notebookDocumentSync: { notebookSelector: [{ notebook: '*' }], save: true },
    diagnosticProvider: client.pullsDiagnostics
      ? { identifier: SOURCE, interFileDependencies: true, workspaceDiagnostics: false }
      : undefined,
    codeActionProvider: { codeActionKinds: Object.values(ActionKind) },
    executeCommandProvider: { commands },
    hoverProvider: true,
    completionProvider: { triggerCharacters: ['_'] },
    workspace: {
      workspaceFolders: { supported: true, changeNotifications: true },
      fileOperations: { didCreate: anyFile, didRename: anyFile, didDelete: anyFile },
    },
  };
}
