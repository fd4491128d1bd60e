/**
 * The VS Code extension: starts the server, and adds commands, a status item and a view.
 * It must not know any language, or how a mistake is found.
 */
import { type ExtensionContext, commands, window, workspace } from 'vscode';
import { ActionKind } from '../server/src/lsp/protocol';
import { ParseTreeView } from './parse-tree/view';
import { Server } from './server';
import { StatusItem } from './status-item';

let server: Server | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  const log = window.createOutputChannel('Emend', { log: true });
  const status = new StatusItem();
  const running = new Server(context.asAbsolutePath('dist/cli.js'), log, (state) => status.show(state));
  const parseTree = new ParseTreeView(context.extensionUri, running);
  server = running;

  context.subscriptions.push(
    log,
    status,
    running,
    parseTree,
    commands.registerCommand('emend.fixAll', () => applyAction(ActionKind.fixAll)),
    commands.registerCommand('emend.fixSentence', () => applyAction(ActionKind.fixSentence)),
    commands.registerTextEditorCommand('emend.showParseTree', (editor) => void parseTree.show(editor)),
    commands.registerCommand('emend.restart', () => running.restart()),
    commands.registerCommand('emend.showLog', () => log.show()),
    commands.registerCommand('emend.showCommands', () =>
      commands.executeCommand('workbench.action.quickOpen', '>Emend: '),
    ),
    workspace.onDidGrantWorkspaceTrust(() => running.restart()),
    workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration('emend.neural')) void running.restart();
    }),
  );
  await running.restart();
}

export function deactivate(): Promise<void> | undefined {
  return server?.stop();
}

function applyAction(kind: string): Thenable<unknown> {
  return commands.executeCommand('editor.action.codeAction', { kind, apply: 'first' });
}
