import { describe, expect, it } from 'vitest';
import { DocumentChecker } from '../../../server/src/checker/checker';
import { Pipeline } from '../../../server/src/checker/neural/pipeline';
import { packageAssets } from '../../../server/src/host/assets';
import { openAiModel } from '../../../server/src/host/openai-client';
import { completion, modelServer } from '../../support/model-server';

const pipeline = new Pipeline(new DocumentChecker(packageAssets()));
const SUMS = { grammar: 'token N /[0-9]+/\nSum -> N | "(" Sum "+" Sum ")"' };
const fenced = (code: string, tag = 'json') => `Here it is:\n\n\`\`\`${tag}\n${code}\n\`\`\`\n\nEnjoy!`;

it('cleans the prose of a prompt, and leaves its code', async () => {
  const code = '\n\n```json\n{"adress": 1,}\n```\n';
  expect(await pipeline.cleanPrompt(`Why do I recieve an error?${code}`)).toBe(`Why do I receive an error?${code}`);
});

describe('validateAnswer', () => {
  it.each([
    ['All is well.', 'prose', 'valid', 'All is well.'],
    ['You will recieve it soon.', 'prose', 'repaired', 'You will receive it soon.'],
    ['', 'prose', 'invalid', ''],
    [fenced('{"a": "teh"}'), 'json', 'valid', '{"a": "teh"}'],
    [fenced('ls', 'sh') + fenced('[1]', 'JSON'), 'json', 'valid', '[1]'],
    [' [1]\n', 'json', 'valid', '[1]'],
    [fenced('{"a": 1,}'), 'json', 'repaired', '{"a": 1}'],
    ['I cannot answer that, I am sorry to say.', 'json', 'invalid', 'I cannot answer that, I am sorry to say.'],
    [fenced(''), 'json', 'invalid', ''],
    ['// emend-disable\n{', 'json', 'invalid', '// emend-disable\n{'],
    [fenced('(1 + 2)', ''), SUMS, 'valid', '(1 + 2)'],
    ['+ + + + + + + +', SUMS, 'invalid', '+ + + + + + + +'],
  ])('%j as %j is %s', async (answer, format, status, text) => {
    const result = await pipeline.validateAnswer(answer, { format });
    expect(result).toMatchObject({ status, text });
    expect(result.problems.length > 0).toBe(status !== 'valid');
  });

  it('guesses only when allowed to', async () => {
    const answer = '((1 + 2) + 3 4)';
    expect((await pipeline.validateAnswer(answer, { format: SUMS })).status).toBe('invalid');
    expect((await pipeline.validateAnswer(answer, { format: SUMS, unsafe: true })).status).toBe('repaired');
  });

  it('throws for a faulty grammar or format', async () => {
    await expect(pipeline.validateAnswer('1', { format: { grammar: 'S -> Missing' } })).rejects.toThrow('Missing');
    await expect(pipeline.validateAnswer('1', { format: 'yaml' })).rejects.toThrow('format must be');
  });
});

describe('generateAnswer', () => {
  const nonsense = completion('I would rather not say anything about that.');

  it('sends the problems back until the answer is valid', async () => {
    const server = await modelServer(nonsense, completion(fenced('[1]')));
    const answer = await pipeline.generateAnswer(openAiModel(server), 'A list, please.', { format: 'json' });
    expect(answer).toEqual({ status: 'valid', text: '[1]', problems: [], attempts: 2 });
    expect(server.requests[1].body.messages).toMatchObject([
      { role: 'user', content: 'A list, please.' },
      { role: 'assistant' },
      { role: 'user', content: expect.stringMatching(/\n1:\d+: /) },
    ]);
  });

  it('stops at the bound', async () => {
    const server = await modelServer(nonsense);
    const answer = await pipeline.generateAnswer(openAiModel(server), 'Hi', { format: 'json', retries: 3 });
    expect([answer.status, answer.attempts, server.requests.length]).toEqual(['invalid', 4, 4]);
  });

  it('keeps the last answer when the model fails', async () => {
    const server = await modelServer(nonsense, { status: 500, body: '' });
    const { status, text, problems } = await pipeline.generateAnswer(openAiModel(server), 'Hi', { format: 'json' });
    expect([status, text, problems.at(-1)]).toEqual([
      'invalid',
      expect.stringContaining('rather'),
      expect.stringContaining('500'),
    ]);
  });
});
