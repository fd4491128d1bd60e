import fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { DocumentChecker } from '../../server/src/checker/checker';
import { LIMITS } from '../../server/src/core/limits';
import { packageAssets } from '../../server/src/host/assets';
import { check, checker, settingsWith } from '../support/checking';
import { assertProperty } from '../support/property';

const wordsOf = (text, { findings }) => findings.map(({ start, end }) => text.slice(start, end));

const SAMPLES = {
  markdown:
    '# A titel\n\nWe recieve the schedular *responce*. It are a error.\n\n- `schedular`\n\n```json\n{"a": 1 "b": 2}\n```\n\nDas ist ein Satz auf Deutsch.\n',
  plaintext: 'We recieve the schedular. The schedular is\nfast::\n\n    some code\n\nIt has a mistaek.\n',
  python:
    '"""Reads the responce."""\n\n\ndef recieve(items):\n    # Count the itmes here.\n    total = len(items)\n    return totl\n\n\nprint(recieve("It is not availabe")\n',
  typescript:
    '// Returns the lenght of it.\nfunction size(text: string) {\n  return txet.length;\n}\nconst a = [1, 2;\n',
};
const INSERTIONS = [
  '',
  ' ',
  '\n',
  '\n\n',
  '\r\n',
  'e',
  '. ',
  ' schedular ',
  ' teh ',
  '`',
  '```',
  '"',
  '(',
  '# ',
  '// ',
  '😀',
];

/** What is cached and carried does not depend on how deep a repair may go, but nearly all the time does. */
const SHALLOW_REPAIRS = { repairDistance: 1 };

test.each(Object.entries(SAMPLES))('%s: findings after random edits equal a fresh check', async (language, text) => {
  const settings = settingsWith(SHALLOW_REPAIRS);
  const edit = fc.record({
    place: fc.nat(),
    length: fc.nat(4),
    text: fc.constantFrom(...INSERTIONS),
    steps: fc.nat(6),
  });
  await assertProperty(
    fc.asyncProperty(fc.array(edit, { minLength: 4, maxLength: 8 }), async (edits) => {
      const document = checker.open({ text, language, settings });
      await document.finish();
      for (const { place, length, text, steps } of edits) {
        const start = place % (document.text.length + 1);
        document.edit({ start, end: Math.min(start + length, document.text.length), text });
        const dropped = document.check();
        for (let step = 0; step < steps; step++) await dropped.next();
      }
      // Settings of its own keep the fresh check from sharing cached sentences.
      const report = await document.finish();
      expect(report).toEqual(await check(document.text, language, SHALLOW_REPAIRS));
      const firstEdits = report.findings
        .flatMap(({ fixes }) => fixes[0]?.edits ?? [])
        .sort((a, b) => a.start - b.start || a.end - b.end);
      expect(firstEdits.filter((edit, index) => edit.start < firstEdits[index - 1]?.end)).toEqual([]);
      document.close();
    }),
    15,
  );
});

describe('a check under way', () => {
  const paragraphs = ['We recieve it.', 'All is well.', 'It is definately so.'];

  test('starts at the edited place', async () => {
    const document = checker.open({ text: paragraphs.join('\n\n'), language: 'markdown' });
    document.edit({ start: document.text.length, end: document.text.length, text: '\n' });
    const work = document.check();
    while (document.partial().findings.length === 0) await work.next();
    expect(wordsOf(document.text, document.partial())).toEqual(['definately']);
    expect(document.partial().complete).toBe(false);
  });

  test('keeps the findings that an edit does not touch, and starts over on the new text', async () => {
    const document = checker.open({ text: paragraphs.join('\n\n'), language: 'markdown' });
    await document.finish();
    document.setText(`Hello.\n\n${document.text}`);
    const work = document.check();
    await work.next();
    document.setText(document.text.replace('recieve', 'receive'));
    expect(wordsOf(document.text, document.partial())).toEqual(['definately']);
    let step = await work.next();
    while (!step.done) step = await work.next();
    expect(wordsOf(document.text, step.value)).toEqual(['definately']);
  });
});

test('an edit checks only the sentence that it touches', async () => {
  const document = checker.open({ text: 'One is here. Two is here.\n\nThree is here.', language: 'markdown' });
  await document.finish();
  const decode = vi.spyOn(checker.engines.decoder, 'check');
  onTestFinished(() => decode.mockRestore());
  document.setText(document.text.replace('Two', 'Four'));
  await document.finish();
  expect(decode.mock.calls.map(([sentence]) => sentence.text)).toEqual(['Four is here.']);
});

test('new settings apply to an open document', async () => {
  const document = checker.open({ text: 'We recieve it.', language: 'markdown' });
  expect((await document.finish()).findings).toHaveLength(1);
  document.configure(settingsWith({ words: ['recieve'] }));
  expect((await document.finish()).findings).toEqual([]);
});

test('the sentence at an offset', () => {
  const document = checker.open({ text: '> One. It is *two*. Three.', language: 'markdown' });
  const { start, end } = document.sentenceAt(10);
  expect(document.text.slice(start, end)).toBe('It is *two*.');
});

test('an exception is logged, and costs only its sentence', async () => {
  const log = vi.fn();
  const faulty = new DocumentChecker(packageAssets(), { log });
  vi.spyOn(faulty.engines.decoder, 'check').mockImplementationOnce(() => {
    throw new Error('out of order');
  });
  const text = 'We recieve it. It is definately so.';
  const report = await faulty.check({ text, language: 'markdown' });
  expect(wordsOf(text, report)).toEqual(['definately']);
  expect(report.notes).toMatchObject([{ start: 0, end: 14, message: expect.stringContaining('out of order') }]);
  expect(log).toHaveBeenCalledOnce();
});

describe('past a limit', () => {
  test.each([
    ['brackets', '['.repeat(LIMITS.inlineMarks + 1)],
    ['levels', '>'.repeat(LIMITS.blockDepth + 1) + ' deep'],
    ['a word', 'x'.repeat(LIMITS.wordLength + 1)],
    ['a sentence', 'word '.repeat(LIMITS.sentenceLength / 4)],
  ])('%s: the part is skipped with a note, and the rest is checked', async (what, part) => {
    const text = `We recieve it.\n\n${part}\n\nIt is definately so.`;
    const report = await check(text);
    expect(wordsOf(text, report)).toEqual(['recieve', 'definately']);
    expect(report.notes).toMatchObject([{ line: 3, message: expect.stringContaining(what) }]);
  });

  test('source that nests too deep keeps its comments checked, and the next file its syntax', async () => {
    const text = `// We recieve it.\n${'[({'.repeat(5000)}`;
    const report = await check(text, 'java');
    expect(wordsOf(text, report)).toEqual(['recieve']);
    expect(report.notes).toHaveLength(1);
    expect((await check('class A { int a = 1 }', 'java')).findings).toHaveLength(1);
  });

  test('a file is skipped whole', async () => {
    const report = await check('teh '.repeat(LIMITS.fileLength / 4 + 1));
    expect(report).toMatchObject({ findings: [], notes: [{ message: expect.stringContaining('a file') }] });
  });
});
