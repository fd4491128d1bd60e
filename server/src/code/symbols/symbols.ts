/**
 * Suggests names: `extraction` reads facts from a tree, `resolution` and `inference` look them up, through `modules`
 * and `workspace` for other files, and `suggestion` decides.
 * It must not know syntax repair, or run any of a project's code.
 */
import type { Assets, Work, Fix, Problem, Span } from '../../core';
import type { CodeLanguage, CodeLanguages } from '../languages';
import type { SourceFile } from '../source-file';
import type { TreeParsers } from '../tree-sitter';
import { declaredNames, type DeclaredName } from './declared-names';
import type { FragmentCache } from './extraction/extractor';
import { Inspection } from './inspection';
import { Modules } from './modules/modules';
import { linkScopes } from './resolution/file-scopes';
import type { Library } from './resolution/library';
import { Resolver } from './resolution/resolver';
import { type FileScopes, Binding } from './resolution/scopes';
import type { IsWord } from './suggestion/misspellings';
import { definitionOf } from './suggestion/preprocessor';
import { SymbolLanguages, type SymbolLanguage } from './symbol-languages';
import type { WorkspaceFiles } from './workspace/folders';
import { Workspace } from './workspace/workspace';

export { SYMBOL_RULES } from './rules';
export { Workspace, type DeclaredName, type WorkspaceFiles };

/** "Did you mean" for the names in source files. */
export class Symbols {
  readonly workspace: Workspace;
  private readonly languages: SymbolLanguages;

  constructor(assets: Assets, languages: CodeLanguages, parsers: TreeParsers, files?: WorkspaceFiles) {
    this.languages = new SymbolLanguages(assets, languages, parsers);
    this.workspace = new Workspace(this.languages, files);
  }

  libraryOf(language: CodeLanguage): Library | undefined {
    return this.languages.of(language)?.library;
  }

  /** Undefined for a language that has no scope query. */
  async open(file: SourceFile, path?: string): Promise<SymbolDocument | undefined> {
    const language = this.languages.of(file.language);
    await language?.start();
    return language && new SymbolDocument(file, path, language, this.workspace);
  }
}

/** Follows a file's text. Work that was begun on an older text must be dropped. */
export class SymbolDocument {
  private fragments: FragmentCache = new Map();
  private scopes: FileScopes | undefined;
  private resolved: { readonly resolver: Resolver; readonly version: number } | undefined;

  constructor(
    private readonly file: SourceFile,
    private readonly path: string | undefined,
    private readonly language: SymbolLanguage,
    private readonly workspace: Workspace,
  ) {}

  /** With `part`, only the names that touch it are checked. */
  *check(isWord?: IsWord, part?: Span): Work<Problem[]> {
    return yield* new Inspection(yield* this.resolver(), this.workspace, isWord).problems(part);
  }

  /** Fixes for a name that another tool has marked as unknown, even where `check` stays silent. */
  *suggest(span: Span): Work<Fix[]> {
    return yield* new Inspection(yield* this.resolver(), this.workspace).fixesWithin(span);
  }

  /** Gives a look-up of the macros that its headers define: what follows `#define`. */
  *headerMacros(): Work<(name: string) => string[]> {
    const resolver = yield* this.resolver();
    const { file } = resolver;
    return (name) =>
      (resolver.closures.find(file.root, name) ?? []).flatMap((entry) =>
        entry instanceof Binding && entry.kind === 'macro' && entry.scope.file !== file ? definitionOf(entry) : [],
      );
  }

  *declarations(): Work<DeclaredName[]> {
    return declaredNames(yield* this.resolver());
  }

  private *resolver(): Work<Resolver> {
    const { workspace } = this;
    const { version } = workspace;
    if (this.scopes?.source.text !== this.file.text) this.scopes = yield* this.readScopes();
    if (this.resolved?.resolver.file === this.scopes && this.resolved.version === version) {
      return this.resolved.resolver;
    }
    const { scopes } = this;
    const resolver = new Resolver(scopes, new Modules(scopes, workspace));
    // Headers and package mates are read here, between pauses, and not in the middle of a look-up.
    yield* resolver.closures.reach(scopes.root);
    yield* resolver.closures.reach(resolver.outside(scopes));
    this.resolved = { resolver, version };
    return resolver;
  }

  private *readScopes(): Work<FileScopes> {
    // Letting go of the old scopes first spares the garbage collector from copying them.
    this.scopes = this.resolved = undefined;
    const { language, path } = this;
    const { text, root: node } = this.file;
    const hasErrors = node.hasError;
    const { root, cache } = yield* language.extractor.extract(node, text, this.fragments);
    this.fragments = cache;
    return linkScopes({ language, path, text, hasErrors }, root, false);
  }
}
