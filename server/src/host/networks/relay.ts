import { MessageChannel, type MessagePort } from 'node:worker_threads';
import { messageOf, type Networks, type Outputs } from '../../core';
import type { RunRequest } from './protocol';

type Question = RunRequest & { readonly id: number };

interface Answer {
  readonly id: number;
  readonly outputs?: Outputs[];
  readonly refusal?: string;
}

/** A port through which another thread can use this one's networks. It closes when that thread ends. */
export function lendNetworks(networks: Networks): MessagePort {
  const { port1: near, port2: far } = new MessageChannel();
  const answer = (message: Answer): void => near.postMessage(message);
  near.on('message', ({ id, network, inputs }: Question) => {
    networks.run(network, inputs).then(
      (outputs) => answer({ id, outputs }),
      (error) => answer({ id, refusal: messageOf(error) }),
    );
  });
  near.unref();
  return far;
}

/** The networks behind a port from `lendNetworks`. */
export function borrowNetworks(port: MessagePort): Networks {
  const waiters = new Map<number, (answer: Answer) => void>();
  let nextId = 0;
  port.on('message', (answer: Answer) => {
    waiters.get(answer.id)!(answer);
    waiters.delete(answer.id);
    if (waiters.size === 0) port.unref();
  });
  port.unref();
  return {
    async run(network, inputs) {
      const id = nextId++;
      port.postMessage({ id, network, inputs } satisfies Question);
      port.ref();
      const { outputs, refusal } = await new Promise<Answer>((resolve) => waiters.set(id, resolve));
      if (refusal !== undefined) throw new Error(refusal);
      return outputs;
    },
  };
}
