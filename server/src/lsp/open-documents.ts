import type { DidChangeTextDocumentParams } from 'vscode-languageserver/node';
import type { OpenDocument } from './open-document';

/** Editors open and close many documents at once, and one check of the others serves for all of them. */
const WAIT_BEFORE_OTHERS_MILLISECONDS = 300;

export interface DocumentListener {
  opened(document: OpenDocument): void;
  closed(document: OpenDocument): void;
}

/** The documents that the editor has open, each kept checked. */
export class OpenDocuments {
  private readonly byUri = new Map<string, OpenDocument>();
  private readonly edited = new Set<OpenDocument>();
  private pause: NodeJS.Timeout | undefined;

  constructor(private readonly listener: DocumentListener) {}

  get all(): OpenDocument[] {
    return [...this.byUri.values()];
  }

  get(uri: string): OpenDocument | undefined {
    return this.byUri.get(uri);
  }

  atPath(path: string): OpenDocument | undefined {
    return this.all.find((document) => document.path === path);
  }

  open(document: OpenDocument): void {
    this.byUri.get(document.uri)?.close();
    this.byUri.set(document.uri, document);
    document.configure();
    document.recheck('first');
    this.recheckOthersSoon(document);
    this.listener.opened(document);
  }

  change({ textDocument, contentChanges }: DidChangeTextDocumentParams): void {
    this.get(textDocument.uri)?.change(contentChanges, textDocument.version);
  }

  close(uri: string): void {
    const document = this.get(uri);
    if (!document) return;
    this.byUri.delete(uri);
    this.recheckOthersSoon(document);
    document.close();
    this.listener.closed(document);
  }

  /** The settings have changed. */
  reconfigure(): void {
    for (const document of this.all) {
      document.configure();
      document.recheck('last');
    }
  }

  /** Something outside these documents has changed. */
  recheck(isAffected: (document: OpenDocument) => boolean): void {
    for (const document of this.all.filter(isAffected)) document.recheck('last');
  }

  /** A document may have gained or lost a name that others use. Half-typed names must not show in them. */
  recheckOthersSoon(document: OpenDocument): void {
    if (!document.sharesNames) return;
    this.edited.add(document);
    clearTimeout(this.pause);
    this.pause = setTimeout(() => {
      const edited = [...this.edited];
      this.edited.clear();
      this.recheck((other) => other.sharesNames && edited.some((document) => document !== other));
    }, WAIT_BEFORE_OTHERS_MILLISECONDS);
  }
}
