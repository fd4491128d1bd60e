import type { Baseline, Finding, SettingsResolver } from '../checker';
import { messageOf } from '../core';
import { readBaseline, nodeFileSystem } from '../host';

/** The baselines that settings name. Each is read again, and its faults are told again, only when it changes. */
export class Baselines {
  private readonly read = new Map<string, { readonly stamp: string | undefined; readonly baseline?: Baseline }>();

  constructor(
    private readonly resolver: SettingsResolver,
    private readonly warn: (message: string) => void,
  ) {}

  withKnownAsHints(path: string | undefined, text: string, findings: readonly Finding[]): readonly Finding[] {
    if (path === undefined || findings.length === 0) return findings;
    const known = this.baselineFor(path)?.known(path, text, findings);
    return known ? findings.map((each) => (known.has(each) ? { ...each, severity: 'hint' } : each)) : findings;
  }

  private baselineFor(path: string): Baseline | undefined {
    const file = this.resolver.baselineFor(path);
    if (file === undefined) return undefined;
    const stamp = nodeFileSystem.stamp(file);
    if (!this.read.has(file) || this.read.get(file)!.stamp !== stamp) {
      this.read.set(file, { stamp, baseline: this.attempt(file) });
    }
    return this.read.get(file)!.baseline;
  }

  private attempt(file: string): Baseline | undefined {
    try {
      return readBaseline(file, file, this.warn);
    } catch (error) {
      this.warn(`Emend ${messageOf(error)}`);
      return undefined;
    }
  }
}
