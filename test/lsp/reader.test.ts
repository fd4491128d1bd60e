import { expect, test } from 'vitest';
import { expectMarked, sharedClient } from './support';

const { open } = sharedClient();

test('what is certain is pushed first, and what the reader finds follows', async () => {
  const document = open('markdown', 'We recieve each batch once. The size the buffer is limited to five.');
  expect(document.marked(await document.diagnostics())).toEqual(['recieve']);
  await expectMarked(document, ['recieve', 'the']);
});

test('a pull that no refresh can follow waits for the reader', async () => {
  const document = open('markdown', 'A mesage came. The size the queue is limited to three.');
  expect(document.marked(await document.pulled())).toEqual(['mesage', 'the']);
});
