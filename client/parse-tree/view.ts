/**
 * Draws the lattice and the trees that the server sends for `emend/readings`.
 * It must not parse or rank anything itself.
 */
import { type TextEditor, Uri, ViewColumn, type WebviewPanel, window } from 'vscode';
import type { Server } from '../server';
import { readingsPage } from './page';

/** The "Show parse tree" panel. It runs no scripts. */
export class ParseTreeView {
  private readonly folder: Uri;
  private panel: WebviewPanel | undefined;

  constructor(
    extension: Uri,
    private readonly server: Server,
  ) {
    this.folder = Uri.joinPath(extension, 'client', 'parse-tree');
  }

  async show(editor: TextEditor): Promise<void> {
    try {
      const readings = await this.server.readings(editor);
      if (!readings) return void window.showInformationMessage('Emend has no grammar for the text at the cursor.');
      const { webview } = this.revealPanel();
      const styleSheet = webview.asWebviewUri(Uri.joinPath(this.folder, 'style.css')).toString();
      webview.html = readingsPage(readings, styleSheet, webview.cspSource);
    } catch (error) {
      void window.showErrorMessage(`Emend cannot show a tree. ${(error as Error).message}`);
    }
  }

  dispose(): void {
    this.panel?.dispose();
  }

  private revealPanel(): WebviewPanel {
    if (this.panel) {
      this.panel.reveal(undefined, true);
      return this.panel;
    }
    const place = { viewColumn: ViewColumn.Beside, preserveFocus: true };
    this.panel = window.createWebviewPanel('emend.parseTree', 'Parse tree', place, {
      localResourceRoots: [this.folder],
    });
    this.panel.onDidDispose(() => (this.panel = undefined));
    return this.panel;
  }
}
