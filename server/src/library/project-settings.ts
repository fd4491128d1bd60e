import { resolve } from 'node:path';
import { faultKey, SettingsResolver, type Settings } from '../checker';
import { nodeFileSystem } from '../host';

/** The settings of the projects that a caller's files are in, as they are on disk at each call. */
export class ProjectSettings {
  private resolver: SettingsResolver | undefined;
  private readonly finished = new WeakMap<Settings, Settings>();
  private readonly reported = new Set<string>();

  constructor(
    private readonly withOptions: (base: Settings) => Settings,
    private readonly warn: (message: string) => void,
  ) {}

  /** None for a file that is ignored. */
  settingsFor(written: string, language: string | undefined): Settings | undefined {
    if (typeof written !== 'string' || !written) throw new TypeError('The path must be the name of a file.');
    const path = resolve(written);
    const resolver = (this.resolver ??= new SettingsResolver(nodeFileSystem, { workingFolder: process.cwd() }));
    resolver.refresh();
    const base =
      resolver.isIgnored(path) || resolver.isLeftOut(path) ? undefined : resolver.settingsFor(path, language);
    for (const fault of resolver.faults().filter((fault) => !this.reported.has(faultKey(fault)))) {
      this.reported.add(faultKey(fault));
      this.warn(`${fault.path}:${fault.line}:${fault.column}: ${fault.message}`);
    }
    if (base && !this.finished.has(base)) this.finished.set(base, this.withOptions(base));
    return base && this.finished.get(base);
  }
}
