import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Argument, program } from 'commander';
import { type BuildFolders, createContext } from './context';
import { STEPS } from './steps';

async function build(names: readonly string[], folders: BuildFolders): Promise<void> {
  const context = createContext(folders);
  for (const step of STEPS.filter(({ name }) => names.length === 0 || names.includes(name))) {
    console.log(step.name);
    await step.run(context);
  }
}

program
  .name('npm run models --')
  .description('Rebuilds the files in language-models/ from their sources.')
  .addArgument(new Argument('[step...]', 'all by default').choices(STEPS.map(({ name }) => name)))
  .option('--training <folder>', 'the training data that language-models/README.md lists')
  .option('--cache <folder>', 'where packages are downloaded and unpacked', join(tmpdir(), 'emend-model-sources'))
  .action(build)
  .parseAsync()
  .catch((error: Error) => program.error(`error: ${error.message}`));
