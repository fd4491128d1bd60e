/**
 * Tells old findings from new ones: by a baseline, or by what a change wrote.
 * It must not know Git or read a file: it is handed the texts.
 */
import { dirname, relative, resolve } from 'node:path';
import { append, withForwardSlashes } from '../../core';
import type { FileSystem } from '../file-system';
import type { Finding } from '../finding';
import type { BaselineEntry } from './baseline-format';
import { holdsWording, keyOf, recognize, wordingOf } from './fingerprint';

/** The findings that a project knows of, and has put off. Paths that are passed in are absolute. */
export class Baseline {
  private readonly byFile = new Map<string, BaselineEntry[]>();
  private readonly byWording = new Map<string, BaselineEntry[]>();
  private readonly departures = new Map<BaselineEntry, { readonly stamp: string; readonly hasLeft: boolean }>();

  constructor(
    readonly path: string,
    readonly entries: readonly BaselineEntry[],
    private readonly files: Pick<FileSystem, 'stamp' | 'text'>,
  ) {
    for (const entry of entries) {
      append(this.byFile, entry.path, entry);
      append(this.byWording, keyOf(entry), entry);
    }
  }

  /**
   * Those of a file's findings that are known, here or in a file that has since lost those words. Of two alike, the
   * earlier in `findings` is. `moves` notes where such entries went, so that each serves one file only.
   */
  known(
    path: string,
    text: string,
    findings: readonly Finding[],
    moves = new Map<BaselineEntry, string>(),
  ): Set<Finding> {
    const name = this.nameOf(path);
    const pairs = recognize(text, findings, this.byFile.get(name) ?? []);
    const rest = findings.filter((finding) => !pairs.has(finding));
    const isFree = (entry: BaselineEntry): boolean =>
      entry.path !== name && (moves.get(entry) ?? name) === name && this.hasLeft(entry);
    // One wording that is exactly the same shows where text came from. Its other findings may have been edited since.
    const keys = rest.map((finding) => keyOf(wordingOf(text, finding)));
    const offered = [...this.originsOf(keys, isFree)].flatMap((origin) => this.byFile.get(origin)!);
    const moved = recognize(text, offered.length > 0 ? rest : [], offered.filter(isFree));
    for (const entry of moved.values()) moves.set(entry, name);
    return new Set([...pairs.keys(), ...moved.keys()]);
  }

  entryFor(path: string, text: string, finding: Finding): BaselineEntry {
    return { path: this.nameOf(path), rule: finding.rule, ...wordingOf(text, finding) };
  }

  nameOf(path: string): string {
    return withForwardSlashes(relative(dirname(this.path), path)).normalize();
  }

  fileOf(entry: BaselineEntry): string {
    return resolve(dirname(this.path), entry.path);
  }

  /**
   * A few files whose free entries account for these wordings. The rarest wording speaks first: one from a shared
   * header would bring in every file of a renamed folder, for each of its files.
   */
  private originsOf(keys: readonly string[], isFree: (entry: BaselineEntry) => boolean): Set<string> {
    const needs = new Map<string, number>();
    for (const key of keys) needs.set(key, (needs.get(key) ?? 0) + 1);
    const entriesOf = (key: string): BaselineEntry[] => this.byWording.get(key) ?? [];
    const origins = new Set<string>();
    for (const [key, count] of [...needs].sort(([a], [b]) => entriesOf(a).length - entriesOf(b).length)) {
      const entries = entriesOf(key).toSorted((a, b) => Number(origins.has(b.path)) - Number(origins.has(a.path)));
      let missing = count;
      for (const entry of entries) {
        if (!isFree(entry)) continue;
        origins.add(entry.path);
        if (--missing === 0) break;
      }
    }
    return origins;
  }

  private hasLeft(entry: BaselineEntry): boolean {
    const file = this.fileOf(entry);
    const stamp = this.files.stamp(file);
    if (stamp === undefined) return true;
    if (this.departures.get(entry)?.stamp !== stamp) {
      this.departures.set(entry, { stamp, hasLeft: !this.stillHolds(file, entry) });
    }
    return this.departures.get(entry)!.hasLeft;
  }

  private stillHolds(file: string, entry: BaselineEntry): boolean {
    try {
      return holdsWording(this.files.text(file), entry);
    } catch {
      // Nothing shows that it has lost them.
      return true;
    }
  }
}
