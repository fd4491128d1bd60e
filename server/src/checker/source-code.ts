import type { Tree } from 'web-tree-sitter';
import {
  type CodeLanguage,
  missingClosers,
  SourceFile,
  type SymbolDocument,
  certainAfterQuotes,
  conflictProblem,
  conflictsIn,
  touchesConflict,
  withOurVersions,
  type Conflict,
  type DataDocument,
  dataDocumentFor,
  SyntaxDocument,
  type SyntaxOptions,
  TreeDocument,
} from '../code';
import type { Skipped, Problem } from '../core';
import type { Engines } from './engines';
import type { AsyncWork } from './stage';

const UNPARSED: Skipped = { start: 0, end: 0, message: 'Skipped syntax and names: too long or too broken to parse.' };

/** The programs that read these are known to refuse comments. */
const STRICT_JSON = /(?:^|\/)(?:package|package-lock|npm-shrinkwrap|composer|bower|vcpkg|compile_commands)\.json$/;

/** A file or a fenced block as the code engines see it. They share one tree, whose parser loads on first use. */
export class SourceCode {
  private file: SourceFile | undefined;
  private syntax: SyntaxDocument | undefined;
  private treeSyntax: TreeDocument | undefined;
  private dataSyntax: DataDocument | undefined;
  private merge: { readonly text: string; readonly conflicts: Conflict[] } | undefined;
  private closedFile: SourceFile | undefined;
  private readonly symbolDocuments = new Map<SourceFile, SymbolDocument | undefined>();

  constructor(
    private readonly engines: Engines,
    private readonly language: CodeLanguage,
    private readonly path?: string,
  ) {}

  async *checkSyntax(text: string, options: SyntaxOptions): AsyncWork<Problem[]> {
    const conflicts = this.conflicts(text);
    if (conflicts.length > 0) {
      // An example may show a conflict on purpose.
      if (options.fragment) return [];
      const others = yield* this.syntaxProblems(withOurVersions(text, conflicts), options);
      const outside = others.filter((problem) => !touchesConflict(problem, conflicts));
      return [...conflicts.map((conflict) => conflictProblem(text, conflict)), ...outside];
    }
    let problems = yield* this.syntaxProblems(text, options);
    if (STRICT_JSON.test(this.path ?? '')) {
      problems = problems.map((problem) => ({ ...problem, confidence: undefined }));
    }
    const scanner = this.engines.scanner(this.language);
    return scanner ? certainAfterQuotes(text, problems, scanner) : problems;
  }

  conflicts(text: string): Conflict[] {
    if (this.merge?.text !== text) {
      this.merge = { text, conflicts: conflictsIn(text, this.engines.scanner(this.language)) };
    }
    return this.merge.conflicts;
  }

  /** What the last check of the syntax left out because of a limit. */
  skipped(): Skipped | undefined {
    return this.file?.parser.gaveUp(this.file.tree) ? UNPARSED : this.treeSyntax?.skipped;
  }

  /** Undefined for a language without scopes, and while a conflict leaves open which names there are. */
  async symbols(text: string): Promise<SymbolDocument | undefined> {
    const written = this.conflicts(text).length > 0 ? undefined : await this.load(text);
    if (!written) return undefined;
    const file = this.withBracketsClosed(written);
    if (!this.symbolDocuments.has(file)) {
      this.symbolDocuments.set(file, await this.engines.symbols.open(file, this.path));
    }
    return this.symbolDocuments.get(file);
  }

  /** Undefined until a check has loaded the parser. */
  tree(text: string): Tree | undefined {
    if (this.file) this.file.text = text;
    return this.file?.tree;
  }

  close(): void {
    this.file?.dispose();
    this.closedFile?.dispose();
  }

  /** Tree-sitter loses the scopes of blocks that are still open, as they are while a file is written. */
  private withBracketsClosed(file: SourceFile): SourceFile {
    const closers = missingClosers(file.root);
    if (!closers) return file;
    this.closedFile ??= new SourceFile(file.language, file.parser, '');
    // The bracket may be that of a header, which in Python needs its colon too.
    for (const ending of file.language.id === 'python' ? [closers, `${closers}:`] : [closers]) {
      this.closedFile.text = `${file.text}\n${ending}`;
      if (!this.closedFile.root.hasError) return this.closedFile;
    }
    return file;
  }

  private async *syntaxProblems(text: string, options: SyntaxOptions): AsyncWork<Problem[]> {
    const repairer = this.engines.exact.repairer(this.language.id);
    if (repairer) return yield* (this.syntax ??= new SyntaxDocument(repairer)).check(text, options);
    this.dataSyntax ??= dataDocumentFor(this.language.id);
    if (this.dataSyntax) return yield* this.dataSyntax.check(text, options);
    const language = this.engines.trees.get(this.language);
    if (!language) return [];
    const file = (await this.load(text))!;
    const mayUseHeaders = language.profile.hasPreprocessor && this.path !== undefined && file.root.hasError;
    const symbols = mayUseHeaders ? await this.symbols(text) : undefined;
    const headerMacros = symbols && (yield* symbols.headerMacros());
    return yield* (this.treeSyntax ??= new TreeDocument(language, file)).check(options, headerMacros);
  }

  /** Undefined for a language without a parser. */
  async load(text: string): Promise<SourceFile | undefined> {
    const { language } = this;
    if (!language.treeSitter) return undefined;
    const parser = await this.engines.parsers.load(language.treeSitter);
    this.file ??= new SourceFile(language, parser, text);
    this.file.text = text;
    return this.file;
  }
}
