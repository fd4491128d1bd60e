/**
 * The entry point of dist/networks.js, which runs as a worker thread or as a child process.
 * Only this folder loads ONNX Runtime, and it must not know what the tensors mean.
 */
import { parentPort, workerData } from 'node:worker_threads';
import { Gate } from '../gate';
import type { ThreadData } from '../in-thread';
import type { Reply, RunRequest } from '../protocol';
import { Models } from './models';

interface Owner {
  on(event: 'message', listener: (request: RunRequest) => void): unknown;
}

function serve(models: Models, owner: Owner, send: (reply: Reply) => void): void {
  let last = Promise.resolve();
  owner.on('message', (request) => {
    last = last.then(() => models.answer(request)).then(send);
  });
}

if (parentPort) {
  const { options, gate } = workerData as ThreadData;
  serve(new Models(options, new Gate(gate)), parentPort, (reply) => parentPort!.postMessage(reply));
} else {
  // A terminal sends Ctrl+C to the owner too, which may choose to go on.
  process.on('SIGINT', () => {});
  process.on('disconnect', () => process.exit());
  serve(new Models(JSON.parse(process.argv[2]), new Gate()), process, (reply) => process.send!(reply));
}
