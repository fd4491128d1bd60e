/** Lists the symbol findings in code that is believed correct. */
import { program } from 'commander';
import { LineTable } from '../../server/src/core/line-table';
import { finish } from '../../server/src/core/work';
import { cpuMilliseconds } from '../figures';
import { isWord, Project } from './project';

async function measure(folder: string, options) {
  const project = new Project(folder);
  const started = cpuMilliseconds();
  const total = { folder, files: 0, lines: 0, findings: 0 };
  for (const { path, text } of project.sample(new RegExp(options.match), Number(options.files))) {
    const { file, document } = await project.open(path, text);
    const lines = new LineTable(text);
    for (const { start, message } of finish(document.check(isWord))) {
      console.log(`${path.slice(project.root.length + 1)}:${lines.positionAt(start).line}: ${message}`);
      total.findings++;
    }
    file.dispose();
    total.files++;
    total.lines += text.split('\n').length;
  }
  console.log(JSON.stringify({ ...total, cpuSeconds: Math.round((cpuMilliseconds() - started) / 100) / 10 }));
}

program
  .argument('<folder...>')
  .option('--match <pattern>', 'of the paths to check', '.')
  .option('--files <count>', 'for each folder, at most', 'Infinity')
  .action(async (folders, options) => {
    for (const folder of folders) await measure(folder, options);
  })
  .parseAsync();
