import { createHash } from 'node:crypto';
import {
  type Connection,
  type Diagnostic,
  type DocumentDiagnosticParams,
  type DocumentDiagnosticReport,
  type PublishDiagnosticsParams,
} from 'vscode-languageserver/node';
import type { SettingsFault } from '../checker';
import { withForwardSlashes } from '../core';
import { documentDiagnostics, faultDiagnostic } from './diagnostics';
import type { OpenDocument } from './open-document';
import type { OpenDocuments } from './open-documents';
import { uriOf } from './paths';

/** After this long, a pull on a long document gets what is known, and the editor is told when to pull again. */
const PULL_PATIENCE_MILLISECONDS = 2000;

/** Brings diagnostics to the editor: by pushing them, or by answering its pulls and saying when they are outdated. */
export class Publisher {
  /** The version that the editor last heard about, and a digest of what it heard. */
  private delivered = new WeakMap<OpenDocument, { readonly version: number; readonly digest: string }>();
  /** Of the last answer to a pull. */
  private readonly gists = new WeakMap<OpenDocument, string>();
  private faults: readonly SettingsFault[] = [];
  /** By path. The faults of settings files that are not open are always pushed, as no editor would pull them. */
  private readonly pushedFaults = new Map<string, string>();
  private refreshIsDue = false;

  constructor(
    private readonly connection: Connection,
    private readonly documents: OpenDocuments,
    private readonly editorPulls: boolean,
  ) {}

  update(document: OpenDocument): void {
    const { uri, version } = document;
    const delivered = this.delivered.get(document);
    // An editor pulls by itself after an edit.
    if (this.editorPulls && delivered?.version !== version) return;
    const diagnostics = this.diagnosticsOf(document);
    const digest = digestOf(diagnostics);
    if (delivered?.version === version && delivered.digest === digest) return;
    if (this.editorPulls) return this.askToPullAgain();
    this.delivered.set(document, { version, digest });
    this.push({ uri, version, diagnostics });
  }

  /** Has the next report of each document pushed even if it is the same, as the answer to a change of settings. */
  repeat(): void {
    if (!this.editorPulls) this.delivered = new WeakMap();
  }

  clear({ uri }: OpenDocument): void {
    if (!this.editorPulls) this.push({ uri, diagnostics: [] });
  }

  async pull({ textDocument, previousResultId }: DocumentDiagnosticParams): Promise<DocumentDiagnosticReport> {
    const document = this.documents.get(textDocument.uri);
    if (!document) return { kind: 'full', items: [] };
    const patience = this.editorPulls && document.isLong ? PULL_PATIENCE_MILLISECONDS : undefined;
    // Only an editor that can be asked to pull again may be answered before the whole check.
    if (!document.awaitsSave) await (this.editorPulls ? document.whenSeen(patience) : document.whenChecked());
    let items = this.diagnosticsOf(document);
    // With nothing certain to add, the answer may as well wait for the reader. So must one that no refresh will follow.
    const hasNothingNew = gistOf(items) === (this.gists.get(document) ?? '');
    if (!document.awaitsSave && (hasNothingNew || !this.editorPulls)) {
      await document.whenRead(
        document.isResting ? 'all' : 'edited',
        this.editorPulls ? PULL_PATIENCE_MILLISECONDS : undefined,
      );
      items = this.diagnosticsOf(document);
    }
    this.gists.set(document, gistOf(items));
    const resultId = digestOf(items);
    if (this.editorPulls) this.delivered.set(document, { version: document.version, digest: resultId });
    return resultId === previousResultId ? { kind: 'unchanged', resultId } : { kind: 'full', resultId, items };
  }

  showFaults(faults: readonly SettingsFault[]): void {
    this.faults = faults.map((fault) => ({ ...fault, path: withForwardSlashes(fault.path) }));
    for (const path of new Set([...this.pushedFaults.keys(), ...this.faults.map((fault) => fault.path)])) {
      const diagnostics = this.documents.atPath(path) ? [] : this.faultsIn(path).map(faultDiagnostic);
      const digest = diagnostics.length > 0 ? digestOf(diagnostics) : undefined;
      if (digest === this.pushedFaults.get(path)) continue;
      if (digest === undefined) this.pushedFaults.delete(path);
      else this.pushedFaults.set(path, digest);
      this.push({ uri: uriOf(path), diagnostics });
    }
  }

  private diagnosticsOf(document: OpenDocument): Diagnostic[] {
    return documentDiagnostics(document, this.faultsIn(document.path));
  }

  private faultsIn(path: string | undefined): SettingsFault[] {
    return this.faults.filter((fault) => fault.path === path);
  }

  private push(params: PublishDiagnosticsParams): void {
    void this.connection.sendDiagnostics(params);
  }

  /** One request serves all the documents whose checks end together. */
  private askToPullAgain(): void {
    if (this.refreshIsDue) return;
    this.refreshIsDue = true;
    setImmediate(() => {
      this.refreshIsDue = false;
      void this.connection.languages.diagnostics.refresh();
    });
  }
}

/** What the diagnostics say, wherever an edit has moved them to. */
function gistOf(diagnostics: readonly Diagnostic[]): string {
  return diagnostics.map(({ message }) => message).join('\n');
}

function digestOf(diagnostics: readonly Diagnostic[]): string {
  return createHash('sha1').update(JSON.stringify(diagnostics)).digest('base64');
}
