/**
 * Spells passages that are not English, with the Hunspell dictionaries that the settings name.
 * It must not know any language's grammar.
 */
import type { Extractor } from '../../prose';
import type { Engines } from '../engines';
import { isCategoryEnabled, isWanted } from '../settings/settings';
import type { CheckStage } from '../stage';
import { SpanSet } from '../suppression/span-set';
import type { DocumentVocabulary } from '../vocabulary/document-vocabulary';
import type { DictionaryCheck } from './dictionary-check';

/**
 * Spelling in other languages, and then the `english` stage, less what it finds in their passages. Nothing of Hunspell
 * loads unless the settings name a dictionary.
 */
export function withOtherLanguages(
  engines: Engines,
  extractor: Extractor,
  vocabulary: DocumentVocabulary,
  english: CheckStage,
): CheckStage[] {
  let check: DictionaryCheck | undefined;
  let foreign = new SpanSet([]);
  const dictionaries: CheckStage = {
    name: 'dictionary',
    async *check(run) {
      const { text, settings } = run;
      foreign = new SpanSet([]);
      if (settings.dictionaries.size === 0 || !isCategoryEnabled(settings, 'spelling')) return;
      const { DictionaryCheck } = await import('./dictionary-check');
      if (check?.settings !== settings) check = new DictionaryCheck(engines, vocabulary, settings);
      const passages = (yield* extractor.extract(text)).passages.filter((passage) => isWanted(passage, settings));
      foreign = new SpanSet(yield* check.check(passages, run));
    },
  };
  const rest: CheckStage = {
    name: english.name,
    check: (run) => english.check({ ...run, report: (problem) => foreign.has(problem.start) || run.report(problem) }),
  };
  return [dictionaries, rest];
}
