/** Writes dist/types: the declarations that the library's entry points reach, and no others. */
import { rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';

const SOURCE = 'server/src';
const OUTPUT = 'dist/types';
const ENTRY_POINTS = ['index.ts', 'toolkit.ts'].map((name) => join(SOURCE, name));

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

/** Writes one module's declarations, and returns the modules that they import. */
function declare(path: string): string[] {
  let imports: string[] = [];
  program.emit(program.getSourceFile(path), (file, text) => {
    ts.sys.writeFile(file, text);
    imports = ts.preProcessFile(text).importedFiles.map(({ fileName }) => fileName);
  });
  return imports.map((name) => {
    // Packages are bundled, so their types would be missing for whoever installs Emend.
    if (!name.startsWith('.')) throw new Error(`The library's types reach ${path}, which exposes the package ${name}`);
    const module = join(dirname(path), name);
    return program.getSourceFile(`${module}.ts`) ? `${module}.ts` : join(module, 'index.ts');
  });
}

rmSync(OUTPUT, { recursive: true, force: true });
const reached = new Set(ENTRY_POINTS);
for (const path of reached) for (const imported of declare(path)) reached.add(imported);
