import type { Inputs, Network, Outputs } from '../../core';

/** What a runner is started with. */
export interface RunnerOptions {
  /** Holds each network's graph as `NAME.onnx`, and its external data as `NAME-*.bin`. */
  readonly models: string;
  /** Holds the native library to try before WebAssembly, if there is one. */
  readonly native: string | undefined;
  readonly wasm: string;
  /** How many threads share one run of the native reader. */
  readonly threads: number;
}

export interface RunRequest {
  readonly network: Network;
  readonly inputs: readonly Inputs[];
}

/** One for each request, in the same order. */
export type Reply =
  | { readonly kind: 'outputs'; readonly outputs: Outputs[] }
  /** The network refused an input, which costs only this request. */
  | { readonly kind: 'refusal'; readonly cause: string }
  /** Nothing can run from now on. */
  | { readonly kind: 'failure'; readonly cause: string };

/** The thread or process in which ONNX Runtime lives, as its owner sees it. */
export interface Runner {
  send(request: RunRequest): void;
  keepProcessAlive(keep: boolean): void;
  /** It ends, and gives its memory back, once it is between two inputs. */
  stop(): void;
}

export type StartRunner = (options: RunnerOptions, onReply: (reply: Reply) => void) => Runner;
