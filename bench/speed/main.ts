/** `npm run bench -- [row...]`: Emend's speed beside native Harper, harper.js and cspell, as a Markdown table. */
import { availableParallelism, cpus } from 'node:os';
import { Argument, program } from 'commander';
import { allCores, cached, oneCore, start, threads } from './command-rows';
import { Inputs } from './inputs';
import { library, readings } from './library-rows';
import { incremental, lattice } from './parsing-rows';
import { PEERS } from './tools';
import { keystroke, keystrokeInFiles, readerLatency } from './typing-rows';
import { duringFirstCheck, duringIndexing } from './waiting-rows';

/** Each gives rows of the measure, Emend's figure and any of its peers'. */
const ROWS = {
  'one-core': oneCore,
  'all-cores': allCores,
  cached,
  start,
  keystroke,
  files: keystrokeInFiles,
  'reader-latency': readerLatency,
  'first-check': duringFirstCheck,
  indexing: duringIndexing,
  library,
  readings,
  threads,
  lattice,
  incremental,
};

async function main(names: string[], options) {
  const inputs = new Inputs(options);
  console.log(`${availableParallelism()} × ${cpus()[0].model}, Node ${process.version}\n`);
  console.log('| Measure | Emend | Peers |\n| --- | --- | --- |');
  try {
    for (const name of names.length > 0 ? names : Object.keys(ROWS)) {
      for await (const [measure, own, ...others] of ROWS[name](inputs, options.peers ? PEERS : [])) {
        console.log(`| ${measure} | ${own} | ${others.join('; ')} |`);
      }
    }
  } finally {
    inputs.remove();
  }
}

void program
  .addArgument(new Argument('[rows...]', 'all of them by default').choices(Object.keys(ROWS)))
  .option('--no-peers', 'measure Emend alone')
  .option('--text <folder>', 'where the Markdown files come from', 'node_modules')
  .option('--words <n>', 'the size of the cold check', Number, 35_000)
  .option('--tree-words <n>', 'the size of the large tree', Number, 300_000)
  .option('--source <files...>', 'valid source files of about 5,000 lines', ['node_modules/acorn/dist/acorn.js'])
  .option('--documents <files...>', 'long documents in any format', [])
  .option('--workspace <folder>', 'what the server indexes', '.')
  .action(main)
  .parseAsync();
