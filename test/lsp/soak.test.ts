import { expect, test } from 'vitest';
import { Soak } from '../support/soak';
import { startClient } from './support';

const SAMPLES = [
  {
    language: 'markdown',
    text: '# Notes 😀\r\n\r\nWe recieve a letter every day.\r\nThe keys is here.\r\n\r\n```json\r\n{"a": 1}\r\n```\r\n',
  },
  { language: 'python', text: 'def total(items):\n    """Adds the itmes up."""\n    return sum(itms)\n' },
  { language: 'json', text: '{\n  "name": "emend",\n  "list": [1, 2, 3]\n}\n' },
  { language: 'plaintext', text: 'She ate a apple. It was definately good.\n\nThen she left.\n' },
  { language: 'typescript', text: '// Doubles teh number.\nexport const twice = (value: number) => vlaue * 2;\n' },
];

test('after random edits, opens and closes, the findings equal a fresh check', async () => {
  const client = await startClient();
  const soak = new Soak(client, SAMPLES, 0.2, 1);
  await soak.run(200);
  const pairs = await soak.compareWithFreshCheck();
  expect(pairs.flatMap(({ fresh }) => fresh)).not.toEqual([]);
  for (const { text, soaked, fresh } of pairs) expect(soaked, text).toEqual(fresh);
  expect(client.all('window/logMessage')).toEqual([]);
});
