// measure.mjs TOOL [LIBRARY]: times a tool, with its default rules, on each text of a JSON list on standard input.

import { performance } from 'node:perf_hooks';
import process from 'node:process';
import { json } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';

const [tool, library] = process.argv.slice(2);

const TOOLS = {
  async emend() {
    const { createChecker } = (await import(pathToFileURL(library))).default;
    const checker = await createChecker();
    return (text) => checker.check(text, { language: 'markdown' });
  },

  async 'harper.js'() {
    const { LocalLinter } = await import('harper.js');
    const { binary } = await import('harper.js/binary');
    const linter = new LocalLinter({ binary });
    return (text) => linter.lint(text, { language: 'markdown' });
  },

  // Unlike the other two, it is not asked for suggestions: its command line makes none by default.
  async cspell() {
    const { spellCheckDocument } = await import('cspell-lib');
    const options = { generateSuggestions: false, noConfigSearch: true };
    return async (text) => (await spellCheckDocument({ uri: 'file:///bench.md', text }, options, {})).issues;
  },
};

const check = await TOOLS[tool]();
if ((await check('We recieve the mail.')).length === 0) throw new Error(`${tool} missed a plain misspelling`);

const milliseconds = [];
for (const text of await json(process.stdin)) {
  const started = performance.now();
  await check(text);
  milliseconds.push(performance.now() - started);
}
process.stdout.write(JSON.stringify(milliseconds));
