/**
 * `npm run models`: runs the steps that build language-models/ from public sources.
 * It may import any part of the server, but the server must not know it.
 */
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Argument, program } from 'commander';
import { type BuildOptions, createContext } from './context';
import { EVERY_INPUT } from './receipts';
import { STEPS } from './steps';
import { trainingDataSteps } from './steps/training-data';

const ALL_STEPS = [...trainingDataSteps, ...STEPS];

async function build(names: readonly string[], options: BuildOptions): Promise<void> {
  const context = createContext(options);
  const usual = options.originals === undefined ? STEPS : trainingDataSteps;
  for (const step of names.length === 0 ? usual : ALL_STEPS.filter(({ name }) => names.includes(name))) {
    console.log(step.name);
    await step.run(context);
  }
}

program
  .name('npm run models --')
  .description('Rebuilds the files in language-models/ from their sources.')
  .addArgument(
    new Argument('[step...]', "by default every model's, or with --originals every training file's").choices(
      ALL_STEPS.map(({ name }) => name),
    ),
  )
  .option('--training <folder>', 'the training data that language-models/README.md lists')
  .option('--originals <folder>', 'clones of the public repositories that the training data is made from')
  .option(
    '--accept <input>',
    `build from a package or training file that is not the one on record, and record it; repeatable, or "${EVERY_INPUT}"`,
    (input, earlier: string[] = []) => [...earlier, input],
  )
  .option('--cache <folder>', 'where packages are downloaded and unpacked', join(tmpdir(), 'emend-model-sources'))
  .action(build)
  .parseAsync()
  .catch((error: Error) => program.error(`error: ${error.message}`));
