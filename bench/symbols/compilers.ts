/** What each language's own compiler suggests first for a misspelt name. */
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { packageRoot } from '../../server/src/host/assets';
import type { Seed } from './seeds';

const COMMANDS = {
  mypy: (path) => ['mypy', '--ignore-missing-imports', '--check-untyped-defs', path],
  go: (path) => ['go', 'vet', dirname(path)],
  cargo: () => ['cargo', 'check', '--offline', '--all-features'],
  javac: (path, root) => ['javac', '-d', join(tmpdir(), 'classes'), '-sourcepath', join(root, 'src/main/java'), path],
  gcc: (path) => ['gcc', '-fsyntax-only', path],
};

const SUGGESTION =
  /(?:[Dd]id you mean(?: to write)?|maybe|but does have(?: field| method)?|similar name exists: ) ?["'`‘]?(?:this\.)?([\w$]+)|`(\w+)` with a similar name|similar name.*\n.*\n.*\n\d* *[+|] (.*)/;

/** The words of the first suggestion, which rustc gives as a whole line. */
function firstSuggestion(output: string): string[] | undefined {
  return SUGGESTION.exec(output)
    ?.slice(1)
    .find(Boolean)
    .match(/[\w$]+/g);
}

/** All but `tsc` read the file from disk, so it is changed while they run: give them a copy of the project. */
export function compilerSuggestions(compiler: string, root: string) {
  if (compiler === 'tsc') return typeScriptSuggestions();
  return (path: string, text: string, seed: Seed): string[] | undefined => {
    const saved = readFileSync(path);
    const [command, ...options] = COMMANDS[compiler](path, root);
    writeFileSync(path, text);
    const { stdout, stderr, error } = spawnSync(command, options, { cwd: root, encoding: 'utf8' });
    writeFileSync(path, saved);
    if (error) throw error;
    const output = stdout + stderr;
    return firstSuggestion(output.slice(output.indexOf(seed.typo)));
  };
}

function typeScriptSuggestions() {
  const options = {
    types: ['node'],
    typeRoots: [join(packageRoot(), 'node_modules/@types')],
    allowJs: true,
    checkJs: true,
    jsx: ts.JsxEmit.Preserve,
    target: ts.ScriptTarget.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    noEmit: true,
  };
  const host = ts.createCompilerHost(options);
  const parsed = new Map();
  return (path: string, text: string, seed: Seed): string[] | undefined => {
    const getSourceFile = (name, version) => {
      if (name === path) return ts.createSourceFile(name, text, version);
      if (!parsed.has(name)) parsed.set(name, host.getSourceFile(name, version));
      return parsed.get(name);
    };
    const compiled = ts.createProgram([path], options, { ...host, getSourceFile });
    const diagnostic = compiled
      .getSemanticDiagnostics(compiled.getSourceFile(path))
      .find(({ start }) => start === seed.start);
    return firstSuggestion(ts.flattenDiagnosticMessageText(diagnostic?.messageText, ' '));
  };
}
