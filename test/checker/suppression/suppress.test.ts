import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { applyOptions } from '../../../server/src/checker/settings/options';
import { DEFAULT_SETTINGS } from '../../../server/src/checker/settings/settings';
import { readDirectives } from '../../../server/src/checker/suppression/directives';
import { withoutSuppressed } from '../../../server/src/checker/suppression/suppress';
import { applyEdits } from '../../../server/src/core/edits';
import { LineTable } from '../../../server/src/core/line-table';
import { checker } from '../../support/checking';
import { assertProperty } from '../../support/property';

const RULES = { s: 'spelling/typo', g: 'grammar/agreement', x: 'syntax/error' };

/** In these texts, `s1`, `g2` and `x3` each stand for a spelling, grammar or syntax problem. */
function problemsIn(text) {
  return [...text.matchAll(/\b([sgx])\d\b/gi)].map(({ 0: name, 1: kind, index: start }) => {
    const rule = RULES[kind.toLowerCase()];
    return { rule, category: rule.split('/')[0], message: name, start, end: start + name.length, fixes: [] };
  });
}

function reported(text, settings = DEFAULT_SETTINGS) {
  return withoutSuppressed(text, problemsIn(text), settings)
    .map(({ message }) => message)
    .join(' ');
}

describe.each(['\n', '\r\n', '\r'])('with line ends %j', (lineBreak) => {
  test.each([
    ['s1\ns2 x3 // emend-disable-line\ns4', 's1 s4'],
    ['s1 g2 x3 # emend-disable-line spelling, syntax/error -- because grammar', 'g2'],
    ['<!-- emend-disable-next-line -->\n\ns1\ns2', 's2'],
    ['// emend-disable-next-line spelling\n// emend-disable-next-line grammar\ns1 g2 x3', 'x3'],
    ['s1 /* emend-disable */ s2\ng3 /* emend-enable */ s4', 's1 s4'],
    ['# emend-disable\ns1 g2\n# emend-enable grammar\ns3 g4', 'g4'],
    ['s1 g2\n{/* emend-disable-file spelling */}\ns3', 'g2'],
    ['emend-disable-next-line\ns1', ''],
    ['s1 # emend-disable-line speling/typo', 's1'],
    ['Write emend-disable or `<!-- emend-disable-file -->` or `cspell:disable`. s1', 's1'],
    ['# emend-disabled\ns1', 's1'],
    ['s1\n```js\n// emend-disable-file\ns2\n```\ns3', 's1 s3'],
    ['<!-- emend-disable-next-line -->\n```\nx1\nx2\n```\ns3', 's3'],
    ['s1 // cspell:disable\ns2 g3 x4\n// cSpell:enable\ns5', 's1 x4 s5'],
    ['s1 // spell-checker: disable-line\n// cspell:disable-next-line\ns2\ns3', 's3'],
    ['s1 S1 s2 s3 g4\n<!-- cspell:ignore s1, g4 -->\n/* cspell:words S2 */', 's3 g4'],
    ['// cspell:ignoreRegExp /<.*>/\n// cspell:ignoreRegExp (\n<s1> s2', 's2'],
  ])('%j leaves %j', (text, left) => {
    expect(reported(text.replaceAll('\n', lineBreak))).toBe(left);
  });
});

test('ignored patterns silence all but syntax', () => {
  const settings = applyOptions(DEFAULT_SETTINGS, { ignorePatterns: ['^>.*', '/BEGIN.*?end/si'] });
  expect(reported('s1\n> s2 x3\nbegin\ng4 end s5', settings)).toBe('s1 x3 s5');
});

describe('ignore here', () => {
  async function ignoreHereEdit(text, language, problem) {
    const document = checker.open({ text, language });
    await document.finish();
    return document.ignoreEdit(problem);
  }

  test.each([
    ['markdown', 'a s1  \nb s2', 'a s1 <!-- emend-disable-line spelling/typo -->  \nb s2'],
    ['markdown', '| s1 |\n| s2 |', '| s1 <!-- emend-disable-line spelling/typo --> |\n| s2 |'],
    ['markdown', '```\nx1\n```\nx2', '<!-- emend-disable-next-line syntax/error -->\n```\nx1\n```\nx2'],
    ['markdown', '---\na: s1\n---\ns2', '---\n# emend-disable-next-line spelling/typo\na: s1\n---\ns2'],
    ['mdx', 's1\ns2', 's1 {/* emend-disable-line spelling/typo */}\ns2'],
    ['go', '\ts1()\r\n\ts2()', '\t// emend-disable-next-line spelling/typo\r\n\ts1()\r\n\ts2()'],
    [
      'python',
      'a = """\ns1\n"""\ns2',
      '# emend-disable spelling/typo\na = """\ns1\n"""\n# emend-enable spelling/typo\ns2',
    ],
    [
      'c',
      '#define A \\\n s1\ns2',
      '// emend-disable spelling/typo\n#define A \\\n s1\n// emend-enable spelling/typo\ns2',
    ],
    [
      'javascript',
      '<a>\n{s1}\n</a>;\ns2',
      '// emend-disable spelling/typo\n<a>\n{s1}\n</a>;\n// emend-enable spelling/typo\ns2',
    ],
  ])('in %s: %j', async (language, before, after) => {
    const [first, second] = problemsIn(before);
    expect(applyEdits(before, [await ignoreHereEdit(before, language, first)])).toBe(after);
    expect(reported(after)).toBe(second.message);
  });

  test.each(['json', 'plaintext'])('is not offered in %s', async (language) => {
    expect(await ignoreHereEdit('s1', language, problemsIn('s1')[0])).toBeUndefined();
  });
});

test('any jumble of directives gives spans inside the text, and only ever drops problems', () => {
  const pieces = [
    ...['disable', 'enable', 'disable-line', 'disable-next-line', 'disable-file'].flatMap((action) => [
      `// emend-${action}`,
      `cspell:${action}`,
    ]),
    ...['cspell:ignore ', 'cspell:ignoreRegExp ', 'spell-checker:', 'emend-', ' spelling', ' s1 ', ' x2 ', '(', '/'],
    ...['\n', '\r', '\r\n', '\n```\n', '`', '<!--', '-->', '*/', ',', '😀', '\ud800'],
  ];
  assertProperty(
    fc.property(fc.string({ unit: fc.constantFrom(...pieces), maxLength: 30, size: 'max' }), (text) => {
      for (const { start, end } of readDirectives(text, new LineTable(text))) {
        expect(0 <= start && start < end && end <= text.length).toBe(true);
      }
      const problems = problemsIn(text);
      expect(problems).toEqual(expect.arrayContaining([...withoutSuppressed(text, problems, DEFAULT_SETTINGS)]));
    }),
    1000,
  );
});
