import { spawn } from 'node:child_process';
import { messageOf } from '../../core';
import { runnerScript } from './installation';
import type { Reply, StartRunner } from './protocol';

/** Costs a second Node, but asks nothing of the thread that calls it, and changes nothing in its process. */
export const inChildProcess: StartRunner = (options, onReply) => {
  const child = spawn(process.execPath, ['--max-semi-space-size=1', runnerScript(), JSON.stringify(options)], {
    env: { ...process.env, ORT_DISABLE_TELEMETRY: '1', ELECTRON_RUN_AS_NODE: '1' },
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    serialization: 'advanced',
    windowsHide: true,
  });
  const fail = (cause: string): void => onReply({ kind: 'failure', cause });
  child.on('message', (reply) => onReply(reply as Reply));
  child.on('error', (error) => fail(messageOf(error)));
  child.on('exit', (code, signal) => fail(`its process ended with ${signal ?? `code ${code}`}`));
  return {
    // A send fails only when the child has gone, and then one of the events says why.
    send: (request) => void (child.connected && child.send(request, () => {})),
    keepProcessAlive: (keep) => {
      for (const handle of [child, child.channel]) handle?.[keep ? 'ref' : 'unref']();
    },
    stop: () => void child.kill('SIGKILL'),
  };
};
