import type { TextDocumentItem } from 'vscode-languageserver/node';
import { type Document, type Finding, type Report, withoutIPython, applyOptions, type Settings } from '../checker';
import { type Span, shiftProblem } from '../core';
import { type DocumentServices, OpenDocument } from './open-document';

export interface Notebook {
  readonly path: string | undefined;
  /** The cells' URIs, in order. */
  readonly cells: string[];
  /** By language: all its cells as one text. */
  readonly programs: Map<string, { readonly document: Document; settings: Settings }>;
  cellAt(uri: string): OpenDocument | undefined;
}

/** A cell is checked alone, so that its faults stay in it. Only its names are looked up in the whole notebook. */
export class NotebookCell extends OpenDocument {
  private readonly isPython: boolean;

  constructor(
    item: TextDocumentItem,
    services: DocumentServices,
    private readonly notebook: Notebook,
  ) {
    super(item, services);
    this.isPython = services.checker.languageNamed(item.languageId) === 'python';
  }

  override get settingsPath(): string | undefined {
    return this.notebook.path;
  }

  override get sharesNames(): boolean {
    const { languages } = this.services.checker.engines;
    return this.checked !== undefined && languages.named(this.checked.language)?.treeSitter !== undefined;
  }

  protected override get mayGlance(): boolean {
    return false;
  }

  protected override textToCheck(): string {
    return this.isPython ? withoutIPython(this.buffer.text) : this.buffer.text;
  }

  protected override passOn(): void {
    this.checked?.setText(this.textToCheck());
  }

  protected override async *check(): AsyncGenerator<void, Report, void> {
    const report = yield* super.check();
    if (!this.checked || !this.sharesNames) return report;
    const own = report.findings.filter(({ category }) => category !== 'symbol');
    const names = yield* this.nameFindings(this.checked);
    return { ...report, findings: [...own, ...names].sort((a, b) => a.start - b.start) };
  }

  private async *nameFindings(cell: Document): AsyncGenerator<void, Finding[], void> {
    const cells = this.notebook.cells
      .flatMap((uri) => this.notebook.cellAt(uri)?.checked ?? [])
      .filter(({ language }) => language === cell.language);
    const start = cells.slice(0, cells.indexOf(cell)).reduce((length, { text }) => length + text.length + 1, 0);
    const isInCell = (span: Span): boolean => span.start >= start && span.end <= start + cell.text.length;
    const { findings } = yield* this.program(cell.language, cells.map(({ text }) => `${text}\n`).join('')).check();
    return findings
      .filter((finding) => finding.category === 'symbol' && isInCell(finding))
      .map((finding) => ({ ...finding, fixes: finding.fixes.filter((fix) => fix.edits.every(isInCell)) }))
      .map((finding) => ({ ...finding, ...shiftProblem(finding, -start) }));
  }

  private program(language: string, text: string): Document {
    const { programs, path } = this.notebook;
    const { settings } = this;
    let program = programs.get(language);
    if (program?.settings !== settings) {
      program?.document.close();
      const namesOnly = applyOptions(settings, {
        comments: false,
        strings: false,
        identifiers: false,
        rules: { syntax: 'off' },
      });
      program = { settings, document: this.services.checker.open({ text, language, path, settings: namesOnly }) };
      programs.set(language, program);
    }
    program.document.setText(text);
    return program.document;
  }
}
