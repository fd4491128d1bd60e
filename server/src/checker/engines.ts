import {
  CommentScanner,
  CodeLanguages,
  type CodeLanguage,
  SYMBOL_RULES,
  Symbols,
  type WorkspaceFiles,
  ExactLanguages,
  SYNTAX_RULES,
  TreeLanguages,
  TreeParsers,
  GRAMMAR_FILE_RULES,
} from '../code';
import { type Assets, type Networks, type Rule, RecentCache } from '../core';
import { LanguageDetector } from '../ngram';
import { Decoder, type ProseOptions, Charts } from '../prose';
import { Formats } from './formats';
import { IDENTIFIER_RULE, LINK_RULE, FILE_NAME_RULE } from './rules';
import { LinkTargets } from './links/link-targets';
import { ProjectProvenance } from './safety/project-provenance';
import type { SentenceCheck } from './sentence-check';
import type { Settings } from './settings/settings';
import { ProjectNames } from './vocabulary/project-names';
import { ProjectWords } from './vocabulary/project-words';

/** Characters of sentences. It saves the rest of an edited paragraph, an undo, and the licence atop every file. */
const SENTENCE_CACHE_CAPACITY = 200_000;

/** What all documents share. Each part loads its data on first use. */
export class Engines {
  readonly languages: CodeLanguages;
  readonly formats: Formats;
  readonly parsers: TreeParsers;
  readonly exact: ExactLanguages;
  readonly trees: TreeLanguages;
  readonly decoder: Decoder;
  readonly detector: LanguageDetector;
  readonly symbols: Symbols;
  readonly projectWords: ProjectWords | undefined;
  readonly projectNames: ProjectNames | undefined;
  readonly linkTargets: LinkTargets | undefined;
  readonly provenance: ProjectProvenance;
  /** For sentences that nobody is editing. */
  readonly charts = new Charts(1);
  private readonly scanners = new Map<string, CommentScanner>();
  private readonly sentences = new WeakMap<ProseOptions, RecentCache<SentenceCheck>>();

  constructor(
    readonly assets: Assets,
    readonly log: (message: string) => void,
    files?: WorkspaceFiles,
    readonly networks?: Networks,
  ) {
    this.languages = new CodeLanguages(assets);
    this.formats = new Formats(this.languages);
    this.parsers = new TreeParsers(assets);
    this.exact = new ExactLanguages(assets);
    this.trees = new TreeLanguages(assets, this.languages);
    this.decoder = new Decoder(assets, networks);
    this.detector = new LanguageDetector(assets);
    this.symbols = new Symbols(assets, this.languages, this.parsers, files);
    this.projectWords = files && new ProjectWords(files, (name) => this.formats.ofFileName(name) !== undefined);
    this.projectNames = files && new ProjectNames(this, files);
    this.linkTargets = files && new LinkTargets(files);
    this.provenance = new ProjectProvenance(files);
  }

  get rules(): readonly Rule[] {
    return [
      ...this.decoder.rules,
      ...SYNTAX_RULES,
      ...GRAMMAR_FILE_RULES,
      ...SYMBOL_RULES,
      IDENTIFIER_RULE,
      FILE_NAME_RULE,
      LINK_RULE,
    ];
  }

  sentenceChecks({ prose }: Settings): RecentCache<SentenceCheck> {
    if (!this.sentences.has(prose)) this.sentences.set(prose, new RecentCache(SENTENCE_CACHE_CAPACITY));
    return this.sentences.get(prose)!;
  }

  isForeign(text: string, settings: Settings): boolean {
    return this.detector.isForeign(text, settings.detectionModels);
  }

  codeLanguageOf(text: string, settings: Settings): string | undefined {
    return this.detector.codeLanguage(text, settings.detectionModels);
  }

  /** Undefined for a language that holds no prose. */
  scanner(language: CodeLanguage): CommentScanner | undefined {
    const path = this.languages.dataPath(language, 'prose.json');
    if (path === undefined) return undefined;
    if (!this.scanners.has(path)) this.scanners.set(path, new CommentScanner(JSON.parse(this.assets.text(path))));
    return this.scanners.get(path);
  }

  /** By language id or fence tag. */
  scannerNamed(name: string): CommentScanner | undefined {
    const language = this.languages.named(name);
    return language && this.scanner(language);
  }
}
