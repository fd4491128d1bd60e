import { isAbsolute, resolve } from 'node:path';
import picomatch from 'picomatch';
import { withForwardSlashes } from '../../../core';
import { type Glob, compileGlob } from '../globs';
import { ROOT_VARIABLE, pathFrom } from './locations';
import type { CspellGlob } from './schema';

export interface GlobPlace {
  /** Where globs count from, unless they name a root. */
  readonly folder: string;
  /** What `${cwd}` stands for. */
  readonly root: string;
}

/**
 * A glob of `ignorePaths` or of an override reads as in `.gitignore`. One of `files` is given `dot`, and reads as in a
 * shell: `*.md` stays in its folder.
 */
export function compileCspellGlob(written: CspellGlob, place: GlobPlace, dot?: boolean): Glob[] {
  const { glob = '', root = '.' } = typeof written === 'string' ? { glob: written } : written;
  const [, marks, rest] = /^((?:!(?!\())*)(.*)/s.exec(glob.replace(/(?:^|\s)#.*/s, '').trim())!;
  if (!rest) return [];
  const negated = marks.length % 2 === 1;
  let folder = pathFrom(place.folder, root, place.root);
  let pattern = rest;
  const { base, glob: tail } = picomatch.scan(rest.replace(ROOT_VARIABLE, '/'));
  if (ROOT_VARIABLE.test(rest)) {
    [folder, pattern] = [place.root, rest.replace(ROOT_VARIABLE, '')];
  } else if (/(?:^|\/)\.\.?(?:\/|$)/.test(base) || (isAbsolute(rest) && isBelow(place.root, rest))) {
    const top = resolve(folder, base, tail ? '.' : '..');
    [folder, pattern] = [
      top,
      `/${
        tail ||
        resolve(folder, base)
          .slice(top.length)
          .replace(/^[\\/]/, '')
      }`,
    ];
  }
  const floating = pattern.startsWith('**');
  if (dot === undefined || negated) {
    const anchored = dot === undefined || pattern.includes('/') ? pattern : `/${pattern}`;
    return [{ ...compileGlob(anchored), folder, negated, floating }];
  }
  const inFolder = pattern.replace(/^\/|\/$/g, '');
  const forms = picomatch.scan(inFolder).isGlob && !pattern.endsWith('/') ? [inFolder] : [inFolder, `${inFolder}/**`];
  return forms.map((form) => ({
    pattern: picomatch.makeRe(form.normalize(), { dot }),
    folder,
    negated,
    floating: false,
  }));
}

function isBelow(folder: string, glob: string): boolean {
  return glob.startsWith(`${withForwardSlashes(folder)}/`);
}
