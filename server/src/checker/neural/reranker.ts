import { messageOf } from '../../core';
import { type ChatModel, DEFAULT_TIMEOUT, askAbout } from './chat';

/** A plug-in that has the last word on the best readings of a text. */
export interface Reranker {
  /** One cost per reading, in nats, to add to Emend's own. Only their differences matter. */
  rescore(original: string, readings: readonly string[], signal?: AbortSignal): Promise<readonly number[]>;
}

interface Costed {
  readonly text: string;
  readonly cost: number;
}

export interface RerankOptions {
  /** Told once if the reranker fails. */
  readonly warn: (message: string) => void;
  /** In milliseconds. */
  readonly timeout?: number;
}

/** Ask for this many readings, whatever the caller wants, so that there is something to choose from. */
export const RERANKED_READINGS = 9;
/** For a reading that the model passed over, where it gives no probabilities: enough to settle a close call. */
const PASSED_OVER_COST = 3;
/** A model that is sure of itself still cannot overrule overwhelming evidence. */
const MAX_COST = 10;

/** The readings in their new order, each with its `reranker` cost added. If the plug-in fails, they stand as they were. */
export async function rerank<Reading extends Costed & { readonly parts: object }>(
  original: string,
  readings: readonly Reading[],
  reranker: Reranker,
  { warn, timeout = DEFAULT_TIMEOUT }: RerankOptions,
): Promise<(Reading & { parts: { reranker?: number } })[]> {
  if (readings.length < 2) return [...readings];
  try {
    const texts = readings.map(({ text }) => text);
    const costs = await withTimeout(timeout, (signal) => reranker.rescore(original, texts, signal));
    if (!Array.isArray(costs) || costs.length !== readings.length || ![...costs].every(Number.isFinite)) {
      throw new Error('it did not give one finite cost per reading');
    }
    return readings
      .map((reading, at) => ({
        ...reading,
        cost: reading.cost + costs[at],
        parts: { ...reading.parts, reranker: costs[at] },
      }))
      .sort((a, b) => a.cost - b.cost);
  } catch (error) {
    warn(`The readings were not reranked: ${messageOf(error)}`);
    return [...readings];
  }
}

/** Ends on time even if the task ignores its signal. */
async function withTimeout<Result>(timeout: number, task: (signal: AbortSignal) => Promise<Result>): Promise<Result> {
  const controller = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const late = new Promise<never>((_, reject) => {
    timer = setTimeout(() => {
      reject(new Error(`there was no answer within ${timeout} ms`));
      controller.abort();
    }, timeout);
  });
  try {
    return await Promise.race([task(controller.signal), late]);
  } finally {
    clearTimeout(timer);
  }
}

/**
 * Puts the readings to a chat model as a multiple choice. That needs only the chat API, which every server has; few
 * will score a given text.
 */
export function chatReranker(model: ChatModel): Reranker {
  const instruction =
    'A text may hold mistakes of spelling or grammar. Choose the candidate that its writer most likely meant. ' +
    'Answer with its number alone.';
  return {
    async rescore(original, readings, signal) {
      // Each number is one digit, and so one token.
      const candidates = Object.fromEntries(readings.slice(0, RERANKED_READINGS).map((text, at) => [at + 1, text]));
      const reply = await model.chat(askAbout(instruction, { text: original, candidates }), { signal, logprobs: true });
      const chosen = /^\D{0,30}(\d)(?!\d)/.exec(reply.text)?.[1];
      if (chosen === undefined || !(chosen in candidates)) throw new Error('the model did not choose a candidate');
      const likeliest = reply.tokens?.findLast(({ text }) => text.trim() === chosen)?.likeliest;
      return readings.map((_, at) => {
        const label = String(at + 1);
        if (!likeliest?.size) return label === chosen ? 0 : PASSED_OVER_COST;
        const logprobs = [...likeliest].filter(([token]) => token.trim() === label).map(([, logprob]) => logprob);
        return Math.min(MAX_COST, 0 - Math.max(...logprobs));
      });
    },
  };
}
