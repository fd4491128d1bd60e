/**
 * Lists the steps of the build. Each, in steps/, joins its sources to the code that works on them and writes the
 * result. A step must not know the command line, or where a source is fetched from.
 */
import type { Step } from './step';
import { benchmarkText } from './steps/benchmark-text';
import { codeGrammars } from './steps/code-grammars';
import { codeTokens, codeWeights } from './steps/code-repair';
import { codeDetection, naturalDetection } from './steps/detection';
import { englishBuilt } from './steps/english-built';
import { englishGate } from './steps/english-gate';
import { englishGrammar } from './steps/english-grammar';
import { generalTrigrams, technicalTrigrams } from './steps/english-ngrams';
import { hyphens } from './steps/hyphens';
import { pythonRepair } from './steps/python-repair';
import { lessonSteps, readerExam, readerPieces } from './steps/reader-lessons';
import { readerFigures, trainingSteps } from './steps/reader-training';
import { selectCases, selectSteps } from './steps/select';
import { slipRates } from './steps/slip-rates';
import { sounds } from './steps/sounds';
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
  pythonRepair,
  englishGrammar,
  englishBuilt,
  slipRates,
  readerPieces,
  ...lessonSteps('screen'),
  ...trainingSteps('screen'),
  ...lessonSteps('reader'),
  ...trainingSteps('reader'),
  readerExam,
  readerFigures,
  selectCases,
  ...selectSteps,
  benchmarkText,
];
