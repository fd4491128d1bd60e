import { join } from 'node:path';
import { READER_FOLDER } from '../../../server/src/host/networks/installation';
import { packageRoot } from '../../../server/src/host/assets';
import { runPython } from '../prose/python';
import type { BuildContext, Step } from '../step';

const MODELS = join(packageRoot(), READER_FOLDER);

/** The two trainings take up from their checkpoints in the cache. Delete those to start again. */
export const readerTraining: readonly Step[] = [
  { name: 'reader-training', run: (context) => inCache(context, 'train_reader') },
  { name: 'screen-training', run: (context) => inCache(context, 'train_screen') },
  { name: 'reader-export', run: (context) => inCache(context, 'export', MODELS) },
  { name: 'reader-figures', run: (context) => inCache(context, 'exam', MODELS) },
];

function inCache(context: BuildContext, module: string, ...args: string[]): void {
  runPython(context, module, context.cached('reader'), ...args);
}
