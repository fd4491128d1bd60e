import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';

export const CHECKOUT = join(__dirname, '../..');

/**
 * What every editor is put through. It opens note.md, sees two diagnostics, applies the first fix of the one that
 * follows the emoji, adds the other's word to the project's dictionary, sees no diagnostic, and saves.
 */
export function prepareScenario() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'emend-editor-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  const project = join(folder, 'project');
  const note = join(project, 'note.md');
  mkdirSync(project);
  writeFileSync(note, 'Good news 😀 We recieve your letters.\n\nKeep them in a seperate box.\n');
  return {
    folder,
    project,
    note,
    env: { XDG_CONFIG_HOME: join(folder, 'config'), EMEND_CLI: join(CHECKOUT, 'dist/cli.js') },
    expectDone() {
      expect(readFileSync(note, 'utf8')).toBe(
        'Good news 😀 We receive your letters.\n\nKeep them in a seperate box.\n',
      );
      expect(JSON.parse(readFileSync(join(project, 'emend.json'), 'utf8')).words).toEqual(['seperate']);
    },
  };
}
