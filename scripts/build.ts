import { chmodSync, copyFileSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { buildSync } from 'esbuild';
import { thirdPartyNotices } from './notices';

const ENTRY_POINTS = {
  cli: 'server/src/cli/main.ts',
  index: 'server/src/index.ts',
  toolkit: 'server/src/toolkit.ts',
  extension: 'client/extension.ts',
};

/** Returns the files that went into the bundles. */
function bundle(): string[] {
  const { metafile } = buildSync({
    entryPoints: ENTRY_POINTS,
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
    metafile: true,
    logLevel: 'warning',
  });
  chmodSync('dist/cli.js', 0o755);
  return Object.keys(metafile.inputs);
}

/** Returns the files that were copied. */
function copyTreeSitterParsers(): string[] {
  const parsers = readdirSync('node_modules')
    .filter((name) => /^(web-tree-sitter$|tree-sitter-)/.test(name))
    .flatMap((name) => readdirSync(join('node_modules', name)).map((file) => join('node_modules', name, file)))
    .filter((path) => path.endsWith('.wasm'));
  mkdirSync('dist/wasm', { recursive: true });
  for (const path of parsers) copyFileSync(path, join('dist/wasm', basename(path)));
  return parsers;
}

writeFileSync('dist/THIRD-PARTY-NOTICES.txt', thirdPartyNotices([...bundle(), ...copyTreeSitterParsers()]));
