import { describe, expect, it } from 'vitest';
import { chatReranker, rerank } from '../../../server/src/checker/neural/reranker';
import { openAiModel } from '../../../server/src/host/openai-client';
import { completion, modelServer } from '../../support/model-server';

const READINGS = ['the cat', 'the cot', 'the coat'].map((text, cost) => ({ text, cost, parts: {} }));

async function run(reranker, timeout?: number) {
  const warnings: string[] = [];
  const readings = await rerank('the caot', READINGS, reranker, { warn: (message) => warnings.push(message), timeout });
  return { readings, warnings };
}

async function chatting(reply) {
  return chatReranker(openAiModel(await modelServer(reply)));
}

describe('rerank', () => {
  it("adds the model's costs, where it gives probabilities", async () => {
    const top_logprobs = [
      { token: '3', logprob: -0.25 },
      { token: ' 1', logprob: -4 },
    ];
    const reply = completion('3', { logprobs: { content: [{ token: '3', logprob: -0.25, top_logprobs }] } });
    expect((await run(await chatting(reply))).readings).toEqual([
      { text: 'the coat', cost: 2.25, parts: { reranker: 0.25 } },
      { text: 'the cat', cost: 4, parts: { reranker: 4 } },
      { text: 'the cot', cost: 11, parts: { reranker: 10 } },
    ]);
  });

  it('favours its choice, where it gives none', async () => {
    const { readings } = await run(await chatting(completion('Candidate 2.')));
    expect(readings.map(({ text }) => text)).toEqual(['the cot', 'the cat', 'the coat']);
  });

  it.each([
    ['did not choose', () => chatting(completion('I am not sure.'))],
    ['did not choose', () => chatting(completion('7'))],
    ['status 500', () => chatting({ status: 500, body: '' })],
    ['one finite cost per reading', () => ({ rescore: async () => [1] })],
    ['one finite cost per reading', () => ({ rescore: async () => [1, NaN, 0] })],
  ])('leaves the readings as they were, with one warning: %s', async (cause, reranker) => {
    expect(await run(await reranker())).toEqual({ readings: READINGS, warnings: [expect.stringContaining(cause)] });
  });

  it('does not wait for ever', async () => {
    const result = await run({ rescore: () => new Promise(() => {}) }, 10);
    expect(result).toEqual({ readings: READINGS, warnings: [expect.stringContaining('within 10 ms')] });
  });
});
