/**
 * Gives `Networks` by running runner/ in a thread or a child process, which all of a program's checkers share.
 * It must not know what the tensors mean.
 */
import { messageOf, type Inputs, type Network, type Networks, type Outputs } from '../../core';
import { installedOptions } from './installation';
import type { Reply, Runner, RunnerOptions, StartRunner } from './protocol';

export interface HostOptions extends Partial<RunnerOptions> {
  readonly idleMilliseconds?: number;
}

interface Waiter {
  resolve(outputs: Outputs[] | undefined): void;
  reject(error: Error): void;
}

const IDLE_MILLISECONDS = 5 * 60_000;

/** Owns one runner: starts it on first use, and stops it when idle or broken. */
export class NetworkHost {
  private runner: Runner | undefined;
  /** In the order of their requests. */
  private readonly waiters: Waiter[] = [];
  private idleTimer: NodeJS.Timeout | undefined;
  private failure: string | undefined;

  constructor(
    private readonly startRunner: StartRunner,
    private readonly options: HostOptions = {},
  ) {}

  /** For one user, who is told once if they cannot run. `run` rejects if a network refuses one of the inputs. */
  networks(onFailure: (message: string) => void): Networks {
    let isTold = false;
    return {
      run: async (network, inputs) => {
        const outputs = await this.run(network, inputs);
        if (!outputs && !isTold) {
          isTold = true;
          onFailure(`The neural reader cannot run, so fewer mistakes will be found: ${this.failure}`);
        }
        return outputs;
      },
    };
  }

  private async run(network: Network, inputs: readonly Inputs[]): Promise<Outputs[] | undefined> {
    if (this.failure !== undefined) return undefined;
    if (inputs.length === 0) return [];
    const runner = this.runner ?? this.start();
    if (!runner) return undefined;
    runner.send({ network, inputs });
    runner.keepProcessAlive(true);
    clearTimeout(this.idleTimer);
    return new Promise((resolve, reject) => this.waiters.push({ resolve, reject }));
  }

  private start(): Runner | undefined {
    try {
      const runner = this.startRunner({ ...installedOptions(), ...this.options }, (reply) => {
        // One that was stopped still reports its end.
        if (runner === this.runner) this.receive(reply);
      });
      this.runner = runner;
    } catch (error) {
      this.fail(messageOf(error));
    }
    return this.runner;
  }

  private receive(reply: Reply): void {
    if (reply.kind === 'failure') return this.fail(reply.cause);
    const waiter = this.waiters.shift()!;
    if (reply.kind === 'outputs') waiter.resolve(reply.outputs);
    else waiter.reject(new Error(reply.cause));
    if (this.waiters.length > 0) return;
    this.runner!.keepProcessAlive(false);
    this.idleTimer = setTimeout(() => this.stop(), this.options.idleMilliseconds ?? IDLE_MILLISECONDS).unref();
  }

  private fail(cause: string): void {
    this.failure = cause.replace(/\s+/g, ' ').trim();
    this.stop();
    for (const waiter of this.waiters.splice(0)) waiter.resolve(undefined);
  }

  private stop(): void {
    clearTimeout(this.idleTimer);
    this.runner?.stop();
    this.runner = undefined;
  }
}
