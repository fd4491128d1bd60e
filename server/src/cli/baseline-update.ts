import { existsSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { Baseline } from '../checker/adoption/baseline';
import { type BaselineEntry, formatBaseline } from '../checker/adoption/baseline-format';
import { EMEND_FILE } from '../checker/settings/emend-config';
import { lineBreakOf } from '../core/lines';
import { isWithin } from '../core/paths';
import { readBaseline } from '../host/baseline-file';
import { nodeFileSystem } from '../host/file-system';
import { hasFailed } from './exit-code';
import type { Checked } from './run/outcome';
import type { Session } from './run/session';
import { counted } from './terminal';

interface Draft {
  readonly old: Baseline;
  readonly entries: BaselineEntry[];
  /** The files whose entries are replaced, as the baseline names them. */
  readonly checked: Set<string>;
  readonly moves: Map<BaselineEntry, string>;
  /** How many of `entries` it did not know. */
  added: number;
}

/** Writes a run's findings to their baselines. The entries of files that lie outside the run stay. */
export class BaselineUpdate {
  private readonly drafts = new Map<string, Draft>();

  /** `paths` are those of the command line. `baselineOf` names the baseline that takes a file's findings. */
  constructor(
    private readonly session: Session,
    private readonly paths: readonly string[],
    private readonly baselineOf: (path: string) => string | undefined,
  ) {
    // Even a folder that has no files left has its baseline brought up to date.
    for (const path of paths) this.draftFor(resolve(path, EMEND_FILE));
  }

  get recorded(): number {
    return [...this.drafts.values()].reduce((sum, { entries }) => sum + entries.length, 0);
  }

  /** Gives the file with the findings that no baseline takes. */
  record(file: Checked): Checked {
    const { target, text, findings } = file;
    const draft = this.draftFor(target.path);
    if (!draft) return file;
    draft.checked.add(draft.old.nameOf(target.path));
    draft.added += findings.length - draft.old.known(target.path, text, findings, draft.moves).size;
    for (const finding of findings) draft.entries.push(draft.old.entryFor(target.path, text, finding));
    return { ...file, findings: [] };
  }

  /** Gives a line for the user about each baseline. */
  async save(): Promise<string[]> {
    if (this.drafts.size === 0) {
      throw new Error(`--update-baseline needs --baseline FILE, or "baseline" in ${EMEND_FILE}`);
    }
    if (this.session.networks.hasFailed) {
      throw new Error(
        "the baseline was not written, as it would lack the reader's findings; --quick does without them",
      );
    }
    if (hasFailed()) throw new Error('the baseline was not written, as not everything could be checked');
    return Promise.all([...this.drafts.values()].map((draft) => this.write(draft)));
  }

  private async write({ old, entries, checked, moves, added }: Draft): Promise<string> {
    const isInRun = (entry: BaselineEntry): boolean =>
      checked.has(entry.path) || this.paths.some((path) => isWithin(path, old.fileOf(entry)));
    const all = [...old.entries.filter((entry) => !isInRun(entry) && !moves.has(entry)), ...entries];
    await nodeFileSystem.update(old.path, (text = '') => formatBaseline(all).replaceAll('\n', lineBreakOf(text)));
    const removed = old.entries.length + added - all.length;
    return `${relative('.', old.path)} holds ${counted(all.length, 'finding')}: ${added} added, ${removed} removed`;
  }

  private draftFor(path: string): Draft | undefined {
    const named = this.baselineOf(path);
    if (named === undefined) return undefined;
    const file = resolve(named);
    if (!this.drafts.has(file)) {
      // Reading it first keeps a slip in its name from costing the user another file.
      const old = existsSync(file)
        ? readBaseline(file, relative('.', file), () => {})
        : new Baseline(file, [], nodeFileSystem);
      this.drafts.set(file, { old, entries: [], checked: new Set(), moves: new Map(), added: 0 });
    }
    return this.drafts.get(file);
  }
}
