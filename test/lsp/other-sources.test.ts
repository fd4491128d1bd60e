import { expect, test } from 'vitest';
import type { Diagnostic } from 'vscode-languageserver/node';
import { marksSameMistake } from '../../server/src/lsp/same-mistake';
import { sharedClient } from './support';

const { open } = sharedClient();
const [ERROR, WARNING, INFORMATION, HINT] = [1, 2, 3, 4] as const;

/** `«…»` is what the other source marks. */
async function markedByOther(language: string, marked: string, severity: Diagnostic['severity']) {
  const document = open(language, marked.replace(/[«»]/g, ''));
  const range = document.range(marked.indexOf('«'), marked.indexOf('»') - 1);
  const [ours] = await document.diagnostics();
  return { document, ours, other: { source: 'other', message: 'Wrong.', severity, range } };
}

test.each([
  ['typescript', 'const a = [1 «2»];', ERROR, 'const a = [1, 2];'],
  ['typescript', 'const total = 1;\nf(«totla»);', ERROR, 'const total = 1;\nf(total);'],
  ['json', '{\n  "a": 1\n\n  «"b"»: 2\n}', ERROR, '{\n  "a": 1,\n\n  "b": 2\n}'],
  ['python', 'items = []\n«items.apeend»(1)', ERROR, 'items = []\nitems.append(1)'],
  ['markdown', 'We «recieve» it.', INFORMATION, 'We receive it.'],
])(
  "%s: in %j, our fix is offered once, on the other source's diagnostic",
  async (language, marked, severity, fixed) => {
    const { document, other } = await markedByOther(language, marked, severity);
    const params = { range: other.range, context: { diagnostics: [other], only: ['quickfix'] } };
    const actions = await document.ask<Awaited<ReturnType<typeof document.actionsAt>>>(
      'textDocument/codeAction',
      params,
    );
    for (const action of actions) expect(action.diagnostics).toEqual([other]);
    expect(new Set(actions.map(({ edit }) => JSON.stringify(edit))).size).toBe(actions.length);
    await document.run(actions[0]);
    expect(document.text).toBe(fixed);
  },
);

test.each([
  ['python', '«x = 1  # We recieve it.»', ERROR],
  ['python', 'total = 1\n«print(total, totla)»', WARNING],
  ['python', '«unused» = [1 2]', WARNING],
  ['typescript', '«f»();\nconst a = [1 2];', ERROR],
  ['typescript', 'const «recieve» = 1;', HINT],
])('%s: in %j, the other source means something else', async (language, marked, severity) => {
  const { ours, other } = await markedByOther(language, marked, severity);
  expect(marksSameMistake(other, ours)).toBe(false);
});
