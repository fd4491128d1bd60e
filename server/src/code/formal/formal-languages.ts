import type { Assets } from '../../core';
import { ExactLanguages } from '../syntax/languages/exact-languages';
import { type GrammarSource, userSyntax } from '../user-grammars/user-syntax';
import { FormalLanguage } from './formal-language';

/** The other languages' grammars accept more than is valid, so nothing that they gave would be exact. */
export const BUILT_IN_GRAMMARS: readonly string[] = ['json', 'jsonc', 'jsonl', 'python'];

/** By the name of a built-in grammar, or from an .ecfg text. Throws an error that names the file, line and cause. */
export function formalLanguage(assets: Assets, grammar: string | GrammarSource): FormalLanguage {
  if (typeof grammar !== 'string') return new FormalLanguage(userSyntax(grammar));
  const repairer = new ExactLanguages(assets).repairer(grammar);
  if (!repairer) throw new Error(`There is no built-in grammar '${grammar}', only ${BUILT_IN_GRAMMARS.join(', ')}.`);
  return new FormalLanguage(repairer.language);
}
