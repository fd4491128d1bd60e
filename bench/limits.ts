/**
 * Runs the built CLI on hostile files in every language, under a 512 MB heap.
 *
 *   npx tsx bench/limits.ts [EXTENSION...]
 */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';

const HEAP_MEGABYTES = 512;
const SECONDS = 15;
/** Processor time is measured, so a busy machine gets longer before the run is stopped. */
const PATIENCE = 4;
const PRINT_TIME =
  'data:text/javascript,process.on("exit",()=>console.error("cpu",Object.values(process.cpuUsage()).reduce((a,b)=>a+b)))';
const EXTENSIONS =
  `md mdx txt rst adoc org tex typ html vue svelte astro ipynb json jsonc jsonl py js ts tsx c cpp rs go
  java yaml toml sh ecfg cs rb php swift kt scala dart lua ex hs r jl pl zig nix sql css scss ps1 tf proto graphql
  dockerfile mk cmake`.split(/\s+/);

function random(alphabet: string, length: number): string {
  const picks = fc.sample(fc.noBias(fc.nat(alphabet.length - 1)), { seed: 1, numRuns: length });
  return picks.map((pick) => alphabet[pick]).join('');
}

const LETTERS = 'abcdefghijklmnopqrstuvwxyz';
const INPUTS = {
  '200,000 open brackets': '[({'.repeat(66_667),
  '50,000 nested quotes': `${'> '.repeat(50_000)}deep\n`,
  '50,000 nested elements and arguments': '<div>{\\footnote{#emph[so /* '.repeat(50_000),
  'a 2 MB word': 'a'.repeat(2_000_000),
  'a 1 MB sentence': 'the cat sat on the mat and '.repeat(37_000),
  '500 kB of noise': random(`${LETTERS}0123456789 \n(){}[]<>"'\`.,;:=+-*/#\\`, 500_000),
  '500 kB of made-up words': random(`${LETTERS}     `, 500_000).replace(/(.{70}) /g, '$1.\n'),
  'a 100 MB file': 'A plain line of text.\n'.repeat(4_600_000),
};

const folder = mkdtempSync(join(tmpdir(), 'emend-limits-'));
for (const [name, text] of Object.entries(INPUTS)) {
  const rows = (process.argv.length > 2 ? process.argv.slice(2) : EXTENSIONS).map((extension) => {
    const path = join(folder, `input.${extension}`);
    writeFileSync(path, text);
    const run = spawnSync(
      process.execPath,
      [
        `--max-old-space-size=${HEAP_MEGABYTES}`,
        '--import',
        PRINT_TIME,
        'dist/cli.js',
        'check',
        '--format',
        'json',
        path,
      ],
      { encoding: 'utf8', timeout: PATIENCE * SECONDS * 1000, maxBuffer: Infinity },
    );
    const seconds = Number(/cpu (\d+)/.exec(run.stderr)?.[1]) / 1e6;
    rmSync(path);
    const passed = (run.status === 0 || run.status === 1) && seconds < SECONDS && !/failed/.test(run.stderr);
    if (!passed) process.exitCode = 1;
    return `${extension} ${seconds.toFixed(1)}${passed ? '' : ' FAILED'}`;
  });
  console.log(`${name} (CPU seconds): ${rows.join(', ')}`);
}
rmSync(folder, { recursive: true });
