// A program that uses the networks as `process.argv` says, and never closes them.
import { Worker, isMainThread, parentPort } from 'node:worker_threads';
import { libraryNetworks, programNetworks } from '../../../server/src/host/networks/shared-networks';
import { sentence } from './sentences';

const [role, ending] = process.argv.slice(2);

async function call() {
  const networks = (role === 'program' ? programNetworks : libraryNetworks)(console.error);
  const outputs = await networks.run('screen', [sentence(5)]);
  if (ending === 'idle') return console.log(`${outputs?.length} read`);
  void networks.run('screen', Array(5000).fill(sentence(200)));
  await new Promise((resolve) => setTimeout(resolve, 500));
  if (parentPort) parentPort.postMessage('busy');
  else process.exit(7);
}

if (role === 'library-in-worker' && isMainThread) {
  const worker = new Worker(__filename, { argv: [role, ending] });
  worker.on('message', () => worker.terminate().then(() => (process.exitCode = 7)));
} else {
  void call();
}
