import { expect, test } from 'vitest';
import { completion, modelServer } from '../support/model-server';
import { actionsOn, expectMarked, project, startClient, titled } from './support';

const TEXT = 'Hello 😀 there. We recieve your letters.\n';

test('the model words the lesson, and its rewrite is applied only if our checker passes it', async () => {
  const replies = ['The i comes after the e.', 'We get your letters definately.', 'We get your letters.'];
  const { endpoint } = await modelServer(...replies.map((reply) => completion(reply)));
  const client = await startClient({ flags: ['--endpoint', endpoint] });
  const document = client.open('untitled:1', 'markdown', TEXT);
  const actions = await actionsOn(document, 'recieve');
  const message = (number: number) => client.until(() => client.all('window/showMessage')[number]);

  await document.run(titled(actions, 'Explain'));
  expect(await message(0)).toEqual({ type: 3, message: replies[0] });
  await document.run(titled(actions, 'rewrite'));
  expect(await message(1)).toMatchObject({ type: 2, message: expect.stringContaining('definately') });
  expect(document.text).toBe(TEXT);

  await document.run(titled(actions, 'rewrite'));
  await client.until(() => document.text !== TEXT);
  expect(client.all('window/showMessageRequest')).toMatchObject([{ message: `The model proposes: ${replies[2]}` }]);
  expect(document.text).toBe('Hello 😀 there. We get your letters.\n');
});

test('diagnostics go on while the model stalls, and its failure leaves the built-in lesson', async () => {
  const server = await modelServer(() => {});
  const client = await startClient({ flags: ['--endpoint', server.endpoint] });
  const document = client.open('untitled:1', 'markdown', TEXT);
  await document.run(titled(await actionsOn(document, 'recieve'), 'Explain'));
  await expect.poll(() => server.requests.length, { timeout: 60_000 }).toBe(1);
  document.edit(0, document.text.length, 'A mesage came.');
  await expectMarked(document, ['mesage']);
  expect(client.all('window/showMessage')).toEqual([]);

  server.close();
  await client.until(() => client.all('window/showMessage').length === 2);
  expect(client.all('window/showMessage')).toMatchObject([
    { type: 2, message: expect.stringContaining('built-in explanation') },
    { type: 3, message: expect.stringContaining('recieve') },
  ]);
});

test("neither a project's file nor the editor's settings can name an endpoint", async () => {
  const { endpoint, requests } = await modelServer(completion('Sent.'));
  const settings = { endpoint, neural: { endpoint } };
  const { root, uri } = project({ 'emend.json': JSON.stringify(settings) });
  const client = await startClient({ root, settings, initialize: { initializationOptions: settings } });
  const document = client.open(uri('a.md'), 'markdown', TEXT);
  const actions = await actionsOn(document, 'recieve');
  expect(actions.filter(({ title }) => title.includes('model'))).toEqual([]);
  await document.run(titled(actions, 'Explain'));
  expect((await client.until(() => client.all('window/showMessage')[0])).message).toContain('recieve');
  expect(requests).toEqual([]);
});

test('a mistyped endpoint gets one warning, and checking goes on', async () => {
  const client = await startClient({ flags: ['--endpoint', 'not a URL'] });
  await expectMarked(client.open('untitled:1', 'markdown', TEXT), ['recieve']);
  expect(client.all('window/showMessage')).toMatchObject([
    { type: 2, message: expect.stringContaining('without a model') },
  ]);
});
