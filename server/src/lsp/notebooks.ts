import type {
  DidChangeNotebookDocumentParams,
  DidCloseNotebookDocumentParams,
  DidOpenNotebookDocumentParams,
  DidSaveNotebookDocumentParams,
  TextDocumentItem,
} from 'vscode-languageserver/node';
import { type Notebook, NotebookCell } from './notebook-cell';
import type { DocumentServices } from './open-document';
import type { OpenDocuments } from './open-documents';
import { pathOf } from './paths';

/** Keeps the cells of open notebooks among the open documents. */
export class Notebooks {
  private readonly byUri = new Map<string, Notebook>();

  constructor(
    private readonly documents: OpenDocuments,
    private readonly services: DocumentServices,
  ) {}

  open({ notebookDocument, cellTextDocuments }: DidOpenNotebookDocumentParams): void {
    const notebook: Notebook = {
      path: pathOf(notebookDocument.uri),
      cells: notebookDocument.cells.map((cell) => cell.document),
      programs: new Map(),
      cellAt: (uri) => this.documents.get(uri),
    };
    this.byUri.set(notebookDocument.uri, notebook);
    this.openCells(notebook, cellTextDocuments);
  }

  change({ notebookDocument, change }: DidChangeNotebookDocumentParams): void {
    const notebook = this.byUri.get(notebookDocument.uri);
    if (!notebook) return;
    const { structure, textContent = [] } = change.cells ?? {};
    if (structure) {
      const { start, deleteCount, cells = [] } = structure.array;
      notebook.cells.splice(start, deleteCount, ...cells.map((cell) => cell.document));
      for (const { uri } of structure.didClose ?? []) this.documents.close(uri);
      this.openCells(notebook, structure.didOpen ?? []);
      this.documents.recheck(({ uri }) => notebook.cells.includes(uri));
    }
    for (const { document, changes } of textContent) {
      this.documents.change({ textDocument: document, contentChanges: changes });
    }
  }

  save({ notebookDocument }: DidSaveNotebookDocumentParams): void {
    for (const uri of this.byUri.get(notebookDocument.uri)?.cells ?? []) this.documents.get(uri)?.rest();
  }

  close({ notebookDocument }: DidCloseNotebookDocumentParams): void {
    const notebook = this.byUri.get(notebookDocument.uri);
    if (!notebook) return;
    this.byUri.delete(notebookDocument.uri);
    for (const uri of notebook.cells) this.documents.close(uri);
    for (const { document } of notebook.programs.values()) document.close();
  }

  private openCells(notebook: Notebook, items: readonly TextDocumentItem[]): void {
    // The last one opened is checked first.
    for (const item of items.toReversed()) this.documents.open(new NotebookCell(item, this.services, notebook));
  }
}
