import { expect, onTestFinished, test, vi } from 'vitest';
import { Progress } from '../../server/src/cli/progress';
import { CheckSession } from '../../server/src/cli/run/session';
import { emend } from '../support/cli';
import { folderWith } from '../support/folder';

const FILES = { 'a.md': 'We recieve the mail.\n', 'emend.json': { reader: true } };

test('--quick switches the reader off over any setting, in check and in fix', () => {
  const { root, path, read } = folderWith(FILES);
  const usesReader = (quick?: boolean) =>
    new CheckSession({ roots: [root], quick }, { run: vi.fn() }).settings.settingsFor(path('a.md')).prose.reader;
  expect([usesReader(), usesReader(true)]).toEqual([true, false]);
  expect(emend(root, ['check', '--quick', 'a.md'])).toMatchObject({ status: 1, stderr: '' });
  emend(root, ['fix', '--quick', '--unsafe', 'a.md']);
  expect(read('a.md')).toBe('We receive the mail.\n');
});

test('a quick run has a cache key of its own, and a run whose reader failed is not cached', async () => {
  const { root, path } = folderWith(FILES);
  const keyOf = async (quick: boolean, readerFails: boolean) => {
    const session = new CheckSession({ roots: [root], cache: true, quick }, { run: async () => undefined });
    if (readerFails) await session.networks.run('screen', []);
    // Whether the engine would have asked the reader about this text is not at issue.
    vi.spyOn(session.checker, 'check').mockResolvedValue({ findings: [], notes: [], complete: true });
    const outcome = await session.check({ path: path('a.md'), name: 'a.md', origin: 'named' });
    return outcome.kind === 'checked' ? outcome.cacheEntry?.key : outcome.reason;
  };
  const [full, quick] = [await keyOf(false, false), await keyOf(true, false)];
  expect([full, quick]).toEqual([expect.stringMatching(/=$/), expect.stringMatching(/=$/)]);
  expect(quick).not.toBe(full);
  expect(await keyOf(false, true)).toBeUndefined();
});

test('progress is redrawn during one long step, and not after it', async () => {
  const write = vi.fn();
  vi.useFakeTimers();
  vi.stubEnv('TERM', 'xterm');
  const stderr = vi.spyOn(process, 'stderr', 'get').mockReturnValue({ isTTY: true, write } as never);
  onTestFinished(() => {
    stderr.mockRestore();
    vi.unstubAllEnvs();
    vi.useRealTimers();
  });
  const start = Date.now();
  void new Progress().during(new Promise((resolve) => setTimeout(resolve, 250)), () => `at ${Date.now() - start}`);
  await vi.advanceTimersByTimeAsync(1000);
  expect(write.mock.calls).toEqual([['\r\x1b[Kat 100'], ['\r\x1b[Kat 200']]);
});
