/**
 * Turns manuals and general English into plain sentences for the later steps.
 * It must not know which model learns from them.
 */
import type { BuildContext, CorpusName } from '../step';
import {
  generalParagraphs,
  runningParagraphs,
  treebankSentences,
  unseenAddresses,
  unseenGeneralParagraphs,
} from './general';
import { SentenceCollector } from './sentences';
import { heldOutParagraphs, technicalParagraphs, unseenTechnicalParagraphs } from './technical';

const PARAGRAPHS = {
  technical: technicalParagraphs,
  general: generalParagraphs,
  running: runningParagraphs,
  django: heldOutParagraphs,
  'unseen-general': unseenGeneralParagraphs,
  'unseen-technical': unseenTechnicalParagraphs,
  'unseen-addresses': unseenAddresses,
  treebank: treebankSentences,
};

export function extractCorpus(name: CorpusName, context: BuildContext): string[] {
  const collector = new SentenceCollector();
  for (const paragraph of PARAGRAPHS[name](context)) collector.add(paragraph);
  context.log(`extracted ${collector.sentences.length} sentences of ${name} prose`);
  return collector.sentences;
}
