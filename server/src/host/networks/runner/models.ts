import { setImmediate } from 'node:timers/promises';
import { messageOf, type Network, type Outputs } from '../../../core';
import type { Gate } from '../gate';
import type { Reply, RunRequest, RunnerOptions } from '../protocol';
import { type Model, toOutputs, toTensors } from './model';
import { loadNative } from './native';

/** Loads each network on first use, natively if it can, and runs it. */
export class Models {
  private readonly loaded = new Map<Network, Model>();

  constructor(
    private readonly options: RunnerOptions,
    private readonly gate: Gate,
  ) {}

  async answer({ network, inputs }: RunRequest): Promise<Reply> {
    try {
      if (!this.loaded.has(network)) this.loaded.set(network, await this.load(network));
    } catch (error) {
      return { kind: 'failure', cause: messageOf(error) };
    }
    const model = this.loaded.get(network)!;
    const outputs: Outputs[] = [];
    try {
      for (const input of inputs) {
        outputs.push(toOutputs(await model(toTensors(input))));
        // Lets native memory be freed, and the owner's end be noticed.
        await setImmediate();
      }
      return { kind: 'outputs', outputs };
    } catch (error) {
      // A trap leaves WebAssembly's memory in no known state.
      const isTrap = error instanceof Error && error.name === 'RuntimeError';
      return { kind: isTrap ? 'failure' : 'refusal', cause: messageOf(error) };
    }
  }

  private async load(network: Network): Promise<Model> {
    const { options } = this;
    let nativeCause = '';
    try {
      if (options.native) return await loadNative(network, { ...options, native: options.native }, this.gate);
    } catch (error) {
      nativeCause = `natively, ${messageOf(error)}; `;
    }
    try {
      const { loadWasm } = await import('./wasm');
      return await loadWasm(network, options);
    } catch (error) {
      throw new Error(`${nativeCause}in WebAssembly, ${messageOf(error)}`, { cause: error });
    }
  }
}
