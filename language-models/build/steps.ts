import type { Step } from './step';
import { benchmarkText } from './steps/benchmark-text';
import { codeGrammars } from './steps/code-grammars';
import { codeTokens, codeWeights } from './steps/code-repair';
import { codeDetection, naturalDetection } from './steps/detection';
import { englishGate } from './steps/english-gate';
import { englishGrammar } from './steps/english-grammar';
import { generalTrigrams, technicalTrigrams } from './steps/english-ngrams';
import { englishWeights } from './steps/english-weights';
import { hyphens } from './steps/hyphens';
import { pythonRepair } from './steps/python-repair';
import { readerExam, readerLessons, readerPieces, screenLessons } from './steps/reader-lessons';
import { slipRates } from './steps/slip-rates';
import { sounds } from './steps/sounds';
import { spellingJudge } from './steps/spelling-judge';
import { standardLibraries } from './steps/standard-libraries';
import { wordList } from './steps/word-list';

/** In the order in which they run. */
export const STEPS: readonly Step[] = [
  generalTrigrams,
  technicalTrigrams,
  englishGate,
  naturalDetection,
  codeDetection,
  codeGrammars,
  codeTokens,
  codeWeights,
  wordList,
  sounds,
  hyphens,
  ...standardLibraries,
  spellingJudge,
  pythonRepair,
  englishGrammar,
  englishWeights,
  slipRates,
  readerPieces,
  readerLessons,
  readerExam,
  screenLessons,
  benchmarkText,
];
