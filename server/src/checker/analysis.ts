import type { Tree } from 'web-tree-sitter';
import type { CodeLanguage } from '../code/languages';
import { touchesConflict } from '../code/syntax/conflicts';
import type { Edit, Fix, Problem, Span } from '../core/problem';
import { markupOf } from '../prose/markup/markups';
import type { Sentence } from '../prose/text/sentence';
import { CodeProseExtractor } from './code-prose';
import type { Source } from './document';
import type { Engines } from './engines';
import { NOTEBOOK } from './formats';
import { JsxProseExtractor } from './formats/jsx-prose';
import { markupAnalysis } from './formats/markup-analysis';
import { GRAMMAR_FILE_ANALYSIS, userGrammarAnalysis } from './grammar-analyses';
import { IdentifierStage } from './identifier-stage';
import { fileNameStage } from './links/file-name-stage';
import { withOtherLanguages } from './other-languages/dictionary-stage';
import { ProseStage } from './prose-stage';
import { isCategoryEnabled, type Settings } from './settings/settings';
import { SourceCode } from './source-code';
import type { AsyncWork, Stage } from './stage';
import { HASH_COMMENT, commentOf, ignoreInCode, insideDelimited, insideTree } from './suppression/ignore-edit';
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
  /** Until it settles, the queries find nothing. */
  readonly loading?: Promise<unknown>;
  /** Its parts are documents of their own, which have seen to suppression and to which fixes are safe. */
  readonly isCompound?: boolean;
  /** In order of precedence. */
  readonly stages: readonly Stage[];
  readonly prose?: ProseStage;
  readonly vocabulary?: DocumentVocabulary;
  codeAt?(text: string, offset: number): PlacedCode | undefined;
  fenceTagAt?(text: string, offset: number, settings: Settings): Fix | undefined;
  completeHole?(text: string, offset: number): HoleCompletions | undefined;
  suggestName?(text: string, span: Span): AsyncWork<Fix[]>;
  /** Adds a comment that switches a problem's rule off where it stands. */
  ignoreEdit?(text: string, problem: Problem): Edit | undefined;
  tree?(text: string): Tree | undefined;
  close?(): void;
}

export function analysisFor(engines: Engines, source: Source): Analysis {
  const analysis = contentAnalysis(engines, source);
  const { path } = source;
  return path === undefined ? analysis : { ...analysis, stages: [...analysis.stages, fileNameStage(engines, path)] };
}

function contentAnalysis(engines: Engines, { language: given, path, settings, commentPrefix }: Source): Analysis {
  if (settings?.grammar) return userGrammarAnalysis(settings.grammar);
  const name = settings?.language ?? given;
  const language = engines.formats.named(name) ?? name;
  if (language === 'ecfg') {
    return { ...GRAMMAR_FILE_ANALYSIS, ignoreEdit: (text, problem) => ignoreInCode(text, problem, HASH_COMMENT) };
  }
  if (language === NOTEBOOK) return notebookAnalysis(engines, path);
  const markup = markupOf(language);
  if (markup) return markupAnalysis(engines, markup, path, commentPrefix);
  const code = engines.languages.named(language);
  return code ? codeAnalysis(engines, code, path) : unknownAnalysis(language);
}

function notebookAnalysis(engines: Engines, path: string | undefined): Analysis {
  const cells: Stage = {
    name: 'notebook',
    async *check(run) {
      const { checkNotebook } = await import('./notebook/notebook-check');
      yield* checkNotebook(engines, run, path);
    },
  };
  return { language: NOTEBOOK, isCompound: true, stages: [cells] };
}

function codeAnalysis(engines: Engines, language: CodeLanguage, path: string | undefined): Analysis {
  const source = new SourceCode(engines, language, path);
  const scanner = engines.scanner(language);
  const vocabulary = new DocumentVocabulary(engines, path, language);
  const comments = scanner && new CodeProseExtractor(scanner);
  const jsx = comments && language.hasJsx ? new JsxProseExtractor(comments, source) : undefined;
  const prose = comments && new ProseStage(engines, jsx ?? comments, vocabulary);
  const proseStages = prose ? withOtherLanguages(engines, jsx ?? comments!, vocabulary, prose) : [];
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
    async *check({ text, settings, edited, confine, report }) {
      const document = isCategoryEnabled(settings, 'symbol') ? await source.symbols(text) : undefined;
      const isWord = (word: string): boolean =>
        engines.decoder.speller.dictionary(settings.prose).lookUp(word).accepted;
      if (!document) return;
      if (edited) confine(edited);
      (yield* document.check(isWord, edited)).filter((problem) => !identifiers.undoes(problem, text)).forEach(report);
    },
  };
  return {
    language: language.id,
    stages: [
      syntax,
      identifiers,
      symbols,
      ...[jsx, ...proseStages].flatMap((stage) => (stage ? outsideConflicts(stage, source) : [])),
    ],
    prose,
    vocabulary,
    codeAt: (text) => ({ start: 0, end: text.length, language: language.id, code: text }),
    async *suggestName(text, span) {
      const document = await source.symbols(text);
      return document ? yield* document.suggest(span) : [];
    },
    ignoreEdit(text, problem) {
      const [comment, tree] = [scanner && commentOf(scanner), source.tree(text)];
      const isInside = tree ? insideTree(tree) : scanner && insideDelimited(text, problem, scanner);
      return comment && ignoreInCode(text, problem, comment, isInside);
    },
    tree: (text) => source.tree(text),
    close: () => source.close(),
  };
}

function outsideConflicts(stage: Stage, source: SourceCode): Stage {
  return {
    name: stage.name,
    check(run) {
      const conflicts = source.conflicts(run.text);
      return stage.check({ ...run, report: (problem) => touchesConflict(problem, conflicts) || run.report(problem) });
    },
  };
}

function unknownAnalysis(language: string): Analysis {
  const message = `Skipped: '${language}' is not a language that Emend checks.`;
  return { language, stages: [{ name: 'language', check: (run) => run.skip({ start: 0, end: 0, message }) }] };
}
