import { relative } from 'node:path';
import picomatch from 'picomatch';
import { isWithin, withForwardSlashes } from '../../../core';
import type { PathMatcher } from '../config';
import { requireShortGlob } from '../globs';
import { escapeRegExp, runPatterns } from '../patterns';

export interface PathRule {
  /** Of a path from the rules' folder, with forward slashes. */
  readonly pattern: RegExp;
  readonly negated?: boolean;
  readonly foldersOnly?: boolean;
}

/** What a tool leaves out as it walks down from a folder. The last rule to match decides, and a folder takes all in it. */
export class PathRules implements PathMatcher {
  constructor(
    private readonly folder: string,
    private readonly rules: readonly PathRule[],
  ) {}

  matches(path: string): boolean {
    return this.excludes(path, false);
  }

  cover(folder: string): boolean {
    return this.excludes(folder, true);
  }

  private excludes(path: string, isFolder: boolean): boolean {
    if (this.rules.length === 0 || !isWithin(this.folder, path)) return false;
    const names = withForwardSlashes(relative(this.folder, path)).normalize().split('/').filter(Boolean);
    const steps = names.map((_, depth) => names.slice(0, depth + 1).join('/'));
    const patterns = this.rules.map(({ pattern }) => pattern);
    const matched = runPatterns(patterns, path, (pattern) => steps.map((step) => pattern.test(step)));
    return steps.some((_, depth) => {
      const isFile = !isFolder && depth === steps.length - 1;
      const last = this.rules.findLast(({ foldersOnly }, at) => matched[at]?.[depth] && !(foldersOnly && isFile));
      return last !== undefined && !last.negated;
    });
  }
}

/** A line of a `.gitignore`, with braces as `typos` allows them. None for a comment. */
export function gitignoreRule(written: string): PathRule[] {
  const line = requireShortGlob(written).trimEnd();
  const glob = line.replace(/^!/, '').replace(/\/$/, '');
  if (!glob || line.startsWith('#')) return [];
  const rooted = glob.includes('/') ? glob.replace(/^\.?\//, '') : `**/${glob}`;
  // `folder/**` leaves the folder itself in, so that a later rule can take a file back.
  const inside = rooted.replace(/\/\*\*$/, '/**/*').normalize();
  const pattern = picomatch.makeRe(inside || '*', { dot: true, nonegate: true, noextglob: true });
  return [{ pattern, negated: line.startsWith('!'), foldersOnly: line.endsWith('/') }];
}

/** An entry of codespell's `skip`. It is tried on a name and on a path, and in a path `*` passes over slashes. */
export function fnmatchRule(written: string): PathRule {
  const glob = requireShortGlob(written).normalize().replace(/\/$/, '');
  const sourceOf = (text: string, any: string): string =>
    text.replace(/\*+|\?|\[!?\]?[^\]]*\]|[^]/g, (piece) => {
      if (/^[*?]/.test(piece)) return piece === '?' ? any : `${any}*`;
      return piece.length > 2
        ? `[${piece
            .slice(1, -1)
            .replace(/[\\\]^]/g, '\\$&')
            .replace(/^!/, '^')}]`
        : escapeRegExp(piece);
    });
  // codespell's paths start with "./".
  const path = /^\*+\//.test(glob)
    ? `(?:.*/)?${sourceOf(glob.replace(/^\*+\//, ''), '.')}`
    : sourceOf(glob.replace(/^\.\//, ''), '.');
  return { pattern: new RegExp(glob.includes('/') ? `^${path}$` : `^${path}$|/${sourceOf(glob, '[^/]')}$`) };
}
