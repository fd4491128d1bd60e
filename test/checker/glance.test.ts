import { expect, test } from 'vitest';
import { pick, seededRandom } from '../../server/src/core/random';
import { finishAsync } from '../../server/src/checker/stage';
import { check, checker, firstFixes, settingsWith } from '../support/checking';
import { checker as reading } from '../support/reading';

const marked = (text, { findings }) => findings.map(({ start, end }) => text.slice(start, end));
const places = ({ findings }) => findings.map(({ rule, line, column, message }) => [rule, line, column, message]);

async function opened(text, language = 'markdown') {
  const document = checker.open({ text, language });
  await document.finish();
  return document;
}

function replace(document, old, text) {
  const start = document.text.indexOf(old);
  document.edit({ start, end: start + old.length, text });
}

test('finds the new mistake, keeps those elsewhere, and makes no fix safe', async () => {
  const document = await opened('We recieve it.\n\nIt is the end.\n\nThey beleive it.\n');
  replace(document, 'the end', 'teh end');
  const report = await finishAsync(document.glance());
  expect(report.complete).toBe(false);
  expect(firstFixes(document.text, report.findings)).toBe('We receive it.\n\nIt is the end.\n\nThey believe it.\n');
  expect(report.findings[1].fixes[0].safe).toBe(false);
  expect((await document.finish()).findings[1].fixes[0].safe).toBe(true);
});

test('leaves what an edit changes elsewhere to the next check', async () => {
  const document = await opened('total = 1\ncount = 2\nprint(total, count)\n', 'python');
  replace(document, 'total', 'totals');
  expect((await finishAsync(document.glance())).findings).toEqual([]);
  replace(document, 'count)', 'cuont)');
  expect(marked(document.text, await finishAsync(document.glance()))).toEqual(['cuont']);
  expect(marked(document.text, await document.finish())).toEqual(['total', 'cuont']);
});

test('honours a comment that switches findings off', async () => {
  const document = await opened('<!-- emend-disable -->\n\nIt is the end.\n');
  replace(document, 'the end', 'teh end');
  expect((await finishAsync(document.glance())).findings).toEqual([]);
});

test('is not enough before a first check, after a long paste, or under new settings', async () => {
  const unchecked = checker.open({ text: 'We recieve it.\n', language: 'markdown' });
  replace(unchecked, 'it', 'that');
  const [pasted, configured, typed] = await Promise.all([1, 2, 3].map(() => opened('It works.\n')));
  replace(pasted, 'It', `${'It works.\n\n'.repeat(300)}It`);
  for (const document of [configured, typed]) replace(document, 'It', 'This');
  configured.configure(settingsWith({ words: ['teh'] }));
  expect([unchecked, pasted, configured, typed].map(({ canGlance }) => canGlance)).toEqual([false, false, false, true]);
  expect((await finishAsync(unchecked.glance())).complete).toBe(true);
});

test('is not enough once an edit changes the settings that a comment gives', async () => {
  const document = await opened('<!-- cspell:locale en-US -->\n\nIt works.\n');
  replace(document, 'works', 'runs');
  expect(document.canGlance).toBe(true);
  replace(document, 'US', 'GB');
  expect(document.canGlance).toBe(false);
});

test('gives what a fresh check does, after edits that stay within their blocks', async () => {
  const random = seededRandom(1);
  const block = 'We recieve the mail, and [read](#titel) the rest.\n\n```json\n{"the": 1 "rest": 2}\n```\n\n';
  const document = await opened(`# Title\n\n${block.repeat(3)}`);
  for (let round = 0; round < 30; round++) {
    for (let edits = 1 + (round % 2); edits > 0; edits--) {
      const { index: start, 0: word } = pick([...document.text.matchAll(/\b(?:the|teh|rest|titel|title)\b/g)], random);
      const text = word.startsWith('tit') ? pick(['title', 'titel'], random) : pick(['the', 'rest'], random);
      document.edit({ start, end: start + word.length, text });
    }
    // A check that is dropped half way must leave nothing out.
    for (let steps = round % 3, work = document.check(); steps > 0; steps--) await work.next();
    expect(places(await finishAsync(document.glance()))).toEqual(places(await check(document.text)));
  }
});

test('reads the comments round an edit in a source file as a fresh check does', async () => {
  const random = seededRandom(2);
  const block = '// We recieve the mail.\nsend("the rest // of it");\n/* Keep the rest\n   of the text. */\nsend(1);\n';
  const document = await opened(`function send() {}\n${block.repeat(8)}`, 'javascript');
  for (let round = 0; round < 30; round++) {
    const { index: start, 0: word } = pick([...document.text.matchAll(/\b(?:the|teh)\b/g)], random);
    document.edit({ start, end: start + word.length, text: word === 'the' ? 'teh' : 'the' });
    const fresh = await check(document.text, 'javascript');
    expect(places(await finishAsync(document.glance()))).toEqual(places(fresh));
    if (round % 5 === 0) await document.finish();
  }
});

test('asks the reader at the end of a word, and leaves the middle of one to the next check', async () => {
  const document = reading.open({ text: 'It works.\n\nThe size the buffer is limited to fiv\n', language: 'markdown' });
  await document.finish();
  const asksAfter = async (old, text) => {
    replace(document, old, text);
    await finishAsync(document.glance());
    return document.reader.isBusy;
  };
  expect([await asksAfter('fiv', 'five'), await asksAfter('five', 'five.')]).toEqual([false, true]);
  replace(document, 'five', 'six');
  await finishAsync(document.glance());
  expect(firstFixes(document.text, (await document.finish()).findings)).toContain('size of the buffer');
});
