import { relative } from 'node:path';
import picomatch from 'picomatch';
import { withForwardSlashes } from '../../core';
import { runPatterns } from './patterns';

export interface Glob {
  readonly pattern: RegExp;
  /** It starts with `!`, and takes back what the globs before it matched. */
  readonly negated: boolean;
  /** It matches at any depth, even outside its folder. */
  readonly floating: boolean;
  /** Where it counts from, if not from the folder of its list. */
  readonly folder?: string;
}

/** Longer ones take too long to compile. */
const MAX_GLOB_LENGTH = 1000;

export function requireShortGlob(written: string): string {
  if (written.length > MAX_GLOB_LENGTH) throw new Error(`A glob may have at most ${MAX_GLOB_LENGTH} characters.`);
  return written;
}

/** As in `.gitignore`, a glob with no inner slash matches at any depth, and one that matches a folder takes in its files. */
export function compileGlob(written: string): Glob {
  const negated = /^!(?!\()/.test(requireShortGlob(written));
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

  static joined(lists: readonly Globs[]): Globs {
    return new Globs(
      '',
      lists.flatMap(({ folder, globs }) => globs.map((glob) => ({ folder, ...glob }))),
    );
  }

  /** So that one with `!` wins wherever it stands. */
  negationsLast(): Globs {
    return new Globs(
      this.folder,
      this.globs.toSorted((a, b) => Number(a.negated) - Number(b.negated)),
    );
  }

  matches(path: string): boolean {
    const ways = new Map<string, string>();
    const names = new Map<RegExp, string>();
    const globs = this.globs.filter(({ pattern, floating, folder = this.folder }) => {
      if (!ways.has(folder)) ways.set(folder, withForwardSlashes(relative(folder, path)).normalize());
      names.set(pattern, ways.get(folder)!.replace(/^(\.\.\/)+/, ''));
      return floating || names.get(pattern) === ways.get(folder);
    });
    const patterns = globs.map(({ pattern }) => pattern);
    const last = runPatterns(patterns, path, (pattern) => pattern.test(names.get(pattern)!)).lastIndexOf(true);
    return last >= 0 && !globs[last].negated;
  }

  /** Whether they are sure to match everything in a folder. */
  cover(folder: string): boolean {
    return !this.globs.some(({ negated }) => negated) && this.matches(folder);
  }
}
