/** Chooses the analysis that a document gets. */
import { markupOf } from '../prose';
import type { Analysis } from './analysis';
import { codeAnalysis } from './formats/code-analysis';
import type { Source, CheckPart } from './source';
import type { Engines } from './engines';
import { NOTEBOOK } from './formats';
import { markupAnalysis } from './formats/markup-analysis';
import { GRAMMAR_FILE_ANALYSIS, userGrammarAnalysis } from './grammar-analyses';
import { fileNameStage } from './links/file-name-stage';
import { mayLinkToHeading } from './links/link-targets';
import type { CheckStage } from './stage';
import { HASH_COMMENT, ignoreInCode } from './suppression/ignore-edit';

export function analysisFor(engines: Engines, source: Source, checkPart: CheckPart): Analysis {
  const analysis = contentAnalysis(engines, source, checkPart);
  const { path } = source;
  return path === undefined ? analysis : { ...analysis, stages: [...analysis.stages, fileNameStage(engines, path)] };
}

/** Whether its names and links may rest on the text of other files. A document's do only by way of their headings. */
export function mayReadOtherFiles({ formats }: Engines, { language, settings, text }: Source): boolean {
  const name = settings?.language ?? language;
  return !markupOf(formats.named(name) ?? name) || mayLinkToHeading(text);
}

function contentAnalysis(
  engines: Engines,
  { language: given, path, settings, commentPrefix }: Source,
  checkPart: CheckPart,
): Analysis {
  if (settings?.grammar) return userGrammarAnalysis(settings.grammar);
  const name = settings?.language ?? given;
  const language = engines.formats.named(name) ?? name;
  if (language === 'ecfg') {
    return { ...GRAMMAR_FILE_ANALYSIS, ignoreEdit: (text, problem) => ignoreInCode(text, problem, HASH_COMMENT) };
  }
  if (language === NOTEBOOK) return notebookAnalysis(engines, (part) => checkPart({ ...part, path }));
  const markup = markupOf(language);
  if (markup) return markupAnalysis(engines, markup, path, commentPrefix);
  const code = engines.languages.named(language);
  return code ? codeAnalysis(engines, code, path) : unknownAnalysis(language);
}

function notebookAnalysis(engines: Engines, checkPart: CheckPart): Analysis {
  const cells: CheckStage = {
    name: 'notebook',
    async *check(run) {
      const { checkNotebook } = await import('./notebook/notebook-check');
      yield* checkNotebook(engines, run, checkPart);
    },
  };
  return { language: NOTEBOOK, isCompound: true, stages: [cells] };
}

function unknownAnalysis(language: string): Analysis {
  const message = `Skipped: '${language}' is not a language that Emend checks.`;
  return { language, stages: [{ name: 'language', check: (run) => run.skip({ start: 0, end: 0, message }) }] };
}
