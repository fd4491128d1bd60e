import { execFileSync } from 'node:child_process';

/** One commit's change to one document. */
export interface Revision {
  readonly path: string;
  /** The commit's first line. */
  readonly subject: string;
  readonly before: string;
  readonly after: string;
}

const DOCUMENT = /\.(?:mdx?|rst)$/;
/** Files are read this many at a time, so that a long history need not fit in memory. */
const BATCH = 200;

/** The documents of a Git repository up to one commit, whatever is checked out. */
export class Clone {
  constructor(
    private readonly folder: string,
    private readonly commit: string,
  ) {
    if (this.git(['cat-file', '--batch-check'], commit).toString().split(' ')[1] !== 'commit') {
      throw new Error(`${folder} lacks the commit ${commit}: clone it with its whole history`);
    }
  }

  *documents(): Generator<{ readonly path: string; readonly text: string }> {
    const listing = this.git(['ls-tree', '-r', '-z', this.commit]).toString();
    const files = [...listing.matchAll(/100\d+ blob (\w+)\t([^\0]+)/g)].filter(([, , path]) => DOCUMENT.test(path));
    const texts = this.texts(files.map(([, blob]) => blob));
    for (const [, , path] of files) yield { path, text: texts.next().value! };
  }

  /** Newest first. */
  *revisions(): Generator<Revision> {
    const options = ['--raw', '-z', '--no-abbrev', '--no-merges', '--no-renames', '--diff-filter=M', '--format=%x01%s'];
    const commits = this.git(['log', ...options, this.commit])
      .toString()
      .split('\x01');
    const changes = commits.flatMap((commit) =>
      [...commit.matchAll(/:100\d+ 100\d+ (\w+) (\w+) M\0([^\0]+)/g)]
        .filter(([, , , path]) => DOCUMENT.test(path))
        .map(([, before, after, path]) => ({ path, subject: commit.split('\0', 1)[0], blobs: [before, after] })),
    );
    const texts = this.texts(changes.flatMap(({ blobs }) => blobs));
    for (const { path, subject } of changes) {
      yield { path, subject, before: texts.next().value!, after: texts.next().value! };
    }
  }

  private *texts(blobs: readonly string[]): Generator<string, undefined> {
    for (let first = 0; first < blobs.length; first += BATCH) {
      const output = this.git(['cat-file', '--batch'], blobs.slice(first, first + BATCH).join('\n'));
      for (let at = 0; at < output.length;) {
        const start = output.indexOf('\n', at) + 1;
        const [blob, type, size] = output.toString('utf8', at, start - 1).split(' ');
        if (type !== 'blob') {
          throw new Error(`${this.folder} lacks the object ${blob}: clone it with its whole history`);
        }
        yield output.toString('utf8', start, start + Number(size));
        at = start + Number(size) + 1;
      }
    }
  }

  private git(args: readonly string[], input?: string): Buffer {
    return execFileSync('git', ['-C', this.folder, ...args], { input, maxBuffer: Infinity, stdio: 'pipe' });
  }
}
