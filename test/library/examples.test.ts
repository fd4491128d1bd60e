import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

test('the examples in docs/reference/library.md give what they say, from the built package', () => {
  const blocks = readFileSync('docs/reference/library.md', 'utf8').matchAll(/^```js\n(.*?)^```$/gms);
  const examples = [...blocks].map((block) => block[1]).join('\n');
  const program = examples.replace(/^(.*); \/\/ → (.*)$/gm, 'assert.deepStrictEqual($1, $2); console.log("→");');
  const run = spawnSync(process.execPath, ['--input-type=module'], {
    input: `import assert from 'node:assert';\n${program}`,
    encoding: 'utf8',
  });
  expect(run.stderr).toBe('');
  expect(run.stdout.match(/→/g)).toEqual(examples.match(/→/g));
});
