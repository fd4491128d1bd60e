import { join } from 'node:path';
import type { Network } from '../../../server/src/core/networks';
import { READER_FOLDER } from '../../../server/src/host/networks/installation';
import { packageRoot } from '../../../server/src/host/assets';
import { runPython } from '../prose/python';
import type { BuildContext, Step } from '../step';

const MODELS = join(packageRoot(), READER_FOLDER);

/** A training takes up from its checkpoint in the cache. Delete that to start again. */
export const trainingSteps = (network: Network): Step[] => [
  { name: `${network}-training`, run: (context) => inCache(context, `train_${network}`) },
  { name: `${network}-export`, run: (context) => inCache(context, `export_${network}`, MODELS) },
];

export const readerFigures: Step = { name: 'reader-figures', run: (context) => inCache(context, 'exam', MODELS) };

function inCache(context: BuildContext, module: string, ...args: string[]): void {
  runPython(context, module, context.cached('reader'), ...args);
}
