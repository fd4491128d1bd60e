import { relative } from 'node:path';
import picomatch from 'picomatch';
import { withForwardSlashes } from '../../core/paths';
import { runPatterns } from './patterns';

export interface Glob {
  readonly pattern: RegExp;
  /** It starts with `!`, and takes back what the globs before it matched. */
  readonly negated: boolean;
  /** It matches at any depth, even outside its folder. */
  readonly floating: boolean;
}

/** Longer ones take too long to compile. */
const MAX_GLOB_LENGTH = 1000;

/** As in `.gitignore`, a glob with no inner slash matches at any depth, and one that matches a folder takes in its files. */
export function compileGlob(written: string): Glob {
  if (written.length > MAX_GLOB_LENGTH) throw new Error(`A glob may have at most ${MAX_GLOB_LENGTH} characters.`);
  const negated = /^!(?!\()/.test(written);
  const glob = written.slice(negated ? 1 : 0).replace(/\/$/, '');
  const floating = !glob.includes('/') || glob.startsWith('**/');
  const rooted = glob.includes('/') ? glob.replace(/^\.?\//, '') : `**/${glob}`;
  const sources = [rooted, `${rooted}/**`].map((each) => picomatch.makeRe(each.normalize(), { dot: true }).source);
  return { pattern: new RegExp(sources.join('|')), negated, floating };
}

/** A list of globs, relative to a folder. The last one that matches decides. */
export class Globs {
  constructor(
    private readonly folder: string,
    private readonly globs: readonly Glob[],
  ) {}

  matches(path: string): boolean {
    const fromFolder = withForwardSlashes(relative(this.folder, path)).normalize();
    const name = fromFolder.replace(/^(\.\.\/)+/, '');
    const globs = this.globs.filter(({ floating }) => floating || name === fromFolder);
    const patterns = globs.map(({ pattern }) => pattern);
    const last = runPatterns(patterns, name, (pattern) => pattern.test(name)).lastIndexOf(true);
    return last >= 0 && !globs[last].negated;
  }

  /** Whether they are sure to match everything in a folder. */
  cover(folder: string): boolean {
    return !this.globs.some(({ negated }) => negated) && this.matches(folder);
  }
}
