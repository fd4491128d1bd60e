import type { Layer } from './config';
import { type Exemptions, joinExemptions } from './exemptions';
import { Globs, compileGlob } from './globs';
import { type SettingsOptions, applyOptions } from './options';
import type { SettingsSource } from './source';
import type { KeyPath } from './validate';

export function optionsLayer(options: SettingsOptions, files?: Globs): Layer {
  return { files, apply: (settings) => applyOptions(settings, options) };
}

export function patternsLayer(patterns: readonly RegExp[], files?: Globs): Layer {
  return { files, apply: (settings) => ({ ...settings, ignorePatterns: [...settings.ignorePatterns, ...patterns] }) };
}

export function exemptionsLayer(more: Partial<Exemptions>): Layer {
  return { apply: (settings) => ({ ...settings, exemptions: joinExemptions(settings.exemptions, more) }) };
}

export function readGlobs(source: SettingsSource, at: KeyPath, folder: string, written?: string | string[]): Globs {
  const globs = source.attemptEach(at, written, (text, at) => {
    const glob = compileGlob(text);
    source.track(at, glob.pattern);
    return glob;
  });
  return new Globs(folder, globs);
}
