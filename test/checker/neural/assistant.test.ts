import { describe, expect, it } from 'vitest';
import { DocumentChecker } from '../../../server/src/checker/checker';
import { Assistant } from '../../../server/src/checker/neural/assistant';
import { packageAssets } from '../../../server/src/host/assets';
import { openAiModel } from '../../../server/src/host/openai-client';
import { completion, modelServer } from '../../support/model-server';

const checker = new DocumentChecker(packageAssets());
const SENTENCE = 'We recieve 3 letters from `mail()` each day.';
const source = { text: `A private line.\n\n${SENTENCE}\n`, language: 'markdown' };
const span = { start: source.text.indexOf(SENTENCE), end: source.text.length - 1 };

async function assistantPlaying(reply) {
  const server = await modelServer(reply);
  return { assistant: new Assistant(checker, openAiModel(server)), requests: server.requests };
}

describe('explain', async () => {
  const [finding] = (await checker.check(source)).findings;
  const builtIn = `${finding.message} ${checker.rule(finding.rule).explanation}`;

  it('is built in without a model', async () => {
    expect(await new Assistant(checker).explain(source.text, finding)).toEqual({ text: builtIn });
  });

  it('sends the rule, span and fix, and no other line', async () => {
    const { assistant, requests } = await assistantPlaying(completion('After c,\nwrite [ei](command:x).'));
    expect(await assistant.explain(source.text, finding)).toEqual({ text: 'After c, write [ei] (command:x).' });
    const sent = requests[0].body.messages.at(-1).content;
    expect(JSON.parse(sent)).toMatchObject({
      rule: finding.rule,
      mistake: { span: 'recieve' },
      fix: finding.fixes[0].title,
    });
    expect(sent).not.toContain('private');
  });

  it('falls back, with a warning, when the model fails', async () => {
    const { assistant } = await assistantPlaying({ status: 500, body: '' });
    expect(await assistant.explain(source.text, finding)).toEqual({
      text: builtIn,
      warning: expect.stringContaining('500'),
    });
  });
});

describe('a rewrite', () => {
  it('is offered if the checker accepts it', async () => {
    const text = 'Each day, we receive 3 letters from `mail()`.';
    const { assistant } = await assistantPlaying(completion(`"${text}"`));
    expect(await assistant.rewrite(source, span)).toEqual({ text });
  });

  it.each([
    ['We receive 3 leters from `mail()` each day.', 'found a mistake'],
    ['We receive 4 letters from `mail()` each day.', 'changes code or numbers'],
    ['We receive 3 letters from `post()` each day.', 'changes code or numbers'],
    ['Wir erhalten jeden Tag 3 Briefe von `mail()`.', 'not in English'],
    ['Sorry.', 'different length'],
    [SENTENCE, 'as it is'],
  ])('is refused: %s', async (answer, cause) => {
    const { assistant } = await assistantPlaying(completion(answer));
    expect(await assistant.rewrite(source, span)).toEqual({ warning: expect.stringContaining(cause) });
  });
});
