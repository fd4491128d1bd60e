import type { Schema } from '@cfworker/json-schema';
import { messageOf, LineTable, type Span } from '../../core';
import type { Severity } from '../finding';
import type { DataFile, ImportData } from './formats/data-file';
import { parseDataFile } from './formats/parse';
import { hasRunAway } from './patterns';
import { type KeyPath, removeViolations, valueAt, violationsOf } from './validate';

/** Something wrong in a settings file. Lines and columns count from 1. */
export interface SettingsFault extends Span {
  readonly path: string;
  readonly severity: Severity;
  readonly message: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

/** `gravity` is the severity of its faults: those of a file that only another tool needs must not fail a run. */
export type OpenSource = (path: string, gravity: Severity, importData?: ImportData) => SettingsSource;

const START: Span = { start: 0, end: 0 };
/** Beyond this, a file is hardly a settings file, and more faults would only bury the first. */
const MAX_FAULTS = 50;

/** One settings file, and the faults found in it. A value at fault is left out, and the rest still counts. */
export class SettingsSource {
  private readonly data: DataFile | undefined;
  private readonly lines: LineTable;
  private readonly found: SettingsFault[] = [];
  private readonly patterns = new Map<string, { readonly pattern: RegExp; readonly at: KeyPath }>();

  constructor(
    readonly path: string,
    read: () => string,
    private readonly gravity: Severity = 'error',
    importData?: ImportData,
  ) {
    this.lines = new LineTable('');
    try {
      const text = read();
      this.lines = new LineTable(text);
      this.data = parseDataFile(path, text, importData);
      if (this.data.error) this.found.push(this.faultAt(this.data.error, this.data.error.message));
    } catch (error) {
      this.found.push(this.faultAt(START, error instanceof RangeError ? 'It is nested too deeply.' : messageOf(error)));
    }
  }

  /** Whether parts of it are code, which is passed over. */
  get holdsCode(): boolean {
    return Boolean(this.data?.remarks?.length);
  }

  pointOutCode(): void {
    const remarks = this.data?.remarks?.slice(0, MAX_FAULTS) ?? [];
    this.found.push(...remarks.map((remark) => this.faultAt(remark, remark.message, 'information')));
  }

  has(at: KeyPath): boolean {
    return valueAt(this.data?.value, at) !== undefined;
  }

  /** The parts of the object at `root` that fit the schema. */
  validated<Value>(schema: Schema, root: KeyPath = []): Partial<Value> {
    const value = valueAt(this.data?.value, root) ?? {};
    return (
      this.attempt(root, () => {
        const violations = violationsOf(value, schema);
        for (const { at, message, isUnknownKey } of violations) {
          // A key with no value is as good as absent.
          if (valueAt(value, at) === null) continue;
          this.report([...root, ...at], message, this.gravity, isUnknownKey ? 'key' : 'value');
        }
        if (violations.some(({ at }) => at.length === 0)) return {};
        removeViolations(value, violations);
        return value;
      }) ?? {}
    );
  }

  /** Runs a step that reads the value at some keys. If it throws, that value is at fault. */
  attempt<Result>(at: KeyPath, step: () => Result): Result | undefined {
    try {
      return step();
    } catch (error) {
      this.report(at, messageOf(error));
      return undefined;
    }
  }

  /** Attempts a step on a value, or on each value of a list. */
  attemptEach<Item, Result>(
    at: KeyPath,
    items: Item | Item[] | undefined,
    step: (item: Item, at: KeyPath) => Result,
  ): Result[] {
    const run = (item: Item, at: KeyPath): Result[] => this.attempt(at, () => [step(item, at)]) ?? [];
    if (Array.isArray(items)) return items.flatMap((item, index) => run(item, [...at, index]));
    return items === undefined ? [] : run(items, at);
  }

  report(at: KeyPath, message: string, severity = this.gravity, part: 'key' | 'value' = 'value'): void {
    if (this.found.length >= MAX_FAULTS) return;
    const fault = this.faultAt(this.data?.locate(at, part), message, severity);
    // A value is read again for each kind of file that it holds for.
    if (!this.found.some(({ start, message }) => start === fault.start && message === fault.message)) {
      this.found.push(fault);
    }
  }

  /** The pattern becomes a fault if it ever runs away. */
  track(at: KeyPath, pattern: RegExp): RegExp {
    this.patterns.set(`${at} ${pattern}`, { pattern, at });
    return pattern;
  }

  faults(): SettingsFault[] {
    const runaways = [...this.patterns.values()].filter(({ pattern }) => hasRunAway(pattern));
    const message = 'This pattern takes too long to match, so it is left out.';
    return [...this.found, ...runaways.map(({ at }) => this.faultAt(this.data?.locate(at, 'value'), message))];
  }

  private faultAt({ start, end } = START, message: string, severity = this.gravity): SettingsFault {
    const { line: endLine, column: endColumn } = this.lines.positionAt(end);
    return { path: this.path, severity, message, start, end, ...this.lines.positionAt(start), endLine, endColumn };
  }
}
