/** The neural networks in language-models/reader. */
export type Network = 'screen' | 'reader';

export type Inputs = Readonly<Record<string, Int32Array>>;
export type Outputs = Readonly<Record<string, Float32Array>>;

/** Runs the networks away from the calling thread. Each loads on first use. */
export interface Networks {
  /**
   * One result for each of `inputs`, each from a run of its own, so that it owes nothing to the others.
   * Undefined if the networks cannot run; the host has then said why, once.
   */
  run(network: Network, inputs: readonly Inputs[]): Promise<Outputs[] | undefined>;
}
