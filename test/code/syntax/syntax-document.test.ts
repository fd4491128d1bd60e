import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { tokenize } from '../../../server/src/code/syntax/language';
import { applyEdits } from '../../../server/src/core/edits';
import { seededRandom } from '../../../server/src/core/random';
import { finish } from '../../../server/src/core/work';
import { assertProperty } from '../../support/property';
import { exactLanguages, openSyntax, syntaxProblems, withFirstFixes } from '../../support/syntax';

const FUNCTION = `def walk(tree, depth=0):
    """Yields leaves."""
    for key, value in sorted(tree.items()):  # In order.
        if isinstance(value, dict):
            yield from walk(value, depth + 1)
        else:
            yield f"{key!r}: {value:>{depth}}", [
                depth,
            ]

`;
const RECORD = { name: 'Ada', tags: ['a', 'b'], born: { year: 1815 } };
const SAMPLES = {
  python: FUNCTION.repeat(8),
  jsonc: `// People.\n${JSON.stringify(Array(30).fill(RECORD), null, 2)}`,
  jsonl: `${JSON.stringify(RECORD)}\n`.repeat(30),
};
const PIECES = [
  ...'()[]{},:.=#\\"\'\n\r\t 0x😀“\u00a0',
  '"""',
  'f"',
  '/*',
  '*/',
  '//',
  'if ',
  'def ',
  '    ',
  '>>> ',
  '',
];

const slip = fc.record({ at: fc.nat(), length: fc.nat(3), text: fc.constantFrom(...PIECES) });

function withSlip(text, { at, length, text: added }) {
  const start = at % (text.length + 1);
  return applyEdits(text, [{ start, end: Math.min(start + length, text.length), text: added }]);
}

describe.each(Object.entries(SAMPLES))('%s', (language, sample) => {
  test('after any edits, finished or dropped, the findings are those of a fresh check', () => {
    assertProperty(
      fc.property(fc.array(fc.tuple(slip, fc.boolean()), { minLength: 3, maxLength: 3 }), (steps) => {
        const document = openSyntax(language);
        const options = { distance: 1, maxProblems: 4 };
        let text = sample;
        finish(document.check(text, options));
        for (const [change, isDropped] of steps) {
          if (isDropped) document.check(withSlip(text, { ...change, at: change.at >> 1 }), options).next();
          text = withSlip(text, change);
          expect(finish(document.check(text, options))).toEqual(syntaxProblems(language, text, options));
        }
      }),
      12,
    );
  });

  test('the first fixes never overlap, and together make the text valid', () => {
    assertProperty(
      fc.property(fc.array(slip, { minLength: 1, maxLength: 2 }), (slips) => {
        const text = slips.reduce(withSlip, sample.slice(0, language === 'python' ? FUNCTION.length : undefined));
        const problems = syntaxProblems(language, text);
        const edits = problems.flatMap(({ fixes }) => fixes[0]?.edits ?? []);
        edits.slice(1).forEach(({ start }, index) => expect(start).toBeGreaterThanOrEqual(edits[index].end));
        if (problems.some(({ fixes }) => fixes.length === 0)) return;
        expect(syntaxProblems(language, withFirstFixes(text, problems))).toEqual([]);
      }),
      30,
    );
  });

  test('the lexer gives tokens in order and inside any text', () => {
    const noise = fc.array(fc.oneof(fc.constantFrom(...PIECES), fc.string({ unit: 'binary', maxLength: 2 })), {
      maxLength: 40,
    });
    assertProperty(
      fc.property(noise, (parts) => {
        const text = parts.join('');
        const { starts, ends, length } = tokenize(exactLanguages.repairer(language)!.language, text);
        const offsets = [0, ...Array.from({ length }, (_, index) => [starts[index], ends[index]]).flat(), text.length];
        expect(offsets).toEqual(offsets.toSorted((a, b) => a - b));
      }),
      500,
    );
  });
});

describe.each(['python', 'json'])('limits in %s', (language) => {
  test('200,000 open brackets give one finding that says so', () => {
    expect(syntaxProblems(language, '['.repeat(200_000))).toMatchObject([{ rule: 'syntax/limit', fixes: [] }]);
  });

  test('in noise the findings stop at the limit and lie inside the text, and the work yields', () => {
    const random = seededRandom(1);
    const text = Array.from({ length: 100_000 }, () =>
      random() < 0.03 ? '\n' : String.fromCharCode(32 + random() * 95),
    ).join('');
    const work = openSyntax(language).check(text, { maxProblems: 5 });
    let step = work.next();
    expect(step.done).toBe(false);
    while (!step.done) step = work.next();
    expect(step.value.length).toBeGreaterThan(0);
    expect(step.value.length).toBeLessThanOrEqual(6);
    for (const { start, end } of step.value.flatMap((problem) => [
      problem,
      ...problem.fixes.flatMap(({ edits }) => edits),
    ])) {
      expect(0 <= start && start <= end && end <= text.length).toBe(true);
    }
  });
});
