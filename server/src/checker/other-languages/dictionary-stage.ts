import type { Extractor } from '../../prose/markup/extract';
import type { Engines } from '../engines';
import { isCategoryEnabled, isWanted } from '../settings/settings';
import type { Stage } from '../stage';
import type { DocumentVocabulary } from '../vocabulary/document-vocabulary';
import type { DictionaryCheck } from './dictionary-check';

/** Spelling in other languages than English. Nothing of it loads unless the settings name a dictionary. */
export function dictionaryStage(engines: Engines, extractor: Extractor, vocabulary: DocumentVocabulary): Stage {
  let check: DictionaryCheck | undefined;
  return {
    name: 'dictionary',
    async *check(run) {
      const { text, settings } = run;
      if (settings.dictionaries.size === 0 || !isCategoryEnabled(settings, 'spelling')) return;
      const { DictionaryCheck } = await import('./dictionary-check');
      if (check?.settings !== settings) check = new DictionaryCheck(engines, vocabulary, settings);
      const passages = (yield* extractor.extract(text)).passages.filter((passage) => isWanted(passage, settings));
      yield* check.check(passages, run);
    },
  };
}
