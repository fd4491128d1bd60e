import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';
import lock from '../package-lock.json';
import manifest from '../package.json';
import { NATIVE_PLATFORMS, runtimeFiles } from '../scripts/onnxruntime/runtimes';
import { vsixFiles } from '../scripts/vsix/contents';

test("onnxruntime-node's install script, which downloads CUDA libraries, never runs", () => {
  expect(manifest).not.toHaveProperty('dependencies');
  expect(manifest.allowScripts['onnxruntime-node']).toBe(false);
  const advice = 'npm 10 knows no allowScripts, and goes by this flag: take it out of package-lock.json again';
  expect(lock.packages['node_modules/onnxruntime-node'], advice).not.toHaveProperty('hasInstallScript');
});

test.each(NATIVE_PLATFORMS)('the binding for %s links to the library that ships with it', (platform) => {
  const [binding, library] = runtimeFiles(platform);
  expect(readFileSync(binding.source).includes(library.path.split('/').at(-1)!)).toBe(true);
});

test("a platform's .vsix names its target and holds its runtime alone", async () => {
  const required = [manifest.main, manifest.icon].map(posix.normalize);
  const files = await vsixFiles(
    required.map((path) => ({ path: `extension/${path}`, contents: '' })),
    'win32-x64',
  );
  expect(files.map(({ path }) => path).filter((path) => path.includes('onnxruntime'))).toEqual([
    'extension/dist/onnxruntime/win32-x64/onnxruntime_binding.node',
    'extension/dist/onnxruntime/win32-x64/onnxruntime.dll',
  ]);
  expect(String(files.find(({ path }) => path === 'extension.vsixmanifest').contents)).toContain(
    'Platform="win32-x64"',
  );
  await expect(vsixFiles([], 'darwin-x64')).rejects.toThrow('no library for "darwin-x64"');
});

test("the notices hold ONNX Runtime's licence, and those of what it contains", () => {
  const notices = readFileSync('dist/THIRD-PARTY-NOTICES.txt', 'utf8');
  expect(notices).toMatch(/onnxruntime-web [\d.]+ \(MIT\)\s+MIT License\s+Copyright \(c\) Microsoft/);
  expect(notices).toMatch(/What ONNX Runtime itself contains[^]*protobuf/);
});
