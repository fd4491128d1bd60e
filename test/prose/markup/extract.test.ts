import fc from 'fast-check';
import { expect, test } from 'vitest';
import { finish } from '../../../server/src/core/work';
import { SectionExtractor } from '../../../server/src/prose/markup/extract';
import { MarkdownExtractor } from '../../../server/src/prose/markup/markdown';
import { markupOf } from '../../../server/src/prose/markup/markups';
import { readPlainSections } from '../../../server/src/prose/markup/plain-text';
import { assertProperty } from '../../support/property';

const piece = fc.constantFrom(
  ...['\n', '\n', '\n', '\n\n', '\n\n', '\r\n', '\r', '  ', '    ', 'Some words. ', 'long line '.repeat(40)],
  ...[
    '- ',
    '2. ',
    '> ',
    '# ',
    '```',
    '---',
    '===',
    '$$',
    '*',
    '`',
    'a | b',
    '-|-',
    '[x]: y',
    '"',
    '[^n]: ',
    '!!! note',
  ],
  ...['<div>', '<!--', '-->', '::', '.. ', 'import x', 'title: '],
  ...[
    '\\begin{verbatim}',
    '\\end{verbatim}',
    '\\footnote{',
    '\\def\\a',
    '{',
    '}',
    '%',
    '$',
    '#f[',
    ']',
    '#let a = (',
    ')',
  ],
  ...['#+begin_src', '#+end_src', '----', '[source]', '.. note::', '.. code::', '== ==', '+--+', '{/*', '*/}'],
);
const pieces = (maxLength: number) => fc.string({ unit: piece, maxLength, size: 'max' });
const edits = fc.array(fc.tuple(fc.nat(), fc.nat(6), pieces(2)), { minLength: 6, maxLength: 6 });

test.each([
  ['Markdown', () => new MarkdownExtractor('markdown')],
  ['MDX', () => new MarkdownExtractor('mdx')],
  ['plain text', () => new SectionExtractor(readPlainSections)],
  ...['restructuredtext', 'asciidoc', 'org', 'latex', 'typst'].map((id) => [id, markupOf(id).open]),
])('%s after edits reads as it does afresh', async (_, create) => {
  await assertProperty(
    fc.asyncProperty(pieces(400), edits, async (text, edits) => {
      const extractor = await create();
      finish(extractor.extract(text));
      for (const [place, length, inserted] of edits) {
        const start = place % (text.length + 1);
        text = text.slice(0, start) + inserted + text.slice(start + length);
        expect(finish(extractor.extract(text))).toEqual(finish((await create()).extract(text)));
      }
    }),
    40,
  );
});
