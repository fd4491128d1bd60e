import type { Tree } from 'web-tree-sitter';
import type { CodeLanguage } from '../code/languages';
import type { Fix, Span } from '../core/problem';
import { extractCommitMessage } from '../prose/markup/commit-message';
import { SectionExtractor, type Extractor } from '../prose/markup/extract';
import { ListingFilter } from '../prose/markup/listings';
import { MarkdownExtractor } from '../prose/markup/markdown';
import { readPlainSections } from '../prose/markup/plain-text';
import type { Sentence } from '../prose/text/sentence';
import { CodeProseExtractor } from './code-prose';
import type { Source } from './document';
import type { Engines } from './engines';
import { FenceStage } from './fence-stage';
import { GRAMMAR_FILE_ANALYSIS, userGrammarAnalysis } from './grammar-analyses';
import { IdentifierStage } from './identifier-stage';
import { ProseStage } from './prose-stage';
import { isCategoryEnabled, type Settings } from './settings/settings';
import { SourceCode } from './source-code';
import type { AsyncWork, Stage } from './stage';
import { DocumentVocabulary } from './vocabulary/document-vocabulary';

export interface PlacedSentence extends Span {
  /** Its tokens count their offsets from `start`. */
  readonly sentence: Sentence;
}

export interface PlacedCode extends Span {
  readonly language: string;
  /** Without the indentation and quote marks of the blocks round it. */
  readonly code: string;
}

export interface HoleCompletions {
  readonly span: Span;
  readonly texts: readonly string[];
}

/** The checks and the queries that a document of one language gets. */
export interface Analysis {
  readonly language: string;
  /** In order of precedence. */
  readonly stages: readonly Stage[];
  readonly prose?: ProseStage;
  readonly vocabulary?: DocumentVocabulary;
  codeAt?(text: string, offset: number): PlacedCode | undefined;
  fenceTagAt?(text: string, offset: number, settings: Settings): Fix | undefined;
  completeHole?(text: string, offset: number): HoleCompletions | undefined;
  suggestName?(text: string, span: Span): AsyncWork<Fix[]>;
  tree?(text: string): Tree | undefined;
  close?(): void;
}

const PROSE_EXTRACTORS = new Map<string, () => Extractor>([
  ['markdown', () => new ListingFilter(new MarkdownExtractor('markdown'), false)],
  ['mdx', () => new ListingFilter(new MarkdownExtractor('mdx'), false)],
  ['plaintext', () => new ListingFilter(new SectionExtractor(readPlainSections), true)],
  ['restructuredtext', () => new ListingFilter(new SectionExtractor(readPlainSections), false)],
  ['git-commit', () => ({ extract: extractCommitMessage })],
]);

export function analysisFor(engines: Engines, { language: given, path, settings }: Source): Analysis {
  if (settings?.grammar) return userGrammarAnalysis(settings.grammar);
  const name = settings?.language ?? given;
  const language = engines.formats.named(name) ?? name;
  if (language === 'ecfg') return GRAMMAR_FILE_ANALYSIS;
  const extractor = PROSE_EXTRACTORS.get(language)?.();
  if (extractor) return proseAnalysis(engines, language, extractor, path);
  const code = engines.languages.named(language);
  return code ? codeAnalysis(engines, code, path) : unknownAnalysis(language);
}

function proseAnalysis(engines: Engines, language: string, extractor: Extractor, path: string | undefined): Analysis {
  const vocabulary = new DocumentVocabulary(engines, path);
  const prose = new ProseStage(engines, extractor, vocabulary);
  const fences = new FenceStage(engines, extractor);
  return {
    language,
    stages: [prose, fences],
    prose,
    vocabulary,
    codeAt: fences.codeAt.bind(fences),
    fenceTagAt: fences.tagAt.bind(fences),
  };
}

function codeAnalysis(engines: Engines, language: CodeLanguage, path: string | undefined): Analysis {
  const source = new SourceCode(engines, language, path);
  const scanner = engines.scanner(language);
  const vocabulary = new DocumentVocabulary(engines, path, language);
  const prose = scanner && new ProseStage(engines, new CodeProseExtractor(scanner), vocabulary);
  const syntax: Stage = {
    name: 'syntax',
    async *check({ text, settings, report, skip }) {
      if (!isCategoryEnabled(settings, 'syntax')) return;
      (yield* source.checkSyntax(text, { distance: settings.repairDistance })).forEach(report);
      const skipped = source.skipped();
      if (skipped) skip(skipped);
    },
  };
  const identifiers = new IdentifierStage(engines, source, vocabulary);
  const symbols: Stage = {
    name: 'symbol',
    async *check({ text, settings, report }) {
      const document = isCategoryEnabled(settings, 'symbol') ? await source.symbols(text) : undefined;
      if (document) (yield* document.check()).filter((problem) => !identifiers.undoes(problem, text)).forEach(report);
    },
  };
  return {
    language: language.id,
    stages: [syntax, identifiers, symbols, ...(prose ? [prose] : [])],
    prose,
    vocabulary,
    codeAt: (text) => ({ start: 0, end: text.length, language: language.id, code: text }),
    async *suggestName(text, span) {
      const document = await source.symbols(text);
      return document ? yield* document.suggest(span) : [];
    },
    tree: (text) => source.tree(text),
    close: () => source.close(),
  };
}

function unknownAnalysis(language: string): Analysis {
  const message = `Skipped: '${language}' is not a language that Emend checks.`;
  return { language, stages: [{ name: 'language', check: (run) => run.skip({ start: 0, end: 0, message }) }] };
}
