import { once } from 'node:events';
import { type ServerResponse, createServer } from 'node:http';
import { onTestFinished } from 'vitest';

export type Reply = { status?: number; body: unknown } | ((response: ServerResponse) => void);

/** A successful reply of the chat completions API. */
export function completion(content: string | null, choice: object = {}): Reply {
  const choices = [{ index: 0, message: { role: 'assistant', content }, finish_reason: 'stop', ...choice }];
  return { body: { id: 'chatcmpl-1', object: 'chat.completion', created: 0, model: 'test', choices } };
}

/** A loopback server that lasts for one test and plays the replies in turn; the last one repeats. */
export async function modelServer(...replies: Reply[]) {
  const requests = [];
  const server = createServer(async (request, response) => {
    const body = JSON.parse(Buffer.concat(await request.toArray()).toString());
    const reply = replies[Math.min(requests.length, replies.length - 1)];
    requests.push({ url: request.url, method: request.method, headers: request.headers, body });
    if (typeof reply === 'function') return reply(response);
    response
      .writeHead(reply.status ?? 200)
      .end(typeof reply.body === 'string' ? reply.body : JSON.stringify(reply.body));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const close = () => {
    server.closeAllConnections();
    server.close();
  };
  onTestFinished(close);
  return { endpoint: `http://127.0.0.1:${server.address().port}`, requests, close };
}
