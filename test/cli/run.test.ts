import { expect, onTestFinished, test, vi } from 'vitest';
import { Run } from '../../server/src/cli/run/run';
import { folderWith } from '../support/folder';

test('a check that throws costs only its own findings, and gives exit code 2', async () => {
  const { path } = folderWith({ 'a.go': 'package a\n\n// We recieve the mail.\n' });
  const stderr = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  onTestFinished(() => {
    stderr.mockRestore();
    process.exitCode = undefined;
  });
  const run = new Run([path('a.go')], {});
  run.session.models.set('dist/wasm/tree-sitter-go.wasm', Uint8Array.of(1, 2, 3));
  const { value } = await run.files().next();
  expect(value.findings.map(({ rule }) => rule)).toEqual(['spelling/typo']);
  expect(value.notes[0].message).toMatch(/check failed here/);
  expect(process.exitCode).toBe(2);
});
