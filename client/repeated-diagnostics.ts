import { type Diagnostic, type Disposable, type Uri, languages } from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { SOURCE } from '../server/src/lsp/protocol';
import { marksSameMistake } from '../server/src/lsp/same-mistake';

type Publish = (uri: Uri, diagnostics: Diagnostic[]) => void;

interface Published {
  readonly all: readonly Diagnostic[];
  readonly publish: Publish;
  shown?: readonly Diagnostic[];
}

/** Leaves out each of our diagnostics for as long as another source marks the same mistake. */
export class RepeatedDiagnostics implements Disposable {
  private readonly byUri = new Map<string, Published>();
  private readonly listener = languages.onDidChangeDiagnostics(({ uris }) => uris.forEach((uri) => this.show(uri)));

  constructor(private readonly converter: () => LanguageClient['code2ProtocolConverter'] | undefined) {}

  /** The server has sent these. */
  receive(uri: Uri, all: Diagnostic[], publish: Publish): void {
    this.byUri.set(uri.toString(), { all, publish });
    this.show(uri);
    if (all.length === 0) this.byUri.delete(uri.toString());
  }

  /** The server has stopped, and its diagnostics must not come back. */
  forget(): void {
    this.byUri.clear();
  }

  dispose(): void {
    this.listener.dispose();
  }

  private show(uri: Uri): void {
    const published = this.byUri.get(uri.toString());
    const asDiagnostic = this.converter()?.asDiagnostic;
    if (!published || !asDiagnostic) return;
    const others = languages
      .getDiagnostics(uri)
      .flatMap((other) => (other.source === SOURCE ? [] : asDiagnostic(other)));
    const isRepeated = (diagnostic: Diagnostic): boolean => {
      const ours = asDiagnostic(diagnostic);
      return others.some((other) => marksSameMistake(other, ours));
    };
    const shown = published.all.filter((diagnostic) => others.length === 0 || !isRepeated(diagnostic));
    // Publishing is itself a change of the diagnostics, which brings us back here.
    if (shown.length === published.shown?.length && shown.every((one, at) => one === published.shown![at])) return;
    published.shown = shown;
    published.publish(uri, shown);
  }
}
