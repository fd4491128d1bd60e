import type { Networks } from '../../core';
import { inChildProcess } from './in-child-process';
import { inThread } from './in-thread';
import { NetworkHost } from './network-host';

const programHost = new NetworkHost((options, onReply) => {
  // What V8 takes to compile WebAssembly stays with the process. And on Windows each C runtime has its own copy of the
  // environment, which a variable that is set after the start may not reach.
  const isThreadEnough = options.native !== undefined && process.platform !== 'win32';
  return (isThreadEnough ? inThread : inChildProcess)(options, onReply);
});
const libraryHost = new NetworkHost(inChildProcess);

/** For the main thread of one of Emend's own programs. */
export function programNetworks(onFailure: (message: string) => void): Networks {
  return programHost.networks(onFailure);
}

/**
 * For someone else's program, which may call from a worker and terminate it at any time, have a `process.env` that is
 * only a copy, or load another release of ONNX Runtime. A thread is safe in none of those.
 */
export function libraryNetworks(onFailure: (message: string) => void): Networks {
  return libraryHost.networks(onFailure);
}
