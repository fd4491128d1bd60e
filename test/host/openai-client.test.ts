import { afterEach, describe, expect, it, vi } from 'vitest';
import { openAiModel } from '../../server/src/host/openai-client';
import { type Reply, completion, modelServer } from '../support/model-server';

const MESSAGES = [{ role: 'user', content: 'Hello' }] as const;

afterEach(() => vi.unstubAllEnvs());

async function ask(reply: Reply, options = {}) {
  const { endpoint } = await modelServer(reply);
  return openAiModel({ endpoint, ...options }).chat(MESSAGES);
}

describe('a request', () => {
  it.each(['', '/', '/v1', '/v1/', '/v1/chat/completions'])('goes to the chat API from "%s"', async (path) => {
    vi.stubEnv('EMEND_API_KEY', '');
    const { endpoint, requests } = await modelServer(completion('Hi'));
    expect(await openAiModel({ endpoint: endpoint + path, model: 'm' }).chat(MESSAGES)).toMatchObject({ text: 'Hi' });
    expect(requests).toMatchObject([{ method: 'POST', url: '/v1/chat/completions' }]);
    expect(requests[0].body).toEqual({ model: 'm', messages: MESSAGES, temperature: 0, stream: false });
    expect(requests[0].headers.authorization).toBeUndefined();
  });

  it('carries the key, which no message repeats', async () => {
    vi.stubEnv('EMEND_API_KEY', 'sk-secret');
    const { endpoint, requests } = await modelServer({
      status: 401,
      body: { error: { message: 'Bad key sk-secret' } },
    });
    const error = await openAiModel({ endpoint })
      .chat(MESSAGES)
      .catch((error) => error);
    expect(requests[0].headers.authorization).toBe('Bearer sk-secret');
    expect(error.message).toBe(`the model at ${endpoint} answered with status 401 (check EMEND_API_KEY): Bad key ***`);
    expect(error.cause).toBeUndefined();
  });

  it('is not sent with a key that no header can hold', async () => {
    vi.stubEnv('EMEND_API_KEY', 'sk-\nsecret');
    await expect(ask(completion('Hi'))).rejects.toThrow(/EMEND_API_KEY holds a character that no key has$/);
  });

  it('follows no redirect', async () => {
    const other = await modelServer(completion('Hi'));
    await expect(ask((response) => response.writeHead(307, { location: other.endpoint }).end())).rejects.toThrow(
      'redirects',
    );
    expect(other.requests).toEqual([]);
  });

  it.each(['localhost:8080', 'not an address', 'http://me:secret@127.0.0.1'])(
    'needs a better endpoint than %s',
    (endpoint) => {
      expect(() => openAiModel({ endpoint })).toThrow(/^the endpoint must (?!.*secret)/);
    },
  );
});

describe('a reply', () => {
  it.each(['<think>\nHm.\n</think>\n\nHi', 'Hm.\n</think>\n\nHi', 'Hm.</think>Hi'])(
    "loses the model's reasoning in %j",
    async (reply) => {
      expect((await ask(completion(reply))).text).toBe('Hi');
    },
  );

  it.each([
    ['Hello', 'Put it between <think> and </think>.'],
    ['Mend: It ends in </think> to.', 'It ends in </think> too.'],
  ])('keeps a tag that is part of the answer to %j', async (content, reply) => {
    const { endpoint } = await modelServer(completion(reply));
    expect((await openAiModel({ endpoint }).chat([{ role: 'user', content }])).text).toBe(reply);
  });

  it('gives its log-probabilities', async () => {
    const top_logprobs = [{ token: '2', logprob: -0.1 }, { token: '1', logprob: -3 }, null];
    const { tokens } = await ask(
      completion('2', { logprobs: { content: [{ token: '2', logprob: -0.1, top_logprobs }] } }),
    );
    expect(tokens).toEqual([
      {
        text: '2',
        likeliest: new Map([
          ['2', -0.1],
          ['1', -3],
        ]),
      },
    ]);
  });
});

describe('a failure is told in one line', () => {
  it.each<[string, Reply]>([
    [
      'status 503: Loading model',
      { status: 503, body: { error: { code: 503, message: 'Loading model', type: 'unavailable_error' } } },
    ],
    ['status 404: model "x" not found', { status: 404, body: { error: 'model "x" not found' } }],
    ['status 400: Too long', { status: 400, body: { object: 'error', message: 'Too\nlong', code: 400 } }],
    ['status 429', { status: 429, body: '' }],
    ['status 502', { status: 502, body: '<html>Bad gateway</html>' }],
    ['an error: Overloaded', { body: { error: { message: 'Overloaded' } } }],
    ['refused', completion(null, { message: { content: null, refusal: 'I cannot help.' } })],
    ['refused', completion('', { finish_reason: 'content_filter' })],
    ['ran out of room', completion('Half a', { finish_reason: 'length' })],
    ['not a chat completion', completion(null, { finish_reason: 'tool_calls' })],
    ['not a chat completion', { body: '{"choices": [' }],
    ['not a chat completion', { body: { choices: [] } }],
    ['not a chat completion', { body: 'null' }],
    ['empty answer', completion(' ')],
    ['too long', { body: ' '.repeat(9 * 2 ** 20) }],
    ['could not be reached', (response) => response.destroy()],
  ])('%s', async (cause, reply) => {
    await expect(ask(reply)).rejects.toThrow(new RegExp(`^the model at http://127.0.0.1:\\d+ .*${cause}.*$`));
  });

  it.each<Reply>([() => {}, (response) => response.write('{')])('when the server stalls', async (reply) => {
    await expect(ask(reply, { timeout: 50 })).rejects.toThrow('did not answer within 50 ms');
  });

  it('when the server has stopped', async () => {
    const { endpoint, close } = await modelServer();
    close();
    await expect(openAiModel({ endpoint }).chat(MESSAGES)).rejects.toThrow('could not be reached (ECONNREFUSED)');
  });
});
