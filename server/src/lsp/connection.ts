import { PassThrough, type Readable, type Writable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  type Connection,
  ErrorCodes,
  Message,
  type ResponseMessage,
  StreamMessageReader,
  StreamMessageWriter,
  createConnection,
} from 'vscode-languageserver/node';

type Phase = 'new' | 'running' | 'shut down';
type Refusal = NonNullable<ResponseMessage['error']>;

/** Before exiting, the server waits for this long a silence, so that messages already sent get their answers. */
const DRAIN_MILLISECONDS = 30;
/** It waits at most this long for requests that are still being worked on. */
const LAST_ANSWERS_MILLISECONDS = 1500;

/**
 * A connection that keeps the protocol's life cycle, which the library leaves to its users: nothing is served before
 * `initialize` or after `shutdown`. The process exits on `exit`, at the end of the input, or when the editor dies.
 */
export function connect(input: Readable, output: Writable, onMessage: () => void): Connection {
  // The library would drop queued messages as soon as it saw the input end.
  const reader = new StreamMessageReader(input.pipe(new PassThrough(), { end: false }));
  const writer = new StreamMessageWriter(output);
  let phase: Phase = 'new';
  let received = 0;
  const unanswered = new Set<Promise<void>>();

  function refuse(id: ResponseMessage['id'], error: Refusal): Promise<void> {
    const response: ResponseMessage = { jsonrpc: '2.0', id, error };
    return writer.write(response);
  }

  async function exit(): Promise<void> {
    for (let seen = -1; seen !== received; await sleep(DRAIN_MILLISECONDS)) seen = received;
    await Promise.race([Promise.allSettled(unanswered), sleep(LAST_ANSWERS_MILLISECONDS)]);
    process.exit(phase === 'shut down' ? 0 : 1);
  }

  function handleMessage(message: Message, next: (message: Message) => void | Promise<void>): void | Promise<void> {
    received++;
    onMessage();
    if (Message.isRequest(message)) {
      const refusal = refusalOf(message.method, phase);
      if (refusal) return refuse(message.id, refusal);
      if (message.method === 'initialize') phase = 'running';
      if (message.method === 'shutdown') phase = 'shut down';
    } else if (Message.isNotification(message)) {
      if (message.method === 'exit') return exit();
      if (phase !== 'running') return;
    }
    const handled = Promise.resolve(next(message));
    if (Message.isRequest(message)) unanswered.add(handled);
    return handled.finally(() => unanswered.delete(handled));
  }

  reader.onError(({ message }) => refuse(null, { code: ErrorCodes.ParseError, message }));
  input.on('end', exit).on('error', exit);
  return createConnection(reader, writer, { messageStrategy: { handleMessage } });
}

function refusalOf(method: string, phase: Phase): Refusal | undefined {
  if (phase === 'shut down') return { code: ErrorCodes.InvalidRequest, message: 'The server has been shut down.' };
  if (phase === 'new' && method !== 'initialize') {
    return { code: ErrorCodes.ServerNotInitialized, message: 'The first request must be initialize.' };
  }
  if (phase === 'running' && method === 'initialize') {
    return { code: ErrorCodes.InvalidRequest, message: 'The server has already been initialized.' };
  }
  return undefined;
}
