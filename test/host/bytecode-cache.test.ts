import * as fs from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { BytecodeCache } from '../../server/src/host/bytecode-cache';
import { emend } from '../support/cli';
import { folderWith } from '../support/folder';

const SOURCE = Buffer.from('one source');
const BYTECODE = Buffer.from('its bytecode');
const onUnix = test.skipIf(process.platform === 'win32');

afterEach(() => {
  vi.unstubAllEnvs();
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

function emptyCache() {
  const { root, path } = folderWith();
  vi.stubEnv('XDG_CACHE_HOME', root);
  const folder = path('emend/bytecode');
  const files = () => fs.readdirSync(folder).map((name) => join(folder, name));
  return { root, folder, files, open: (source = SOURCE) => BytecodeCache.open('main', source)! };
}

function filledCache() {
  const cache = emptyCache();
  cache.open().write(() => BYTECODE);
  expect(cache.open().read()).toEqual(BYTECODE);
  return { ...cache, file: cache.files()[0] };
}

test('another source of the same length does not get the bytecode, and takes over the file', () => {
  const { open, files } = filledCache();
  const other = open(Buffer.from('two source'));
  expect(other.read()).toBeUndefined();
  other.write(() => BYTECODE);
  expect(files()).toHaveLength(1);
});

test.each([
  ['release with the same V8', { versions: { ...process.versions, node: '20.11.0-other' } }],
  ['binary', { execPath: __filename }],
  ['set of flags', { execArgv: ['--jitless'] }],
])('a Node of another %s does not get it', (_, difference) => {
  const { open } = filledCache();
  vi.stubGlobal('process', { ...process, ...difference });
  expect(open().read()).toBeUndefined();
});

test('a file that is cut short, or changed in any byte, is not used', () => {
  const { open, file } = filledCache();
  const whole = fs.readFileSync(file);
  for (let at = 0; at < whole.length; at++) {
    for (const damaged of [whole.subarray(0, at), whole.map((byte, index) => (index === at ? byte ^ 1 : byte))]) {
      fs.writeFileSync(file, damaged);
      expect(open().read()).toBeUndefined();
    }
  }
});

onUnix("a file that others can write, or another user's, is not used", () => {
  const { open, file } = filledCache();
  fs.chmodSync(file, 0o620);
  expect(open().read()).toBeUndefined();
  fs.chmodSync(file, 0o600);
  vi.spyOn(process, 'geteuid').mockReturnValue(process.geteuid!() + 1);
  expect(open().read()).toBeUndefined();
});

onUnix("nothing is written to a folder that others can write, or to another user's home", () => {
  const { open, root, folder, files } = emptyCache();
  const user = vi.spyOn(process, 'geteuid').mockReturnValue(process.geteuid!() + 1);
  open().write(() => BYTECODE);
  expect(fs.readdirSync(root)).toEqual([]);
  user.mockRestore();
  fs.mkdirSync(folder, { recursive: true });
  fs.chmodSync(folder, 0o777);
  open().write(() => BYTECODE);
  expect(files()).toEqual([]);
});

test('a run that writes while another does leaves one whole file, and clears out old ones', () => {
  const { open, file, files } = filledCache();
  fs.writeFileSync(`${file}-old`, '');
  fs.utimesSync(`${file}-old`, 0, 0);
  open().write(() => {
    open().write(() => Buffer.from('the other run'));
    return BYTECODE;
  });
  expect(files()).toEqual([file]);
  expect(open().read()).toEqual(BYTECODE);
});

test("Node's switch for its own cache turns this one off too", () => {
  const { open } = emptyCache();
  vi.stubEnv('NODE_DISABLE_COMPILE_CACHE', '1');
  expect(open()).toBeUndefined();
});

test('the CLI gives the same with a new, a used, a damaged and an unwritable cache', () => {
  const { root, path } = folderWith({ 'a.json': '[1 2]', 'not-a-folder': '' });
  const check = (home: string) => emend(root, ['check', 'a.json'], { env: { XDG_CACHE_HOME: path(home) } });
  const first = check('cache');
  expect(first).toMatchObject({ status: 1, stdout: expect.stringContaining('syntax/') });
  const [name] = fs.readdirSync(path('cache/emend/bytecode'));
  const file = path(`cache/emend/bytecode/${name}`);
  const { ino, size } = fs.statSync(file);
  expect(check('cache')).toEqual(first);
  expect(fs.statSync(file).ino).toBe(ino);

  fs.writeFileSync(file, fs.readFileSync(file).fill(0xff, size >> 1));
  expect(check('cache')).toEqual(first);
  expect(fs.statSync(file).ino).not.toBe(ino);
  expect(check('not-a-folder')).toEqual(first);
});
