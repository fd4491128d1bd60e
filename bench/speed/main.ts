/** `npm run bench -- [row...]`: Emend's speed beside harper.js and cspell, as a Markdown table. */
import { availableParallelism, cpus } from 'node:os';
import { Argument, program } from 'commander';
import { Inputs } from './inputs';
import { incremental, lattice } from './parsing-rows';
import { cold, memory, readings, start, threads } from './process-rows';
import { keystroke, keystrokeInCode } from './protocol-rows';
import { readerLatency, withReader } from './reader-rows';
import { PEERS } from './tools';

const ROWS = {
  cold,
  reader: withReader,
  'reader-latency': readerLatency,
  keystroke,
  code: keystrokeInCode,
  start,
  memory,
  readings,
  threads,
  lattice,
  incremental,
};

async function main(names: string[], options) {
  const inputs = new Inputs(options);
  console.log(`${availableParallelism()} × ${cpus()[0].model}, Node ${process.version}\n`);
  console.log('| Measure | Emend | harper.js | cspell |\n| --- | --- | --- | --- |');
  try {
    for (const name of names.length > 0 ? names : Object.keys(ROWS)) {
      for await (const [measure, ...cells] of ROWS[name](inputs, options.peers ? PEERS : [])) {
        console.log(`| ${[measure, cells[0], cells[1] ?? '', cells[2] ?? ''].join(' | ')} |`);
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
  .option('--words <n>', 'the size of the cold check', Number, 50_000)
  .option('--tree-words <n>', 'the size of the large tree', Number, 1_000_000)
  .option('--source <files...>', 'valid source files of about 5,000 lines', ['node_modules/acorn/dist/acorn.js'])
  .action(main)
  .parseAsync();
