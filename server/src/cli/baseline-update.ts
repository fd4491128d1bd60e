import { existsSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { Baseline, type BaselineEntry, formatBaseline, type Finding, EMEND_FILE } from '../checker';
import { lineBreakOf, isWithin } from '../core';
import { readBaseline, nodeFileSystem } from '../host';
import { hasFailed } from './exit-code';
import type { Checked } from './run/outcome';
import type { CheckSession } from './run/session';
import { counted } from './terminal';

interface Draft {
  /** The entries that the run is able to find again. */
  readonly old: Baseline;
  /** The others: those of the reader, in a quick run. */
  readonly kept: readonly BaselineEntry[];
  readonly entries: BaselineEntry[];
  /** The files whose entries are replaced, as the baseline names them. */
  readonly checked: Set<string>;
  readonly moves: Map<BaselineEntry, string>;
  /** How many of `entries` it did not know. */
  added: number;
}

/** Writes a run's findings to their baselines. The entries of files that lie outside the run stay. */
export class BaselineUpdate {
  /** How many findings it has taken out of the report. */
  recorded = 0;
  private readonly drafts = new Map<string, Draft>();

  /** `paths` are those of the command line. `baselineOf` names the baseline that takes a file's findings. */
  constructor(
    private readonly session: CheckSession,
    private readonly paths: readonly string[],
    private readonly baselineOf: (path: string) => string | undefined,
  ) {
    // Even a folder that has no files left has its baseline brought up to date.
    for (const path of paths) this.draftFor(resolve(path, EMEND_FILE));
  }

  /** Gives the file with the findings that no baseline takes. */
  record(file: Checked): Checked {
    const { target, text, findings, quickFindings = findings } = file;
    const draft = this.draftFor(target.path);
    if (!draft) return file;
    draft.checked.add(draft.old.nameOf(target.path));
    // The reader silences findings as well as making them, so neither list holds the other.
    const readersOwn = new Set(without(findings, quickFindings));
    const all = [...findings, ...without(quickFindings, findings)];
    draft.added += all.length - draft.old.known(target.path, text, all, draft.moves).size;
    for (const finding of all) {
      const entry = draft.old.entryFor(target.path, text, finding);
      draft.entries.push(readersOwn.has(finding) ? { ...entry, reader: true } : entry);
    }
    this.recorded += findings.length;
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

  private async write({ old, kept, entries, checked, moves, added }: Draft): Promise<string> {
    const isInRun = (entry: BaselineEntry): boolean =>
      checked.has(entry.path) || this.paths.some((path) => isWithin(path, old.fileOf(entry)));
    const all = [...old.entries.filter((entry) => !isInRun(entry) && !moves.has(entry)), ...kept, ...entries];
    await nodeFileSystem.update(old.path, (text = '') => formatBaseline(all).replaceAll('\n', lineBreakOf(text)));
    const removed = old.entries.length + kept.length + added - all.length;
    return `${relative('.', old.path)} holds ${counted(all.length, 'finding')}: ${added} added, ${removed} removed`;
  }

  private draftFor(path: string): Draft | undefined {
    const named = this.baselineOf(path);
    if (named === undefined) return undefined;
    const file = resolve(named);
    if (!this.drafts.has(file)) {
      // Reading it first keeps a slip in its name from costing the user another file.
      const stored = existsSync(file) ? readBaseline(file, relative('.', file), () => {}).entries : [];
      const isKept = ({ reader }: BaselineEntry): boolean => Boolean(reader && this.session.options.quick);
      const findable = stored.filter((entry) => !isKept(entry));
      const old = new Baseline(file, findable, nodeFileSystem);
      this.drafts.set(file, {
        old,
        kept: stored.filter(isKept),
        entries: [],
        checked: new Set(),
        moves: new Map(),
        added: 0,
      });
    }
    return this.drafts.get(file);
  }
}

function without(findings: readonly Finding[], others: readonly Finding[]): Finding[] {
  const placeOf = ({ start, end }: Finding): string => `${start} ${end}`;
  const taken = new Set(others.map(placeOf));
  return findings.filter((finding) => !taken.has(placeOf(finding)));
}
