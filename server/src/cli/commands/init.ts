import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Command } from 'commander';
import { EMEND_FILE } from '../../checker/settings/emend-config';
import { withListEntries } from '../../checker/settings/json-edit';
import { nodeFileSystem } from '../../host/file-system';
import { findJargon } from '../jargon';
import { Run } from '../run/run';
import { counted, print, printable } from '../terminal';

const INSTALLED_SCHEMA = './node_modules/emend/emend.schema.json';

export function define(command: Command): void {
  command.option('--words', "add the project's own jargon to the word list").action(init);
}

async function init({ words }: { readonly words?: boolean }): Promise<void> {
  const path = resolve(EMEND_FILE);
  if (!existsSync(path)) {
    await nodeFileSystem.update(path, (text) => text ?? template());
    print(`Created ${EMEND_FILE}.`);
  } else if (!words) {
    throw new Error(`${EMEND_FILE} already exists; --words adds the project's jargon to it`);
  }
  if (!words) return;

  const jargon = await findJargon(new Run(['.'], {}));
  await nodeFileSystem.update(path, (text = '') => withListEntries(text, 'words', jargon));
  if (jargon.length === 0) print('Found no jargon to add.');
  else print(`Added ${counted(jargon.length, 'word')}; remove any that is a mistake: ${printable(jargon.join(', '))}`);
}

function template(): string {
  const schema = existsSync(INSTALLED_SCHEMA) ? [`  "$schema": "${INSTALLED_SCHEMA}",`] : [];
  return ['{', ...schema, '  "rules": {},', '  "ignorePaths": [],', '  "words": [', '  ]', '}', ''].join('\n');
}
