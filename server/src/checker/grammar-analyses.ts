import { checkGrammarFile, UserDocument, type GrammarSource } from '../code';
import type { Analysis } from './analysis';
import { USER_GRAMMAR } from './formats';
import { isCategoryEnabled } from './settings/settings';
import type { CheckStage } from './stage';

/** For an .ecfg file itself. */
export const GRAMMAR_FILE_ANALYSIS: Analysis = {
  language: 'ecfg',
  stages: [{ name: 'grammar', check: ({ text, report }) => checkGrammarFile(text).forEach(report) }],
};

/** For a file that the settings map to an .ecfg file. */
export function userGrammarAnalysis(grammar: GrammarSource): Analysis {
  const document = new UserDocument(grammar);
  const syntax: CheckStage = {
    name: 'syntax',
    *check({ text, settings, report }) {
      if (!isCategoryEnabled(settings, 'syntax')) return;
      (yield* document.check(text, { distance: settings.repairDistance })).forEach(report);
    },
  };
  return {
    language: USER_GRAMMAR,
    stages: [syntax],
    codeAt: (text) => ({ start: 0, end: text.length, language: USER_GRAMMAR, code: text }),
    completeHole: (text, offset) => document.completeHole(text, offset),
  };
}
