/**
 * Soaks the built server in random edits, opens and closes, and prints its memory on the way.
 *
 *   npx tsx bench/soak.ts [--steps 50000] [--waits 0.03] [--seed 1] FILE…
 */
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual, parseArgs } from 'node:util';
import { DocumentChecker } from '../server/src/checker/checker';
import { packageAssets } from '../server/src/host/assets';
import { LspClient } from '../test/support/lsp-client';
import { Soak } from '../test/support/soak';

const READINGS = 10;

/** Loaded into the server: on a signal, it collects garbage and writes down what is left. */
const MEMORY_PROBE = `
  import { renameSync, writeFileSync } from 'node:fs';
  const file = process.env.XDG_CONFIG_HOME + '/memory';
  process.on('SIGUSR2', async () => {
    // Buffers are counted as freed only at the next collection.
    gc();
    await new Promise((resolve) => setTimeout(resolve, 500));
    gc();
    writeFileSync(file + '.part', JSON.stringify(process.memoryUsage()));
    renameSync(file + '.part', file);
  });`;

async function memoryOf(client: LspClient): Promise<string> {
  const file = join(client.userFolder, 'memory');
  process.kill(client.pid, 'SIGUSR2');
  while (!existsSync(file)) await sleep(20);
  const { heapUsed, external, rss } = JSON.parse(readFileSync(file, 'utf8'));
  rmSync(file);
  const megabytes = (bytes: number) => (bytes / 2 ** 20).toFixed(1).padStart(6);
  return `heap ${megabytes(heapUsed)} MB   buffers ${megabytes(external)} MB   resident ${megabytes(rss)} MB`;
}

async function main() {
  const { values, positionals } = parseArgs({
    options: {
      steps: { type: 'string', default: '50000' },
      waits: { type: 'string', default: '0.03' },
      seed: { type: 'string', default: '1' },
    },
    allowPositionals: true,
  });
  if (positionals.length === 0) throw new Error('Name the files to start from.');
  const checker = new DocumentChecker(packageAssets());
  const samples = positionals.map((path) => ({
    language: checker.languageOf(path)!,
    text: readFileSync(path, 'utf8'),
  }));
  const probe = `--import=data:text/javascript,${encodeURIComponent(MEMORY_PROBE)}`;
  const client = await LspClient.start({ nodeArguments: ['--expose-gc', probe] });
  const soak = new Soak(client, samples, Number(values.waits), Number(values.seed));
  const steps = Math.ceil(Number(values.steps) / READINGS);

  let [compared, differing] = [0, 0];
  for (let reading = 1; reading <= READINGS; reading++) {
    await soak.run(steps);
    console.log(`${String(reading * steps).padStart(7)} steps   ${await memoryOf(client)}`);
    for (const pair of await soak.compareWithFreshCheck()) {
      compared++;
      if (isDeepStrictEqual(pair.soaked, pair.fresh)) continue;
      differing++;
      console.error(JSON.stringify(pair));
    }
  }
  const faults = client.all('window/logMessage');
  for (const { message } of faults) console.error(message);
  console.log(`${compared - differing} of ${compared} documents equal a fresh check; ${faults.length} faults logged`);
  await client.stop();
  process.exitCode = differing + faults.length > 0 ? 1 : 0;
}

void main();
