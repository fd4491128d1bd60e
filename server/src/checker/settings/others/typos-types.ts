import { wordSet } from '../../../core';

/** The endings and names of typos' types of file, for those that Emend checks. Any other is taken for an ending. */
const TYPES: Readonly<Record<string, string>> = {
  asciidoc: '.adoc .asc .asciidoc',
  cmake: '.cmake CMakeLists.txt',
  cpp: '.C .H .cc .cpp .cxx .hh .hpp .hxx .inl',
  c: '.c .h',
  csharp: '.cs',
  docker: 'Dockerfile',
  elixir: '.ex .exs',
  graphql: '.graphql .graphqls',
  html: '.htm .html',
  js: '.cjs .js .jsx .mjs .vue',
  jupyter: '.ipynb',
  kotlin: '.kt .kts',
  make: '.mak .mk Makefile makefile GNUmakefile',
  md: '.markdown .md .mdown .mdx .mkd',
  perl: '.pl .pm .t',
  protobuf: '.proto',
  ps: '.ps1 .psd1 .psm1',
  py: '.py .pyi pyproject.toml',
  r: '.R .Rmd',
  readme: 'README',
  ruby: '.gemspec .rake .rb Gemfile Rakefile',
  rust: '.rs Cargo.toml',
  sass: '.sass .scss',
  scala: '.sbt .scala',
  sh: '.bash .ksh .sh',
  tex: '.cls .ltx .sty .tex',
  tf: '.tf .tfvars',
  ts: '.cts .mts .ts .tsx',
  typst: '.typ',
  yaml: '.yaml .yml',
};

/** Where `typos` leaves a file that has no type of the project's own. */
export function builtInTypeOf(fileName: string): string {
  const ending = /\.[^.]*$/.exec(fileName)?.[0] ?? '';
  const holding = (key: string): string | undefined => Object.keys(TYPES).find((type) => wordSet(TYPES[type]).has(key));
  return holding(fileName) ?? holding(ending) ?? ending.slice(1);
}
