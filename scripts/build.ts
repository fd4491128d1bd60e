import { chmodSync, copyFileSync, existsSync, mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';

const ENTRY_POINTS = {
  cli: 'server/src/cli/main.ts',
  index: 'server/src/index.ts',
  toolkit: 'server/src/toolkit.ts',
  extension: 'client/extension.ts',
};

function bundle(): void {
  buildSync({
    entryPoints: Object.fromEntries(Object.entries(ENTRY_POINTS).filter(([, path]) => existsSync(path))),
    outdir: 'dist',
    bundle: true,
    platform: 'node',
    target: 'node20',
    format: 'cjs',
    external: ['vscode'],
    // jsonc-parser's UMD build hides its imports from bundlers.
    mainFields: ['module', 'main'],
    // web-tree-sitter reads import.meta.url, which CommonJS lacks.
    define: { 'import.meta.url': 'importMetaUrl' },
    banner: { js: '"use strict"; const importMetaUrl = require("node:url").pathToFileURL(__filename).href;' },
    logLevel: 'warning',
  });
  if (existsSync('dist/cli.js')) chmodSync('dist/cli.js', 0o755);
}

function copyTreeSitterParsers(): void {
  mkdirSync('dist/wasm', { recursive: true });
  for (const name of readdirSync('node_modules').filter((name) => /^(web-tree-sitter$|tree-sitter-)/.test(name))) {
    const folder = join('node_modules', name);
    for (const file of readdirSync(folder).filter((file) => file.endsWith('.wasm'))) {
      copyFileSync(join(folder, file), join('dist/wasm', file));
    }
  }
}

bundle();
copyTreeSitterParsers();
