import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import schema from '../../emend.schema.json';
import { contributes } from '../../package.json';

const settings = Object.entries<{ description: string; scope?: string }>(contributes.configuration.properties);
const isEditorsOwn = ([name]: (typeof settings)[number]) => /^emend\.(enabled$|checkOn$|neural\.|trace\.)/.test(name);

test("VS Code's settings say what the schema of emend.json says", () => {
  for (const [name, setting] of settings.filter((setting) => !isEditorsOwn(setting))) {
    const { if: condition, then, ...always } = schema.properties[name.replace('emend.', '') as 'sensitivity'];
    // VS Code shows a choice only for an `enum` at the top.
    expect(setting, name).toMatchObject(condition ? { ...always, ...then } : always);
  }
});

test('a workspace cannot set the neural endpoint', () => {
  const neural = settings.filter(([name]) => name.startsWith('emend.neural.'));
  expect(neural.map(([, { scope }]) => scope)).toEqual(['machine', 'machine']);
});

test('every command in the manifest is registered', () => {
  const source = readFileSync('client/extension.ts', 'utf8');
  for (const { command } of contributes.commands) expect(source).toContain(`Command('${command}'`);
});
