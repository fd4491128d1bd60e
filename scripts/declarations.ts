/** Writes dist/types: the declarations that the library's entry points reach, and no others. */
import { rmSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import ts from 'typescript';

const SOURCE = 'server/src';
const OUTPUT = 'dist/types';
const ENTRY_POINTS = ['index.ts', 'toolkit.ts'].map((name) => join(SOURCE, name));
const LAYER_FACE = /^\w+[\\/]index\.ts$/;
const NAMED_IMPORT = /\{([^{}]*)\} from ['"](.*?)['"]|import\(['"](.*?)['"]\)\.(\w+)/g;

const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
const program = ts.createProgram(ENTRY_POINTS, {
  ...ts.convertCompilerOptionsFromJson(config.compilerOptions, '.').options,
  noEmit: false,
  noCheck: true,
  declaration: true,
  emitDeclarationOnly: true,
  rootDir: SOURCE,
  outDir: OUTPUT,
});

const layerFaces = new Map<string, Set<string>>();

function emitted(path: string): { file: string; text: string } {
  let result = { file: '', text: '' };
  program.emit(program.getSourceFile(path), (file, text) => (result = { file, text }));
  return result;
}

function moduleAt(from: string, name: string): string {
  // Packages are bundled, so their types would be missing for whoever installs Emend.
  if (!name.startsWith('.')) throw new Error(`The library's types reach ${from}, which exposes the package ${name}`);
  const module = join(dirname(from), name);
  return program.getSourceFile(`${module}.ts`) ? `${module}.ts` : join(module, 'index.ts');
}

/** Writes one module's declarations, and returns the modules that they draw on. */
function declare(path: string): string[] {
  const { file, text } = emitted(path);
  ts.sys.writeFile(file, text);
  return ts.preProcessFile(text).importedFiles.flatMap(({ fileName }) => {
    const module = moduleAt(path, fileName);
    const names = namesTaken(text, fileName);
    return LAYER_FACE.test(relative(SOURCE, module)) && names.length > 0 ? throughFace(module, names) : module;
  });
}

function namesTaken(text: string, specifier: string): string[] {
  return [...text.matchAll(NAMED_IMPORT)].flatMap(([, list, from, inlineFrom, name]) => {
    if ((from ?? inlineFrom) !== specifier) return [];
    return name ?? list.split(',').flatMap((item) => /^\s*(?:type )?(\w+)/.exec(item)?.[1] ?? []);
  });
}

/** A layer's face exports much that is not public, so it is written with only the names that are taken from it. */
function throughFace(face: string, names: readonly string[]): string[] {
  const { file, text } = emitted(face);
  const lines = layerFaces.get(file) ?? new Set();
  layerFaces.set(file, lines);
  return ts.preProcessFile(text).importedFiles.flatMap(({ fileName }) => {
    const taken = namesTaken(text, fileName).filter((name) => names.includes(name));
    for (const name of taken) lines.add(`export { ${name} } from '${fileName}';\n`);
    return taken.length > 0 ? moduleAt(face, fileName) : [];
  });
}

rmSync(OUTPUT, { recursive: true, force: true });
const reached = new Set(ENTRY_POINTS);
for (const path of reached) for (const imported of declare(path)) reached.add(imported);
for (const [file, lines] of layerFaces) ts.sys.writeFile(file, [...lines].join(''));
