import { type ChatMessage, type ChatModel, type ChatOptions, type ChatReply, DEFAULT_TIMEOUT } from '../checker';
import { messageOf } from '../core';

export interface OpenAiOptions {
  /** The server's base address, such as `http://localhost:11434/v1`. */
  readonly endpoint: string;
  /** A server that holds one model may not need its name. */
  readonly model?: string;
  /** In milliseconds, for the whole exchange; 30 seconds by default. */
  readonly timeout?: number;
}

const KEY_VARIABLE = 'EMEND_API_KEY';
const MAX_REPLY_BYTES = 8 * 2 ** 20;
const MAX_QUOTED_LENGTH = 200;
/** Servers allow at most 20. */
const TOP_LOGPROBS = 12;

/** The parts of a reply that are read. None can be relied on to be there. */
interface Completion {
  readonly choices?: readonly {
    readonly finish_reason?: unknown;
    readonly message?: { readonly content?: unknown; readonly refusal?: unknown };
    readonly logprobs?: { readonly content?: unknown };
  }[];
  readonly error?: { readonly message?: unknown };
  readonly message?: unknown;
}

/** A model behind `POST /v1/chat/completions`, as llama.cpp, Ollama and vLLM serve it. The key is in EMEND_API_KEY. */
export function openAiModel({ endpoint, model, timeout = DEFAULT_TIMEOUT }: OpenAiOptions): ChatModel {
  const url = completionsUrl(endpoint);
  if (!Number.isInteger(timeout) || timeout <= 0) throw new RangeError('the timeout must be a whole number above 0');

  async function chat(messages: readonly ChatMessage[], { signal, logprobs }: ChatOptions = {}): Promise<ChatReply> {
    const key = process.env[KEY_VARIABLE]?.trim() ?? '';
    const late = AbortSignal.timeout(timeout);
    // AbortSignal.any came only with Node 20.3.
    const either = new AbortController();
    const abort = (): void => either.abort();
    for (const cause of [late, signal]) cause?.addEventListener('abort', abort);
    try {
      signal?.throwIfAborted();
      if (/[^\x21-\x7E]/.test(key)) throw new Error(`was not asked: ${KEY_VARIABLE} holds a character that no key has`);
      const response = await fetch(url, {
        method: 'POST',
        headers: { 'content-type': 'application/json', ...(key && { authorization: `Bearer ${key}` }) },
        body: JSON.stringify({
          model,
          messages,
          temperature: 0,
          stream: false,
          ...(logprobs && { logprobs, top_logprobs: TOP_LOGPROBS }),
        }),
        // A redirect would send the text to an address that the user never named.
        redirect: 'manual',
        signal: either.signal,
      });
      return replyOf(response.status, await readBody(response), messages);
    } catch (error) {
      const cause = late.aborted
        ? `did not answer within ${timeout} ms`
        : signal?.aborted
          ? 'was not waited for'
          : causeOf(error);
      // A server may quote the key back.
      const safe = (key ? cause.replaceAll(key, '***') : cause)
        .replace(/[\s\p{Cc}]+/gu, ' ')
        .slice(0, MAX_QUOTED_LENGTH);
      // eslint-disable-next-line preserve-caught-error -- the original may hold the key.
      throw new Error(`the model at ${url.origin} ${safe}`);
    } finally {
      for (const cause of [late, signal]) cause?.removeEventListener('abort', abort);
    }
  }
  return { chat };
}

function completionsUrl(endpoint: string): URL {
  const url = URL.canParse(endpoint) ? new URL(endpoint) : undefined;
  if (!url || !/^https?:$/.test(url.protocol)) {
    throw new TypeError('the endpoint must be an http:// or https:// address');
  }
  if (url.username || url.password) throw new TypeError(`the endpoint must hold no password: set ${KEY_VARIABLE}`);
  const base = url.pathname.replace(/(\/chat\/completions)?\/*$/, '');
  url.pathname = `${base || '/v1'}/chat/completions`;
  return url;
}

async function readBody({ body }: Response): Promise<Completion | undefined> {
  const chunks: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of body ?? []) {
    length += chunk.length;
    if (length > MAX_REPLY_BYTES) throw new Error('sent a reply that is too long');
    chunks.push(chunk);
  }
  try {
    return JSON.parse(Buffer.concat(chunks).toString('utf8')) ?? undefined;
  } catch {
    return undefined;
  }
}

function replyOf(status: number, body: Completion | undefined, asked: readonly ChatMessage[]): ChatReply {
  if (status >= 300 && status < 400) throw new Error('redirects elsewhere, and redirects are not followed');
  if (status >= 400 || body?.error) {
    // OpenAI's shape, Ollama's own, and that of older vLLM.
    const detail = [body?.error?.message, body?.error, body?.message].find((text) => typeof text === 'string');
    const advice = status === 401 || status === 403 ? ` (check ${KEY_VARIABLE})` : '';
    throw new Error(
      `answered with ${status >= 400 ? `status ${status}` : 'an error'}${advice}${detail ? `: ${detail}` : ''}`,
    );
  }
  const choice = body?.choices?.[0];
  if (choice?.message?.refusal || choice?.finish_reason === 'content_filter') throw new Error('refused to answer');
  if (choice?.finish_reason === 'length') throw new Error('ran out of room for its answer');
  const content = choice?.message?.content;
  if (typeof content !== 'string') throw new Error('sent something that is not a chat completion');
  const text = withoutReasoning(content, asked).trim();
  if (text === '') throw new Error('gave an empty answer');
  return { text, tokens: tokensOf(choice?.logprobs?.content) };
}

/** Some servers leave a model's reasoning in front of its answer. If their template opens it, only its end is marked. */
function withoutReasoning(content: string, asked: readonly ChatMessage[]): string {
  const isOpened = content.trimStart().startsWith('<think>');
  // An answer may itself speak of these tags, or repeat a text that does. There they stand within a line.
  const mayQuote = content.includes('<think>') || asked.some((message) => message.content.includes('</think>'));
  return content.replace(mayQuote && !isOpened ? /^[^]*?\n<\/think>/ : /^[^]*?<\/think>/, '');
}

function tokensOf(entries: unknown): ChatReply['tokens'] {
  const wellFormed = (list: unknown): { token: string; logprob: number; top_logprobs?: unknown }[] =>
    Array.isArray(list)
      ? list.filter((entry) => typeof entry?.token === 'string' && Number.isFinite(entry.logprob))
      : [];
  return wellFormed(entries).map((entry) => ({
    text: entry.token,
    likeliest: new Map(wellFormed(entry.top_logprobs).map(({ token, logprob }) => [token, logprob])),
  }));
}

/** fetch reports every failure of the network as a TypeError, with the reason inside. */
function causeOf(error: unknown): string {
  if (!(error instanceof TypeError)) return messageOf(error);
  return `could not be reached (${(error.cause as { code?: string } | undefined)?.code ?? messageOf(error.cause ?? error)})`;
}
