import { filesUnder, readText } from '../files';
import type { SourceName } from '../source-list';
import { spread } from '../spread';
import type { BuildContext } from '../step';

/** The lines of each file or fenced block of one project. */
export type Project = string[][];

interface CodeSources {
  readonly files: RegExp;
  readonly from: readonly SourceName[];
  /** The tags of fenced blocks in the manuals. */
  readonly tags?: RegExp;
}

const [GO, RUST, REACT_NATIVE] = ['golang-1.19-src', 'rust-src', 'react-native'] as const;
const MANUALS: readonly SourceName[] = ['bun-types', 'next', 'fastify', RUST];

/** `unknown` is other languages, which would otherwise be forced on the nearest of these. */
const LANGUAGES: Record<string, CodeSources> = {
  python: { files: /\.py$/, from: ['libpython3.11-stdlib', 'python3-botocore', 'python-sklearn-doc', RUST] },
  javascript: {
    files: /(?<!\.min|\/dist\/.*)\.[cm]?js$/,
    from: ['webpack', 'fastify', 'cordova-android', 'lmdb', 'svelte', 'axios', RUST],
    tags: /^(js|jsx|javascript)$/,
  },
  typescript: {
    files: /\/src\/.*(?<!\.d)\.tsx?$/,
    from: ['rxjs', 'effect', 'mobx', '@blueprintjs/core', 'ra-core', RUST],
  },
  c: { files: /\.c$|\/stb_.*\.h$/, from: ['lmdb', 'libcurl4-doc', 'libstb-dev', 'zlib1g-dev', GO, RUST] },
  cpp: { files: /\.(cc|cpp|hpp)$/, from: ['re2', REACT_NATIVE, 'libboost1.74-dev', 'libboost1.74-doc', RUST] },
  rust: { files: /(?<!\/test\/.*)\.rs$/, from: [RUST, 'librust-hyper-dev', 'librust-serde-json-dev'], tags: /^rust/ },
  go: { files: /\/[^z/][^/]*\.go$/, from: [GO, 'golang-github-gin-gonic-gin-dev', 'golang-google-grpc-dev'] },
  java: {
    files: /\.java$/,
    from: [REACT_NATIVE, 'cordova-android', '@capacitor/android', 'tomcat10-examples', 'derby-doc'],
  },
  json: { files: /\.json$/, from: ['python3-botocore', 'webpack', 'effect', RUST, GO], tags: /^json$/ },
  yaml: { files: /\.ya?ml$/, from: [RUST, 'fastify', 're2'], tags: /^ya?ml$/ },
  toml: { files: /\.toml$/, from: [RUST], tags: /^toml$/ },
  shellscript: { files: /\.(ba)?sh$/, from: [RUST, GO, REACT_NATIVE], tags: /^(sh|bash|shell)$/ },
  html: { files: /\.html$/, from: [GO, 'sqlite3-doc', 'apache2-doc', 'twisted-doc'], tags: /^html$/ },
  css: { files: /\.css$/, from: [RUST, 'python3.11-doc', 'apache2-doc', '@blueprintjs/core'], tags: /^css$/ },
  unknown: {
    files: /\.(rb|podspec|pl|kt|kts|gradle|m|s|cmake|mk|bat|ps1|erl|bazel|diff|ll|stderr)$|\/(Makefile|Dockerfile)$/,
    from: [REACT_NATIVE, GO, RUST, 're2', 'erlang-doc'],
    tags: /^(txt|text|console|diff|sql|ini|dockerfile|graphql)$/,
  },
};

const MAX_FILES_PER_PROJECT = 600;
const MAX_LINES_PER_FILE = 400;
/** Longer lines are generated or minified. */
const MAX_LINE_LENGTH = 200;

export function codeSamples(context: BuildContext): Map<string, Project[]> {
  const listings = new Map<SourceName, string[]>();
  const filesOf = (name: SourceName, pattern: RegExp): string[] => {
    if (!listings.has(name)) listings.set(name, filesUnder(context.source(name), /./));
    return listings.get(name)!.filter((path) => pattern.test(path));
  };
  const fences = MANUALS.flatMap((name) => filesOf(name, /\.mdx?$/)).flatMap((path) => [
    ...readText(path).matchAll(/^```(\w+).*\n([^]*?)^```/gm),
  ]);
  return new Map(
    Object.entries(LANGUAGES).map(([language, { files, from, tags }]) => {
      const projects = from.map((name) => spread(filesOf(name, files), MAX_FILES_PER_PROJECT).map(readText));
      projects.push(fences.filter(([, tag]) => tags?.test(tag)).map(([, , code]) => code));
      return [language, projects.map((texts) => texts.map(linesOf).filter(isFilled)).filter(isFilled)];
    }),
  );
}

function linesOf(text: string): string[] {
  const lines = text.split('\n', MAX_LINES_PER_FILE);
  return lines.filter((line) => line.trim() !== '' && line.length <= MAX_LINE_LENGTH);
}

function isFilled(items: readonly unknown[]): boolean {
  return items.length > 0;
}
