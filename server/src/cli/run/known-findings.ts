import { relative, resolve } from 'node:path';
import type { Baseline, BaselineEntry, Finding } from '../../checker';
import { readBaseline } from '../../host';
import { warn } from '../terminal';
import type { Checked } from './outcome';
import type { CheckSession } from './session';

/** Takes out of a run's results what its baselines hold. */
export class KnownFindings {
  private readonly baselines = new Map<string, Baseline>();
  private readonly moves = new Map<BaselineEntry, string>();

  constructor(private readonly session: CheckSession) {}

  /** Throws before any work is done if a baseline that these files need cannot be read. */
  prepare(paths: readonly string[]): void {
    const { baseline, recording } = this.session.options;
    if (recording) return;
    if (baseline) this.read(resolve(baseline));
    for (const path of paths) this.baselineFor(path);
  }

  /** A file's findings, less the known ones. */
  newIn({ target, text, findings, untouched = [] }: Checked): readonly Finding[] {
    // Of two that are alike, the one that a change did not touch is the old one.
    const known = this.baselineFor(target.path)?.known(target.path, text, [...untouched, ...findings], this.moves);
    return known ? findings.filter((finding) => !known.has(finding)) : findings;
  }

  private baselineFor(path: string): Baseline | undefined {
    const { options, settings } = this.session;
    if (options.recording) return undefined;
    const file = options.baseline ?? settings.baselineFor(path);
    return file ? this.read(resolve(file)) : undefined;
  }

  private read(file: string): Baseline {
    if (!this.baselines.has(file)) this.baselines.set(file, readBaseline(file, relative('.', file), warn));
    return this.baselines.get(file)!;
  }
}
