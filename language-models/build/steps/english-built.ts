import { basename } from 'node:path';
import { packageAssets } from '../../../server/src/host/assets';
import { BUILT_GRAMMAR_FILE, buildGrammar } from '../../../server/src/prose/score/parser/built-grammar';
import type { Step } from '../step';

export const englishBuilt: Step = {
  name: 'english-built',
  run: (context) => context.write(basename(BUILT_GRAMMAR_FILE), buildGrammar(packageAssets())),
};
