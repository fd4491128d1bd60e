import { resolve } from 'node:path';
import { type Command, Option } from 'commander';
import { SettingsResolver } from '../../checker';
import { packageAssets, nodeFileSystem, userFolder } from '../../host';
import { LanguageDetector } from '../../ngram';
import { readInput } from '../grammar-command';
import { print, printable } from '../terminal';

export function define(command: Command): void {
  command
    .argument('[file]', 'the text; standard input by default')
    .addOption(new Option('--format <format>', 'the form of the output').choices(['pretty', 'json']).default('pretty'))
    .action(detect);
}

async function detect(file = '-', { format }: { readonly format: 'pretty' | 'json' }): Promise<void> {
  const resolver = new SettingsResolver(nodeFileSystem, { userFolder: userFolder() });
  const { detectionModels } = resolver.settingsFor(resolve(file));
  const fault = resolver.faults().find(({ severity }) => severity === 'error');
  if (fault) throw new Error(`${fault.path}:${fault.line}:${fault.column}: ${fault.message}`);
  const languages = new LanguageDetector(packageAssets()).detect(await readInput(file), detectionModels);
  if (format === 'json') return print(JSON.stringify({ languages }));
  for (const { id, confidence } of languages) print(`${(100 * confidence).toFixed(1).padStart(5)}%  ${printable(id)}`);
}
