import type { Step } from './step';
import { codeGrammars } from './steps/code-grammars';
import { generalTrigrams, technicalTrigrams } from './steps/english-ngrams';
import { wordList } from './steps/word-list';

/** In the order in which they run. */
export const STEPS: readonly Step[] = [
  generalTrigrams,
  technicalTrigrams,
  codeGrammars,
  wordList,
];
