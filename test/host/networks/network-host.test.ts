import { copyFileSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { inChildProcess } from '../../../server/src/host/networks/in-child-process';
import { inThread } from '../../../server/src/host/networks/in-thread';
import { NATIVE_BINDING, READER_FOLDER, installedOptions } from '../../../server/src/host/networks/installation';
import { type HostOptions, NetworkHost } from '../../../server/src/host/networks/network-host';
import type { Runner, StartRunner } from '../../../server/src/host/networks/protocol';
import { borrowNetworks, lendNetworks } from '../../../server/src/host/networks/relay';
import { shareModels } from '../../../server/src/host/shared-assets';
import { folderWith } from '../../support/folder';
import { sentence, unquestioned } from './sentences';

function hosted(start: StartRunner, options: HostOptions = {}) {
  const runners: Runner[] = [];
  const host = new NetworkHost((...args) => {
    const runner = start(...args);
    vi.spyOn(runner, 'stop');
    runners.push(runner);
    return runner;
  }, options);
  onTestFinished(() => runners.forEach((runner) => runner.stop()));
  const told: string[] = [];
  return { host, runners, told, networks: host.networks((message) => told.push(message)) };
}

function withScreenAlone() {
  const folder = folderWith();
  for (const name of ['screen.onnx', 'screen-embeddings.bin']) {
    copyFileSync(join(READER_FOLDER, name), folder.path(name));
  }
  return folder.root;
}

describe.each([
  ['a thread', inThread],
  ['a child process', inChildProcess],
])('in %s', (_, start) => {
  test('starts on first use, answers in order, and survives an input that is refused', async () => {
    const { networks, runners, told } = hosted(start);
    expect(await networks.run('screen', [])).toEqual([]);
    expect(runners).toEqual([]);

    const order: string[] = [];
    const [[long], refused, [short]] = await Promise.all([
      networks.run('screen', [sentence(200), sentence(100)]).finally(() => order.push('long')),
      networks.run('screen', [{ ...sentence(1), pieces: Int32Array.of(0, 2 ** 30, 2) }]).catch(String),
      networks.run('screen', [sentence(2)]).finally(() => order.push('short')),
    ]);
    expect(order).toEqual(['long', 'short']);
    expect(refused).toMatch(/out of data bounds/);
    expect(Object.values(short)[0]).toBeInstanceOf(Float32Array);
    expect(Object.values(long)[0].length).toBeGreaterThan(Object.values(short)[0].length);
    expect([runners.length, told]).toEqual([1, []]);
  });

  test('unloads when idle, and loads again', async () => {
    const { networks, runners, told } = hosted(start, { idleMilliseconds: 1 });
    const before = await networks.run('screen', [sentence(5)]);
    await expect.poll(() => runners[0].stop).toHaveBeenCalled();
    expect(await networks.run('screen', [sentence(5)])).toEqual(before);
    expect([before?.length, runners.length, told]).toEqual([1, 2, []]);
  });

  test('the screen needs no reader; a missing reader is told once to each user, and then nothing runs', async () => {
    const { host, networks, runners, told } = hosted(start, { models: withScreenAlone() });
    expect(await networks.run('screen', [sentence(5)])).toHaveLength(1);
    const runs = [networks.run('reader', [unquestioned(5)]), networks.run('screen', [sentence(5)])];
    expect(await Promise.all(runs)).toEqual([undefined, undefined]);
    expect(await networks.run('screen', [sentence(5)])).toBeUndefined();
    await host.networks((message) => told.push(message)).run('screen', [sentence(5)]);
    expect(told).toEqual(Array(2).fill(expect.stringMatching(/^The neural reader cannot run.*reader\.onnx/)));
    expect(runners).toHaveLength(1);
  });

  test('a runner that dies in mid-run leaves nobody waiting', async () => {
    const { networks, runners, told } = hosted(start);
    await networks.run('screen', [sentence(5)]);
    const run = networks.run('screen', Array(2000).fill(sentence(200)));
    runners[0].stop();
    expect(await run).toBeUndefined();
    expect(told).toEqual([expect.stringMatching(/its (thread stopped|process ended)/)]);
  });
});

test("the reader's outputs owe nothing to threads, batch or order", async () => {
  const inputs = [unquestioned(3), unquestioned(40), unquestioned(17)];
  const together = await hosted(inThread, { threads: 1 }).networks.run('reader', inputs);
  const { networks } = hosted(inChildProcess, { threads: 3 });
  const apart = await Promise.all(inputs.toReversed().map((input) => networks.run('reader', [input])));
  expect(together).toHaveLength(3);
  expect(apart.flat().reverse()).toEqual(together);
});

test('WebAssembly stands in for a native library that is damaged, and gives nearly the same', async () => {
  const damaged = hosted(inChildProcess, { native: folderWith({ [NATIVE_BINDING]: 'no library' }).root });
  const { networks } = hosted(inThread);
  for (const [network, input] of [
    ['screen', sentence(6)],
    ['reader', unquestioned(6)],
  ] as const) {
    const runs = await Promise.all([damaged.networks.run(network, [input]), networks.run(network, [input])]);
    const [wasm, native] = runs.map(([outputs]) => Object.values(outputs).flatMap((values) => [...values]));
    // Rounding to 8 bits magnifies the last digit of a float.
    expect(Math.hypot(...wasm.map((value, at) => value - native[at]))).toBeLessThan(0.05 * Math.hypot(...native));
  }
  expect(damaged.told).toEqual([]);
});

test('EMEND_RUNTIME=wasm leaves the native library out', () => {
  onTestFinished(() => void vi.unstubAllEnvs());
  vi.stubEnv('EMEND_RUNTIME', 'wasm');
  const { native, wasm } = installedOptions();
  expect([native, existsSync(wasm)]).toEqual([undefined, true]);
});

test("a port passes on another thread's outputs, refusals and failure", async () => {
  const outputs = [{ doubts: Float32Array.of(1, 2) }];
  const run = vi
    .fn()
    .mockResolvedValueOnce(outputs)
    .mockRejectedValueOnce(new Error('no'))
    .mockResolvedValue(undefined);
  const port = lendNetworks({ run });
  onTestFinished(() => port.close());
  const networks = borrowNetworks(port);
  const runs = [1, 2, 3].map((length) => networks.run('screen', [sentence(length)]).catch(String));
  expect(await Promise.all(runs)).toEqual([outputs, 'Error: no', undefined]);
  expect(run).toHaveBeenLastCalledWith('screen', [sentence(3)]);
});

test("the networks' weights are not among the models that are read for the workers", () => {
  const shared = new Map<string, Uint8Array>();
  shareModels(shared);
  expect(shared.size).toBeGreaterThan(0);
  expect([...shared.keys()].filter((path) => path.startsWith(READER_FOLDER))).toEqual([]);
});
