import type { Inputs, Network, Networks, Outputs } from '../../core';

/** Notes what a run needs to know of the networks' work. */
export class WatchedNetworks implements Networks {
  /** Findings made since may lack the reader's. */
  hasFailed = false;
  /** The screen reads each sentence once. */
  sentencesRead = 0;

  constructor(private readonly networks: Networks) {}

  async run(network: Network, inputs: readonly Inputs[]): Promise<Outputs[] | undefined> {
    const outputs = await this.networks.run(network, inputs);
    if (!outputs) this.hasFailed = true;
    else if (network === 'screen') this.sentencesRead += outputs.length;
    return outputs;
  }
}
