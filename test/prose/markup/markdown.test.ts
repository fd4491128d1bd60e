import { describe, expect, test } from 'vitest';
import { applyEdits } from '../../../server/src/core/edits';
import { finish } from '../../../server/src/core/work';
import { FencedCode } from '../../../server/src/prose/markup/fence';
import { MarkdownExtractor } from '../../../server/src/prose/markup/markdown';
import { proseOf } from '../../support/passages';

const CASES: [name: string, source: string, prose: string[]][] = [
  [
    'emphasis and code',
    '# A *big* title #\n\nUn**real** `code` ~~old~~ \\*star.',
    ['A big title', 'Unreal □ old *star.'],
  ],
  [
    'links',
    'See [the docs](a/b "t"), [this][ref], [key] and <http://x.y>.\n\n[ref]: /url',
    ['See the docs, this, □ and □.'],
  ],
  ['pictures', '![A tall tree](a.png)\n\n[![Build](b.svg)](c) [![Chat](d.svg)](e)', ['A tall tree']],
  ['bare URLs', 'Open https://a.b/c_d_e*f now.', ['Open □ now.']],
  [
    'quotes and lists',
    '> It goes on and\n> on here.\n\n- [x] First task\n  1. Inner one',
    ['It goes on and on here.', 'First task', 'Inner one'],
  ],
  ['tables', '| Name | Use |\n| - | - |\n| `n` | The count |', ['Name', 'Use', 'The count']],
  ['front matter', '---\nslug: abc\ntitle: "My notes"\n---\nBody text.', ['My notes', 'Body text.']],
  ['a rule at the top', '---\nPlain words.\n\n---\n', ['Plain words.']],
  [
    'mathematics',
    'If $a_b \\le c$ it costs $5 or $10.\n$$\nxx\n- yy\n$$\nDone now.',
    ['If □ it costs $5 or $10.', 'Done now.'],
  ],
  [
    'HTML',
    '<p align="center">Hello <b>you</b><br>Bye <code>xx</code></p>\n<!-- hidden -->\n\n<pre>\nraw\n</pre>',
    ['Hello you', 'Bye □'],
  ],
  ['entities', 'It&rsquo;s salt &amp; caf&eacute; &#65;.', ['It’s salt & caf□ A.']],
  ['footnotes', 'A claim.[^1]\n\n[^1]: The source.\n\n    More of it.', ['A claim.', 'The source.', 'More of it.']],
  [
    'admonitions',
    '!!! note\n\n    Be careful.\n\n:::tip\nTry it.\n:::\n\n> [!NOTE]\n> Read on.',
    ['Be careful.', 'Try it.', 'Read on.'],
  ],
  ['templates', '## Title {#anchr}\n\n{% raw %}\nHello {{ nme }}.', ['Title', 'Hello □.']],
  ['code', '```\nfenced\n```\n\n    indented\n', []],
  ['lines that stand alone', 'Status: open\nOwner: the team', ['Status: open', 'Owner: the team']],
];

describe.each(['\n', '\r\n', '\r'])('with %j between lines', (lineBreak) => {
  test.each(CASES)('%s', (_, source, prose) => {
    expect(proseOf(new MarkdownExtractor('markdown'), source.replaceAll('\n', lineBreak))).toEqual(prose);
  });
});

test('MDX hides modules, components and expressions', () => {
  const source = 'import A from "a"\n\n<Tabz\n  items={[() => 1]}\n>\n    Some {valu} here. {/* noet */}\n</Tabz>\n';
  expect(proseOf(new MarkdownExtractor('mdx'), source)).toEqual(['Some □ here. □']);
});

test('a fix in a nested fence keeps to its containers and line ends', () => {
  const source = '> - ```py title\r\n>   if x:\r\n>       y\r\n>   ```\r\n';
  const [fence] = finish(new MarkdownExtractor('markdown').extract(source)).fences;
  const fenced = new FencedCode(fence);
  expect([fence.tag, fenced.code]).toEqual(['py', 'if x:\n    y']);
  const end = fenced.code.length;
  expect(applyEdits(source, fenced.editsInFence([{ start: end, end, text: '\nz' }]))).toContain(
    '>       y\r\n>   z\r\n>   ```',
  );
});
