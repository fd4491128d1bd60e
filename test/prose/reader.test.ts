import { describe, expect, test } from 'vitest';
import { DocumentChecker } from '../../server/src/checker/checker';
import { packageAssets } from '../../server/src/host/assets';
import { finishAsync } from '../../server/src/checker/stage';
import { checker, findings, fixed, networks, versions } from '../support/reading';

const [WRONG, RIGHT] = versions('The size {>of }the buffer is limited to five.');

test.each([
  ['markdown', 'The size {>of }the buffer is limited to five.'],
  ['markdown', 'The options are listed {>in }[the table](a.md) below.'],
  ['markdown', 'Read the guide to learn how {>to }**configure** the proxy.'],
  ['typescript', '// The size {>of }the buffer is limited to five.\nexport const limit = 5;\n'],
  ['python', 'def run():\n    """The size {>of }the buffer is limited to five."""\n'],
  ['git-commit', 'Limit the buffer\n\nThe size {>of }the buffer is limited to five.\n'],
])('finds what nothing else does, in %s: %j', async (language, marked) => {
  const [wrong, right] = versions(marked);
  expect(await fixed(wrong, {}, language)).toBe(right);
  expect(await findings(right, {}, language)).toEqual([]);
  expect(await findings(wrong, { reader: false }, language)).toEqual([]);
});

test('gives a specific rule, message and confidence, and no safe fix', async () => {
  const [finding] = await findings(WRONG);
  expect(finding).toMatchObject({
    rule: 'grammar/missing-word',
    message: "'of' is missing between 'size' and 'the'.",
    fixes: [{ safe: false }],
  });
  expect(finding.confidence).toBeGreaterThan(0.5);
  expect(finding.confidence).toBeLessThanOrEqual(1);
});

test('reads a sentence that is too long for one window', async () => {
  const filler = 'the broker stores each batch, the workers read it in order, '.repeat(11);
  expect(await fixed(`First ${filler}and the number retries is limited to five.`)).toContain('number of retries');
});

test('puts a fault right once, where either of two words could change', async () => {
  expect(await fixed('We need these file for the release.')).toMatch(/these files|this file /);
});

test.each([
  'The banner is obtrusive on purpose, so that nobody misses it.',
  'Ask Evan whether the release is ready.',
  'You may delete the folder when you are done.',
])('changes no name and no meaning: %s', async (text) => {
  expect(await findings(text, { sensitivity: 'high' })).toEqual([]);
});

test('finds the same whatever else is read, and in whatever order', async () => {
  const texts = [WRONG, 'You need restart the server.', 'This can useful when the network is slow.'];
  const fresh = () => new DocumentChecker(packageAssets(), { networks });
  const confidences = async (text: string) =>
    (await fresh().check({ text, language: 'markdown' })).findings.map(({ confidence }) => confidence);
  const together = await confidences(texts.join(' '));
  expect(together).toHaveLength(3);
  expect(await confidences(texts.toReversed().join('\n\n'))).toEqual(together.toReversed());
});

test('correct() takes the same path', async () => {
  const document = checker.open({ text: WRONG, language: 'markdown' });
  const { corrections } = await document.corrections(3);
  expect(corrections.map(({ text }) => text).slice(0, 2)).toEqual([RIGHT, expect.any(String)]);
  expect(corrections.map(({ text }) => text)).toContain(WRONG);
});

describe('in an open document', () => {
  const rulesOf = ({ findings }) => findings.map(({ rule }) => rule);

  /** A checker whose networks answer only once they are let go, and that counts what the reader is asked. */
  function held() {
    let letGo;
    const gate = new Promise((resolve) => (letGo = resolve));
    const read: number[] = [];
    const run = async (network, inputs) => {
      await gate;
      if (network === 'reader') read.push(inputs[0].starts.length - 1);
      return networks.run(network, inputs);
    };
    return { checker: new DocumentChecker(packageAssets(), { networks: { run } }), letGo, read };
  }

  test('what is certain does not wait, and the rest follows', async () => {
    const { checker, letGo } = held();
    const document = checker.open({ text: `We recieve each batch once. ${WRONG}`, language: 'markdown' });
    expect(rulesOf(await finishAsync(document.check()))).toEqual(['spelling/typo']);
    letGo();
    expect(rulesOf(await document.finish())).toEqual(['spelling/typo', 'grammar/missing-word']);
  });

  test('a sentence is read once, and its finding stays while its end is edited', async () => {
    const { checker, letGo, read } = held();
    letGo();
    const document = checker.open({ text: WRONG, language: 'markdown' });
    await document.finish();
    const calls = read.length;
    document.setText(`---\n\n${WRONG}`);
    expect(rulesOf(await document.finish())).toEqual(['grammar/missing-word']);
    expect(read).toHaveLength(calls);
    document.setText(document.text.replace('five', 'nine'));
    expect(rulesOf(await finishAsync(document.check()))).toEqual(['grammar/missing-word']);
  });

  test('the sentences in view are read before the others', async () => {
    const { checker, letGo, read } = held();
    const sentences = [1, 2, 3, 4, 5, 6, 7, 8].map((count) => `We recieve ${'very '.repeat(count)}long texts.`);
    const text = sentences.join('\n\n');
    const document = checker.open({ text, language: 'markdown' });
    document.reader.visible = { start: text.indexOf(sentences[7]), end: text.length };
    await finishAsync(document.check());
    letGo();
    await document.finish();
    // Two calls may have set out before the last sentence was reached.
    expect(read.slice(0, 4)).toContain(13);
  });

  test('if the networks cannot run, the findings are those without the reader', async () => {
    const text = `We recieve each batch once. ${WRONG} They was happy.`;
    const alone = new DocumentChecker(packageAssets(), { networks: { run: async () => undefined } });
    expect((await alone.check({ text, language: 'markdown' })).findings).toEqual(
      await findings(text, { reader: false }),
    );
  });
});
