import { ExactLanguages } from '../../server/src/code/syntax/languages/exact-languages';
import { SyntaxDocument, type SyntaxOptions } from '../../server/src/code/syntax/syntax-document';
import { applyEdits } from '../../server/src/core/edits';
import type { Problem } from '../../server/src/core/problem';
import { finish } from '../../server/src/core/work';
import { packageAssets } from '../../server/src/host/assets';

export const exactLanguages = new ExactLanguages(packageAssets());

export function openSyntax(language: string) {
  return new SyntaxDocument(exactLanguages.repairer(language)!);
}

export function syntaxProblems(language: string, text: string, options?: SyntaxOptions) {
  return finish(openSyntax(language).check(text, options));
}

export function withFirstFixes(text: string, problems: readonly Problem[]) {
  const edits = problems.flatMap(({ fixes }) => fixes[0]?.edits ?? []);
  return applyEdits(text, edits);
}

export function repaired(language: string, text: string, options?: SyntaxOptions) {
  return withFirstFixes(text, syntaxProblems(language, text, options));
}
