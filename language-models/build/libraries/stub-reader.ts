import { CodeLanguages } from '../../../server/src/code/languages';
import type { Kind } from '../../../server/src/code/symbols/extraction/facts';
import { Modules } from '../../../server/src/code/symbols/modules/modules';
import { isKnown, type Meaning } from '../../../server/src/code/symbols/inference/meaning';
import { ANY_KEYWORD, OPEN } from '../../../server/src/code/symbols/resolution/library';
import { Resolver } from '../../../server/src/code/symbols/resolution/resolver';
import { type FileScopes, Scope, type Binding, type Table } from '../../../server/src/code/symbols/resolution/scopes';
import { UNSEEN } from '../../../server/src/code/symbols/resolution/tables';
import { SymbolLanguages } from '../../../server/src/code/symbols/symbol-languages';
import { Workspace } from '../../../server/src/code/symbols/workspace/workspace';
import { TreeParsers } from '../../../server/src/code/tree-sitter';
import { packageAssets } from '../../../server/src/host/assets';
import type { LibraryKind, LibraryText } from './library-text';

const LIBRARY_KINDS: Record<Kind, LibraryKind> = {
  variable: 'variable',
  parameter: 'variable',
  constant: 'variable',
  import: 'variable',
  field: 'field',
  function: 'function',
  method: 'function',
  macro: 'macro',
  class: 'class',
  type: 'type',
  module: 'module',
};

export interface StubStyle {
  /** Undefined for a scope that is not worth a table. */
  idOf(scope: Scope): string | undefined;
  keeps(binding: Binding): boolean;
  /** Arguments can be passed by name. */
  readonly hasKeywords?: boolean;
}

/** Reads declaration files with Emend's own resolver, and copies their scopes into a library. */
export class StubReader {
  private readonly copied = new Set<Scope>();
  private readonly resolver: Resolver;

  private constructor(
    readonly files: readonly FileScopes[],
    workspace: Workspace,
    private readonly library: LibraryText,
    private readonly style: StubStyle,
  ) {
    this.resolver = new Resolver(files[0], new Modules(files[0], workspace));
  }

  /** `texts` is by path. The libraries built earlier are hidden, so that a build does not depend on the last one. */
  static async read(texts: ReadonlyMap<string, string>, library: LibraryText, style: StubStyle): Promise<StubReader> {
    const installed = packageAssets();
    const assets = {
      ...installed,
      has: (path: string) => !/\/(library[\w-]*|generics)\.txt$/.test(path) && installed.has(path),
    };
    const languages = new SymbolLanguages(assets, new CodeLanguages(assets), new TreeParsers(assets));
    const workspace = new Workspace(languages, undefined);
    for (const [path, text] of texts) await workspace.index(path, text);
    return new StubReader(
      [...texts.keys()].map((path) => workspace.outline(path)!),
      workspace,
      library,
      style,
    );
  }

  /** Copies a scope's names to a table, and every scope that they lead to. */
  copy(scope: Scope, id: string): void {
    if (this.copied.has(scope)) return;
    this.copied.add(scope);
    this.library.table(id);
    for (const [name, all] of scope.names) {
      const bindings = all.filter((binding) => this.style.keeps(binding));
      // C lets a function and a struct share a name.
      for (const isTag of [false, true]) {
        const alike = bindings.filter(({ kind }) => (kind === 'class') === isTag);
        if (alike.length === 0) continue;
        const { inference } = this.resolver;
        const meaning = inference.combine(alike);
        const type = meaning?.kind === 'function' ? inference.calls.resultOf(meaning) : meaning;
        const keywords = this.style.hasKeywords ? keywordsOf(meaning) : [];
        const kind = alike[0].kind !== 'field' && isKnown(meaning) ? meaning.kind : alike[0].kind;
        this.library.add(id, name, LIBRARY_KINDS[kind], isKnown(type) ? this.idOf(type.table) : undefined, keywords);
      }
    }
    if (scope.kind === 'module') return;
    for (const base of this.resolver.closures.of(scope)) {
      const baseId = base === UNSEEN ? OPEN : base instanceof Scope ? this.idOf(base) : undefined;
      if (baseId !== undefined) this.library.addBase(id, baseId);
    }
  }

  private idOf(table: Table): string | undefined {
    const scopes = partsOf(table);
    const ids = new Set(scopes.map((scope) => scope && this.style.idOf(scope)));
    const [id] = ids;
    if (ids.size !== 1 || id === undefined) return undefined;
    for (const scope of scopes) if (scope!.kind !== 'file') this.copy(scope!, id);
    return id;
  }
}

function keywordsOf(meaning: Meaning | undefined): string[] {
  const parameters = meaning?.signatures?.flatMap(({ signature }) => signature.parameters ?? []) ?? [];
  if (parameters.some(({ rest }) => rest === 'keywords')) return [ANY_KEYWORD];
  return [...new Set(parameters.flatMap(({ name, rest }) => (rest || name === '' ? [] : name)))];
}

function partsOf(table: Table): (Scope | undefined)[] {
  if (table instanceof Scope) return [table];
  return table === UNSEEN ? [undefined] : table.bases().flatMap(partsOf);
}
