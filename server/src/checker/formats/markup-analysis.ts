/**
 * Puts together the stages that each kind of file gets: documents here, and source files in code-analysis.ts.
 * It must not know how a stage finds a mistake.
 */
import type { Work } from '../../core';
import { emptyExtract, type Extract, type Extractor, type Markup } from '../../prose';
import type { Analysis } from '../analysis';
import type { Engines } from '../engines';
import { FenceStage } from '../fence-stage';
import { LinkStage } from '../links/link-stage';
import { withOtherLanguages } from '../other-languages/dictionary-stage';
import { ProseStage } from '../prose-stage';
import { commentOf, ignoreInCode, ignoreInMarkup } from '../suppression/ignore-edit';
import { DocumentVocabulary } from '../vocabulary/document-vocabulary';
import { withCommentPrefix } from './commit-comments';
import { ScriptProseExtractor } from './script-prose';

/** A document: its prose, its blocks of code and its links. */
export function markupAnalysis(
  engines: Engines,
  markup: Markup,
  path: string | undefined,
  commentPrefix?: string,
): Analysis {
  const reader = new LoadingExtractor(markup.open());
  const extractor = withCommentPrefix(reader, commentPrefix);
  const comment = markup.comment && { ...markup.comment, open: commentPrefix ?? markup.comment.open };
  const vocabulary = new DocumentVocabulary(engines, path);
  const withScripts = new ScriptProseExtractor(engines, extractor);
  const prose = new ProseStage(engines, withScripts, vocabulary);
  const fences = new FenceStage(engines, extractor);
  return {
    language: markup.id,
    loading: reader.loading,
    stages: [
      ...withOtherLanguages(engines, withScripts, vocabulary, prose),
      fences,
      new LinkStage(engines, extractor, path),
    ],
    prose,
    vocabulary,
    codeAt: fences.codeAt.bind(fences),
    fenceTagAt: fences.tagAt.bind(fences),
    ignoreEdit(text, problem) {
      const fence = fences.fenceAt(text, problem.start);
      const scanner = fence?.isSource ? engines.scannerNamed(fence.tag) : undefined;
      const inScript = scanner && commentOf(scanner);
      const { start = 0, body } = fence ?? {};
      if (inScript && /[\r\n]/.test(text.slice(start + body!.start, problem.start))) {
        return ignoreInCode(text, problem, inScript);
      }
      const listing = fence && { start, end: start + fence.text.length };
      return comment && ignoreInMarkup(text, problem, comment, listing);
    },
  };
}

/** It finds nothing until its reader has loaded. */
class LoadingExtractor implements Extractor {
  readonly loading: Promise<unknown> | undefined;
  private loaded: Extractor | undefined;

  constructor(extractor: Extractor | Promise<Extractor>) {
    if (extractor instanceof Promise) this.loading = extractor.then((loaded) => (this.loaded = loaded));
    else this.loaded = extractor;
  }

  *extract(text: string): Work<Extract> {
    return this.loaded ? yield* this.loaded.extract(text) : emptyExtract();
  }
}
