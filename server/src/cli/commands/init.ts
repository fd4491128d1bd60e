import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { createInterface } from 'node:readline';
import type { Command } from 'commander';
import { DEFAULT_BASELINE, EMEND_FILE, withListEntries, withNewString } from '../../checker';
import { nodeFileSystem } from '../../host';
import { BaselineUpdate } from '../baseline-update';
import { findJargon } from '../jargon';
import { QUICK_OPTION } from '../run/options';
import { Run } from '../run/run';
import { counted, print, printable } from '../terminal';

const INSTALLED_SCHEMA = './node_modules/emend/emend.schema.json';
const OFFER = "record today's findings in a baseline, so that only new ones fail";

interface InitOptions {
  readonly words?: boolean;
  /** Absent if the user has not said. */
  readonly baseline?: boolean;
  readonly quick?: boolean;
}

export function define(command: Command): void {
  command
    .option('--words', "add the project's own jargon to the word list")
    .option('--baseline', OFFER)
    .option('--no-baseline', 'do not offer that')
    .option(...QUICK_OPTION)
    .action(init);
}

async function init({ words, baseline, quick }: InitOptions): Promise<void> {
  const path = resolve(EMEND_FILE);
  const isNew = !existsSync(path);
  if (isNew) {
    await nodeFileSystem.update(path, (text) => text ?? template());
    print(`Created ${EMEND_FILE}.`);
  } else if (!words && !baseline) {
    throw new Error(`${EMEND_FILE} already exists; --words adds the project's jargon to it, and --baseline a baseline`);
  }
  // Each step has a run of its own, because the words change the findings.
  if (words) await addJargon(path, new Run(['.'], { quick, baseline: false }));
  if (baseline ?? (isNew && (await offerBaseline()))) {
    await addBaseline(path, new Run(['.'], { quick, recording: true }));
  }
}

async function addJargon(path: string, run: Run): Promise<void> {
  const { jargon, doubtful } = await findJargon(run);
  await nodeFileSystem.update(path, (text = '') => withListEntries(text, 'words', jargon));
  if (jargon.length === 0) print('Found no jargon to add.');
  else print(`Added ${counted(jargon.length, 'word')}; remove any that is a mistake: ${printable(jargon.join(', '))}`);
  if (doubtful.length > 0) print(`These may be misspelt; add any that is right: ${printable(doubtful.join(', '))}`);
}

async function offerBaseline(): Promise<boolean> {
  if (!process.stdin.isTTY || !process.stdout.isTTY) {
    print(`To ${OFFER}, run "emend init --baseline".`);
    return false;
  }
  process.stdout.write(`Do you want to ${OFFER}? [Y/n] `);
  const input = createInterface({ input: process.stdin });
  const { value: answer = 'no' } = await input[Symbol.asyncIterator]().next();
  input.close();
  return /^(y|yes)?$/i.test(answer.trim());
}

/** The settings name it only once it is there, so a run that is cut short leaves them working. */
async function addBaseline(path: string, run: Run): Promise<void> {
  const withBaseline = (text = ''): string => withNewString(text, 'baseline', DEFAULT_BASELINE);
  const { settings } = run.session;
  const named = settings.baselineFor(path);
  const update = new BaselineUpdate(run.session, ['.'], (file) => settings.baselineFor(file) ?? DEFAULT_BASELINE);
  for await (const file of run.files()) update.record(file);
  for (const line of await update.save()) print(`${printable(line)}.`);
  if (named === undefined) await nodeFileSystem.update(path, withBaseline);
  print(`Commit it with ${EMEND_FILE}. From now on "emend check" reports only what is new.`);
}

function template(): string {
  const schema = existsSync(INSTALLED_SCHEMA) ? [`  "$schema": "${INSTALLED_SCHEMA}",`] : [];
  return ['{', ...schema, '  "rules": {},', '  "ignorePaths": [],', '  "words": [', '  ]', '}', ''].join('\n');
}
