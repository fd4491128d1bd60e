import { chmodSync, copyFileSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { buildSync, type BuildOptions } from 'esbuild';
import { thirdPartyNotices } from './notices';
import { copyRuntimes } from './onnxruntime/runtimes';

const MODULES = {
  cli: 'server/src/cli/launcher.ts',
  index: 'server/src/index.ts',
  toolkit: 'server/src/toolkit.ts',
  networks: 'server/src/host/networks/runner/main.ts',
  extension: 'client/extension.ts',
};

const SHARED = {
  outdir: 'dist',
  bundle: true,
  platform: 'node',
  target: 'node20',
  format: 'cjs',
  external: ['vscode'],
  // jsonc-parser's UMD build hides its imports from bundlers.
  mainFields: ['module', 'main'],
  // Its ES module needs `import.meta`.
  alias: { 'onnxruntime-web': './node_modules/onnxruntime-web/dist/ort.node.min.js' },
  // Hunspell's loader is handed its WebAssembly, and takes this for having no file of its own.
  define: { 'import.meta.url': '"data:"' },
  banner: { js: '"use strict";' },
  metafile: true,
  logLevel: 'warning',
} satisfies BuildOptions;

/** Returns the files that went into the bundles. */
function bundle(): string[] {
  const modules = buildSync({ ...SHARED, entryPoints: MODULES });
  // The launcher runs this one as a script: a function that takes what a module would be given, and cannot `import()`.
  const main = buildSync({
    ...SHARED,
    entryPoints: { main: 'server/src/cli/main.ts' },
    banner: { js: '(function (require, __filename, __dirname) { "use strict";' },
    footer: { js: '})' },
    supported: { 'dynamic-import': false },
    minifyWhitespace: true,
    lineLimit: 200,
  });
  for (const path of ['dist/main.js', 'dist/index.js']) escapeToAscii(path);
  chmodSync('dist/cli.js', 0o755);
  return Object.keys({ ...modules.metafile.inputs, ...main.metafile.inputs });
}

/** esbuild leaves regular expressions as written, and one wide character doubles the memory that V8 keeps a source in. */
function escapeToAscii(path: string): void {
  const escaped = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  writeFileSync(path, readFileSync(path, 'utf8').replace(/[\u0080-\uffff]/g, escaped));
}

/** Returns the files that were copied. */
function copyWebAssembly(): string[] {
  const parsers = readdirSync('node_modules')
    .filter((name) => /^(web-tree-sitter$|tree-sitter-)/.test(name))
    .flatMap((name) => readdirSync(join('node_modules', name)).map((file) => join('node_modules', name, file)))
    .filter((path) => path.endsWith('.wasm'));
  mkdirSync('dist/wasm', { recursive: true });
  const modules = [...parsers, 'node_modules/hunspell-wasm/wasm/hunspell.wasm'];
  for (const path of modules) copyFileSync(path, join('dist/wasm', basename(path)));
  return modules;
}

// A checkout may hold this from the build of 0.1.0, and all of dist/ is packed.
rmSync('dist/main.bytecode', { force: true });
const shipped = [...bundle(), ...copyWebAssembly(), ...copyRuntimes()];
writeFileSync('dist/THIRD-PARTY-NOTICES.txt', thirdPartyNotices(shipped));
