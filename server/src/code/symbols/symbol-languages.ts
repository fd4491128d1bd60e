import type { Assets } from '../../core';
import type { CodeLanguage, CodeLanguages } from '../languages';
import type { TreeParser, TreeParsers } from '../tree-sitter';
import { FactExtractor } from './extraction/extractor';
import { DEFAULT_SYMBOL_SETTINGS, type SymbolSettings } from './language-settings';
import { Generics } from './resolution/generics';
import { Library } from './resolution/library';

/** The languages that have a scope query. Their data loads on first use. */
export class SymbolLanguages {
  private readonly loaded = new Map<string, SymbolLanguage | undefined>();
  private readonly libraries = new Map<string, Library>();

  constructor(
    private readonly assets: Assets,
    private readonly languages: CodeLanguages,
    private readonly parsers: TreeParsers,
  ) {}

  of(language: CodeLanguage): SymbolLanguage | undefined {
    if (!this.loaded.has(language.id)) this.loaded.set(language.id, this.load(language));
    return this.loaded.get(language.id);
  }

  ofPath(path: string): SymbolLanguage | undefined {
    const extension = path.slice(path.lastIndexOf('.')).toLowerCase();
    const language = this.languages.all.find(({ extensions }) => extensions.includes(extension));
    return language && this.of(language);
  }

  private load(language: CodeLanguage): SymbolLanguage | undefined {
    const { treeSitter } = language;
    const queries = this.dataFiles(language, 'scopes.scm');
    if (treeSitter === undefined || queries.length === 0) return undefined;
    const read = (path: string): string => this.assets.text(path);
    const layers = this.dataFiles(language, 'symbols.json').map((path) => JSON.parse(read(path)));
    const libraryFiles = [...this.dataFiles(language, 'library.txt'), ...this.dataFiles(language, 'library-extra.txt')];
    const libraryKey = libraryFiles.join();
    const generics = new Generics(() => this.dataFiles(language, 'generics.txt').map(read).join('\n'));
    if (!this.libraries.has(libraryKey)) {
      this.libraries.set(libraryKey, new Library(() => libraryFiles.map(read), generics));
    }
    return new SymbolLanguage(
      treeSitter,
      Object.assign({}, DEFAULT_SYMBOL_SETTINGS, ...layers),
      this.libraries.get(libraryKey)!,
      queries.map(read).join('\n'),
      this.parsers,
    );
  }

  /** Those of the language's bases come first. */
  private dataFiles(language: CodeLanguage | undefined, file: string): string[] {
    if (!language) return [];
    const inherited = language.base === undefined ? [] : this.dataFiles(this.languages.named(language.base), file);
    const path = `grammars/${language.id}/${file}`;
    return this.assets.has(path) ? [...inherited, path] : inherited;
  }
}

export class SymbolLanguage {
  private builtExtractor: FactExtractor | undefined;

  constructor(
    private readonly parserName: string,
    readonly settings: SymbolSettings,
    readonly library: Library,
    private readonly query: string,
    private readonly parsers: TreeParsers,
  ) {}

  /** Tree-sitter starts asynchronously. Once this has settled for one language, all can be used. */
  async start(): Promise<void> {
    await this.parsers.load(this.parserName);
  }

  get parser(): TreeParser {
    return this.parsers.loadNow(this.parserName);
  }

  get extractor(): FactExtractor {
    return (this.builtExtractor ??= new FactExtractor(this.parser.language, this.query, this.settings));
  }
}
