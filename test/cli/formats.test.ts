import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { Validator } from '@cfworker/json-schema';
import { expect, test } from 'vitest';
import { compact } from '../../server/src/cli/formats/compact';
import { excerpt } from '../../server/src/cli/formats/excerpt';
import { github } from '../../server/src/cli/formats/github';
import { json } from '../../server/src/cli/formats/json';
import { pretty } from '../../server/src/cli/formats/pretty';
import { sarif } from '../../server/src/cli/formats/sarif';
import { UncheckedFiles } from '../../server/src/cli/run/unchecked';
import { LineTable } from '../../server/src/core/line-table';

const SARIF_SCHEMA = 'node_modules/@microsoft/sarif-multitool-ts/assets/sarif-2.1.0.schema.json';

/** A file whose one finding is at "teh". */
function checked(name, text, message = 'Misspelt.') {
  const start = text.indexOf('teh');
  const span = { start, end: start + 3 };
  const fixes = [{ title: 'Use the', safe: true, edits: [{ ...span, text: 'the' }] }];
  const position = new LineTable(text).positionAt(start);
  const finding = {
    rule: 'spelling/typo',
    category: 'spelling',
    severity: 'warning',
    message,
    ...span,
    ...position,
    fixes,
  };
  return { target: { name, path: resolve(name) }, text, findings: [finding], notes: [] };
}

const output = (format, file) => format.file(file) + format.end(new UncheckedFiles());
const AWKWARD = checked('a, b:\n#1%.md', 'one\r\n😀 \x1b[2J\u202E teh', '100% {0} [x](1)\n::error::\x1b[2J\x9b');

test.each([
  ['pretty', pretty],
  ['compact', compact],
  ['json', json],
  ['sarif', () => sarif(() => undefined)],
  ['github', github],
])('%s lets no text drive the terminal or start a line of its own', (_, format) => {
  const text = output(format(), AWKWARD);
  expect(text).toContain('100%');
  expect(text.replaceAll(/\p{Cc}\[\d+m|\n/gu, '')).not.toMatch(/[\p{Cc}\u202E]/u);
  expect(text).not.toMatch(/^(::error|#1)/m);
});

test('compact gives place, severity, message, fix and rule', () => {
  expect(output(compact(), checked('a.md', 'x\nsee teh'))).toBe(
    'a.md:2:5: warning: Misspelt. (fix: Use the) [spelling/typo]',
  );
});

test('github escapes properties and data', () => {
  expect(output(github(), AWKWARD)).toBe(
    '::warning file=a%2C b%3A%0A#1%25.md,line=2,endLine=2,col=10,endColumn=13,title=spelling/typo::' +
      '100%25 {0} [x](1)%0A::error::␛[2J\uFFFD (fix: Use the)',
  );
});

test('json gives the text back exactly', () => {
  const files = [{ path: AWKWARD.target.name, findings: AWKWARD.findings }];
  expect(JSON.parse(output(json(), AWKWARD))).toEqual({ version: 1, files });
});

test('sarif fits the published schema', () => {
  const validator = new Validator(JSON.parse(readFileSync(SARIF_SCHEMA, 'utf8')), '2020-12');
  const log = JSON.parse(
    output(
      sarif(() => ({ explanation: 'Not a word.' })),
      AWKWARD,
    ),
  );
  expect(validator.validate(log).errors).toEqual([]);
  expect(validator.validate(JSON.parse(sarif(() => undefined).end(new UncheckedFiles()))).errors).toEqual([]);

  const [result] = log.runs[0].results;
  expect(result.message.text).toContain('100% {{0}} \\[x\\](1)');
  expect(result.locations[0].physicalLocation).toEqual({
    artifactLocation: { uri: 'a%2C%20b%3A%0A%231%25.md' },
    region: { startLine: 2, startColumn: 10, endLine: 2, endColumn: 13 },
  });
  result.level = 'hint';
  expect(validator.validate(log).valid).toBe(false);
});

test.each([
  ['\tsee teh end', ' see teh end', 5],
  ['😀漢e\u0301 teh', '😀漢e\u0301 teh', 6],
  [`${'a'.repeat(500)} teh ${'b'.repeat(500)}`, `…${'a'.repeat(54)} teh ${'b'.repeat(51)}…`, 56],
])('an excerpt underlines the finding: %#', (text, shown, indent) => {
  const drawn = excerpt('a.md', new LineTable(text), checked('a.md', text).findings[0]);
  expect(
    drawn
      .replaceAll(/\p{Cc}\[\d+m/gu, '')
      .split('\n')
      .slice(1),
  ).toEqual([` 1 | ${shown}`, `   | ${' '.repeat(indent)}^^^`]);
});

test('a sarif rule has the descriptions and the help that code scanning requires', () => {
  const example = { wrong: 'a <b>\nc', right: 'abc' };
  const ruleWith = (rule) =>
    JSON.parse(
      output(
        sarif(() => rule),
        AWKWARD,
      ),
    ).runs[0].tool.driver.rules[0];
  expect(ruleWith({ explanation: 'Not a word. Use *another*.', example })).toMatchObject({
    shortDescription: { text: 'Not a word.' },
    fullDescription: { text: 'Not a word. Use *another*.' },
    help: {
      text: expect.stringContaining('"spelling/typo": "off"'),
      markdown: expect.stringContaining('Use \\*another\\*.\n\nWrong:\n\n    a <b>\n    c\n\n'),
    },
  });
  const described = { text: expect.stringContaining('spelling/typo') };
  expect(ruleWith(undefined)).toMatchObject({ fullDescription: described, help: described });
});
