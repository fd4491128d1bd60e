import { messageOf } from '../../core';
import { writeAtomically } from '../../host';
import { readGrammar, TreebankReader, RuleCounts } from '../../parsing';
import type { Progress } from '../progress';
import { feedLines, inputFiles, nameOf } from './inputs';

export interface GrammarSummary {
  readonly trees: number;
  readonly rules: number;
}

const TREEBANK_FILES = /\.(?:mrg|ptb|trees?|parse|txt)$/i;

export async function trainGrammar(
  paths: readonly string[],
  { output, minTokenCount = 1 }: { readonly output: string; readonly minTokenCount?: number },
  progress: Progress,
): Promise<GrammarSummary> {
  const counts = new RuleCounts();
  for (const path of inputFiles(paths, TREEBANK_FILES)) {
    const reader = new TreebankReader(nameOf(path), (tree) => counts.add(tree));
    await feedLines(path, progress, reader);
    reader.finish();
  }
  if (counts.trees === 0) throw new Error('there are no trees to train on');
  const text = counts.toEcfg(minTokenCount);
  const rules = ruleCount(text);
  writeAtomically(output, Buffer.from(text));
  return { trees: counts.trees, rules };
}

/** Reading the grammar back makes sure that it can be loaded. */
function ruleCount(ecfg: string): number {
  try {
    return readGrammar(ecfg).productions.length;
  } catch (error) {
    throw new Error(
      `the grammar could not be loaded; a higher --min-token-count makes it smaller. ${messageOf(error)}`,
      {
        cause: error,
      },
    );
  }
}
