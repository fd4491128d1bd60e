import type { ModuleHost } from '../module-system';

const EXTENSIONS = ['.ts', '.tsx', '.d.ts', '.js', '.jsx', '.mts', '.d.mts', '.mjs', '.cts', '.d.cts', '.cjs'];
const SCRIPTS_FIRST = EXTENSIONS.toSorted((a, b) => +a.includes('t') - +b.includes('t'));
export const SCRIPT_EXTENSION = /(\.d)?\.([cm]?)[jt]sx?$/;
export const TYPED_EXTENSION = /\.[cm]?tsx?$/;

/** The file that a path in an import stands for. TypeScript writes `./a.js` for `./a.ts`. */
export function sourceFile(target: string, prefersTypes: boolean, host: ModuleHost): string | undefined {
  const extensions = prefersTypes ? EXTENSIONS : SCRIPTS_FIRST;
  const written = SCRIPT_EXTENSION.exec(target);
  const sameFlavour = written ? extensions.filter((each) => SCRIPT_EXTENSION.exec(each)![2] === written[2]) : [];
  return [
    ...sameFlavour.map((extension) => target.replace(SCRIPT_EXTENSION, extension)),
    ...extensions.map((extension) => target + extension),
    ...extensions.map((extension) => `${target}/index${extension}`),
  ].find(host.has);
}

/** What the `*` of a pattern such as `@/*` stands for in a specifier, if that matches. */
export function wildcardIn(pattern: string, specifier: string): string | undefined {
  const [before, after] = pattern.split('*') as [string, string?];
  if (after === undefined) return pattern === specifier ? '' : undefined;
  const fits = specifier.startsWith(before) && specifier.slice(before.length).endsWith(after);
  return fits ? specifier.slice(before.length, specifier.length - after.length) : undefined;
}
