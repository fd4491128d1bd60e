import { type CodeLanguage, touchesConflict } from '../../code';
import type { Analysis } from '../analysis';
import { CodeProseExtractor } from '../code-prose';
import { ProseStage } from '../prose-stage';
import type { Engines } from '../engines';
import { JsxProseExtractor } from './jsx-prose';
import { IdentifierStage } from '../identifier-stage';
import { withOtherLanguages } from '../other-languages/dictionary-stage';
import { isCategoryEnabled } from '../settings/settings';
import { SourceCode } from '../source-code';
import type { CheckStage } from '../stage';
import { commentOf, ignoreInCode, insideDelimited, insideTree } from '../suppression/ignore-edit';
import { DocumentVocabulary } from '../vocabulary/document-vocabulary';

export function codeAnalysis(engines: Engines, language: CodeLanguage, path: string | undefined): Analysis {
  const source = new SourceCode(engines, language, path);
  const scanner = engines.scanner(language);
  const vocabulary = new DocumentVocabulary(engines, path, language);
  const comments = scanner && new CodeProseExtractor(scanner);
  const jsx = comments && language.hasJsx ? new JsxProseExtractor(comments, source) : undefined;
  const prose = comments && new ProseStage(engines, jsx ?? comments, vocabulary);
  const proseStages = prose ? withOtherLanguages(engines, jsx ?? comments!, vocabulary, prose) : [];
  const syntax: CheckStage = {
    name: 'syntax',
    async *check({ text, settings, report, skip }) {
      if (!isCategoryEnabled(settings, 'syntax')) return;
      (yield* source.checkSyntax(text, { distance: settings.repairDistance })).forEach(report);
      const skipped = source.skipped();
      if (skipped) skip(skipped);
    },
  };
  const identifiers = new IdentifierStage(engines, source, vocabulary);
  const symbols: CheckStage = {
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

function outsideConflicts(stage: CheckStage, source: SourceCode): CheckStage {
  return {
    name: stage.name,
    check(run) {
      const conflicts = source.conflicts(run.text);
      return stage.check({ ...run, report: (problem) => touchesConflict(problem, conflicts) || run.report(problem) });
    },
  };
}
