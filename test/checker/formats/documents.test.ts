import { describe, expect, test } from 'vitest';
import { applyEdits } from '../../../server/src/core/edits';
import { check, checker, fixed } from '../../support/checking';

/** In each sample, `recieve` stands in prose, and `seperate` where nothing may be reported. */
const SAMPLES: Record<string, Record<string, string>> = {
  latex: {
    'commands and formulas':
      '\\section{How we recieve data}\\label{sec:seperate}\nWe \\emph{recieve} it from~\\cite[p.~3]{seperate}, where $seperate + 1$ is small.\n\\[ seperate \\]\n',
    'notes and captions': 'It works\\footnote{We recieve it later.} well.\n\\caption{What we recieve}\n',
    'links and code':
      'See \\href{http://a.b/%20seperate}{what we recieve}, \\verb|seperate}|, {\\tt seperate} and \\texttt{seperate}.',
    'comments and escapes': 'We recieve 5\\% of it, and recieve \\$3. % It is seperate.\n',
    environments:
      '\\begin{align*}\nseperate\n\\end{align*}\n\\begin{verbatim}\nIt is seperate $\n\nfrom it\n\\end{verbatim}\n\\begin{itemize}\n\\item We recieve it.\n\\end{itemize}',
    tables: '\\begin{tabular}{ll}\nName & What we recieve \\\\\n\\multicolumn{2}{c}{We recieve it}\n\\end{tabular}',
    definitions:
      '\\usepackage[seperate]{seperate}\n\\newcommand{\\a}[1]{it is a seperate\n\nseperate one}\n\\def\\b#1{seperate}\nWe recieve it.',
    'unknown commands': 'Use \\pkg{seperate} here.\n\n\\note{We will recieve all of the data.}',
    switches: 'We \\small{recieve} it, and ({\\color{red}\\bf recieve} more) of it.',
    accents: 'We recieve a na\\"{\\i}ve caf\\\'e.',
  },
  typst: {
    markup:
      '= How we recieve data <seperate>\n\nWe *recieve* it from @seperate, where $seperate + 1$ is `seperate`.\n- We recieve it. // seperate\n',
    code: '#let seperate = (\n  a: "it is seperate",\n\n  b: 2)\n#import "seperate.typ": seperate\nWe recieve #seperate.len() of them.',
    content:
      '#figure(image("seperate.png"), caption: [What we recieve])\n\nSee #link("seperate")[what we recieve].#footnote[We recieve it.]',
    'nested comments':
      '/* a /* b */ It is seperate. */\nWe recieve it.\n```\nIt is seperate.\n\n$\n```\nWe recieve it.',
  },
  asciidoc: {
    'titles and attributes':
      '= How we recieve data\n:seperate: it is seperate\n\n[[seperate]]\n.What we recieve\nWe *recieve* {seperate} from `seperate` and +seperate+.\n',
    links: 'See <<seperate,what we recieve>>, <<seperate>>, xref:seperate.adoc[how to recieve it] and kbd:[seperate].',
    blocks:
      '----\nIt is seperate.\n\nIt is seperate.\n----\n\n////\nseperate\n////\n\n[NOTE]\n====\nWe recieve it.\n====\n\n It is seperate.\n\n[source]\nIt is seperate.\n\n// seperate\nTIP: We recieve it.',
    'lists and tables':
      '* We recieve it.\n\nTerm:: We recieve it.\n\n[cols="1,1"]\n|===\n|Name |What we recieve\n\nm|seperate a|We recieve it.\n|===',
    math: 'We recieve stem:[seperate].\n\n[stem]\n++++\nseperate\n++++',
  },
  org: {
    headlines:
      '#+title: What we recieve\n#+options: seperate\n* TODO How we recieve data :seperate:\n:PROPERTIES:\n:ID: seperate\n:END:\n# It is seperate.\n',
    inline:
      'We /recieve/ =seperate=, ~seperate~ and \\(seperate\\) from [[file:seperate][what we recieve]] or [[seperate]].[fn:seperate]',
    blocks:
      '#+BEGIN_EXAMPLE\nIt is seperate.\n\nseperate\n#+END_EXAMPLE\n: It is seperate.\n#+begin_quote\nWe recieve it.\n#+end_quote',
    'lists and tables':
      '- [ ] We recieve it.\n\n| Name | What we recieve |\n|------+-----------------|\n\n[fn:1] We recieve it.',
  },
  restructuredtext: {
    directives:
      '.. note:: We recieve it,\n   and then recieve more.\n\n.. versionadded:: 2.0 We recieve it.\n\n.. figure:: seperate.png\n   :alt: What we recieve\n   :name: seperate\n\n   We recieve it.\n\n.. py:function:: seperate(a)\n\n   We recieve it.\n',
    'literal directives':
      '.. toctree::\n\n   seperate\n\n.. math::\n\n   seperate\n\n.. code-block:: text\n\n   It is seperate.\n\n.. It is seperate.\n\nWe recieve it.',
    links:
      'See :ref:`what we recieve <seperate>`, `how to recieve it <http://a.b>`_, :func:`seperate`, ``seperate`` and `seperate`_.\n\n.. _seperate: http://a.b',
    footnotes: 'It works [#seperate]_.\n\n.. [#seperate] We recieve it.',
    'literal blocks': '- We recieve this::\n\n    It is seperate.\n\n  We recieve it.\n\n>>> seperate\nIt is seperate.',
    'fields and tables':
      ':param seperate: What we recieve.\n\n+------+-----------------+\n| Name | What we recieve |\n+------+-----------------+\n\n====  ===============\nName  What we recieve\n====  ===============',
  },
  html: {
    'text and attributes':
      '<title>What we recieve</title><p class="seperate" title="We recieve it">We <b>recieve</b> <code>seperate</code> &amp; more.<img src="seperate" alt=\'What we recieve\'>',
    'what is not text':
      '<!-- It is seperate. --><script>// It is seperate.\na < b</script><style>.seperate {}</style><pre>It is <b>seperate</b></pre><span translate="no">seperate</span><p>We recieve \\(seperate\\).',
    'a sentence of elements alone': '<p><b>If we recieve</b> <code>a</code>, <b>this can lead to harm.</b></p>',
    'implied and broken end tags': '<ul><li>We recieve it<li>See <a href="#">this</a\n>, and recieve it</ul></div>',
    templates: '{% if seperate > 1 %}<p>We recieve {{ seperate }}.</p>{% endif %}<%= seperate %>',
  },
  vue: {
    component:
      '<script setup>\n// We recieve the data.\nremote.seperate();\n</script>\n<template><Card :title="seperate" v-if="a > seperate">We recieve {{ a < b ? seperate : 1 }} items.</Card></template>\n<style>/* We recieve it. */ .seperate {}</style>',
  },
  svelte: {
    component:
      '{#if a > seperate}<p on:click={() => seperate("}")}>We recieve {seperate}.</p>{:else}<Link>We recieve it.</Link>{/if}',
  },
  astro: {
    component:
      "---\n// We recieve the data.\nconst a = remote.seperate;\n---\n<ul>{a.map((seperate) => <li>Don't recieve {seperate}.</li>)}</ul>\n<p>We recieve it.</p>",
  },
  typescriptreact: {
    elements:
      'const a = (seperate: A<B>) => (\n  <div title="We recieve the data">\n    We <b>recieve</b> "all that we recieve"{\' \'}\n    from <code>seperate</code>.\n    {/* We recieve it. */}\n    {seperate.map((b) => <Row key={b} icon={<Icon />}>We recieve it</Row>)}\n  </div>\n);',
  },
  mdx: {
    'fences in comments': '{/* It is seperate.\n\n```js\nfoo(1 2);\n```\n\nIt is seperate. */}\n\nWe recieve it.',
  },
};

const CASES = Object.entries(SAMPLES).flatMap(([language, samples]) =>
  Object.entries(samples).map(([name, text]) => [language, name, text]),
);

describe.each(['\n', '\r\n'])('with %j between lines', (lineBreak) => {
  test.each(CASES)('%s: %s', async (language, _, sample) => {
    const text = sample.replaceAll('\n', lineBreak);
    const corrected = text.replaceAll('recieve', 'receive');
    expect(await fixed(text, language, { identifiers: false })).toBe(corrected);
    expect((await check(corrected, language, { identifiers: false })).findings).toEqual([]);
  });
});

const LISTINGS = [
  ['latex', '\\begin{minted}{python}\nCODE\n\\end{minted}'],
  ['latex', '\\begin{lstlisting}[language=Python]\nCODE\n\\end{lstlisting}'],
  ['typst', '- An item:\n  ```py\n  CODE\n  ```'],
  ['asciidoc', '[source,python]\n.A title\n----\nCODE <1>\n----'],
  ['org', '#+begin_src python :results output\n  CODE\n#+end_src'],
  ['restructuredtext', '.. code-block:: python\n   :linenos:\n\n   CODE\n\nAfter it.'],
  ['html', '<pre><code class="language-python"><b>a</b> = 1 &lt; 2\nCODE\n</code></pre>'],
];

test.each(LISTINGS)('a tagged block in %s has its syntax checked', async (language, frame) => {
  const right = frame.replace('CODE', 'print(max(1, 2))');
  expect(await fixed(frame.replace('CODE', 'print(max(1, 2)'), language)).toBe(right);
  expect((await check(right, language)).findings).toEqual([]);
});

test("rustdoc's hidden lines are code, and their marks are not", async () => {
  const block = (code: string) =>
    `\`\`\`rust\n# fn main() {\n#\n#[allow(unused)]\n${code}\n# let _: u32 = a;\n# }\n\`\`\`\n`;
  expect((await check(block('let a = add(1, 2);'))).findings).toEqual([]);
  expect(await fixed(block('let a = add(1, 2;'))).toBe(block('let a = add(1, 2);'));
});

test('a fix that would shift the columns of a table is not safe', async () => {
  const isSafe = async (text: string) => (await check(text, 'rst')).findings[0].fixes[0].safe;
  expect(await isSafe('It is definitly here.')).toBe(true);
  expect(await isSafe('+-----------------------+\n| It is definitly here. |\n+-----------------------+')).toBe(false);
});

test.each([
  ['org', '* How we recieve data\nSee [[*How we recieve data]].'],
  ['asciidoc', '== How we recieve data\n\nSee <<_how_we_recieve_data>> and <<How we recieve data>>.'],
])("in %s, a heading's fix mends the links to it", async (language, text) => {
  expect(await fixed(text, language)).toBe(text.replaceAll('recieve', 'receive'));
});

test.each([
  ['latex', '\\footnote{a '.repeat(200)],
  ['typst', '#emph[a '.repeat(200)],
  ['html', '<div>'.repeat(2000)],
])('%s that is nested too deeply gets a note, and the rest is checked', async (language, nest) => {
  const { findings, notes } = await check(`We recieve it.\n\n${nest}`, language);
  expect(findings[0].start).toBe(3);
  expect(notes.map(({ message }) => message)).toEqual([expect.stringContaining('a nest of more than')]);
});

test.each([
  ['latex', 'We recieve it.\n', '% emend-disable-next-line RULE\nWe recieve it.\n'],
  ['typst', 'We recieve it.\n', '// emend-disable-next-line RULE\nWe recieve it.\n'],
  ['asciidoc', 'We recieve it.\n', '// emend-disable-next-line RULE\nWe recieve it.\n'],
  ['org', 'So\nwe recieve it.\n', '# emend-disable RULE\n\nSo\nwe recieve it.\n\n# emend-enable RULE\n'],
  ['rst', 'We recieve it::\n\n  a\n', '.. emend-disable RULE\n\nWe recieve it::\n\n  a\n\n.. emend-enable RULE\n'],
  ['html', '<p>We recieve it.</p>\n', '<p>We recieve it.<!-- emend-disable-line RULE --></p>\n'],
  [
    'html',
    '<img\nalt="We recieve it">\n',
    '<!-- emend-disable RULE --><img\nalt="We recieve it"><!-- emend-enable RULE -->\n',
  ],
  [
    'vue',
    '<script>\n// We recieve it.\n</script>\n',
    '<script>\n// emend-disable-next-line RULE\n// We recieve it.\n</script>\n',
  ],
  ['lua', '-- We recieve it.\n', '-- emend-disable-next-line RULE\n-- We recieve it.\n'],
  [
    'css',
    '/*\n * We recieve it.\n */\n',
    '/* emend-disable RULE */\n/*\n * We recieve it.\n */\n/* emend-enable RULE */\n',
  ],
  ['yaml', 'a: >\n  We recieve it.\n', '# emend-disable RULE\na: >\n  We recieve it.\n# emend-enable RULE\n'],
])('"ignore here" in %s: %j', async (language, text, expected) => {
  const document = checker.open({ text, language });
  const [finding] = (await document.finish()).findings;
  const ignored = applyEdits(text, [document.ignoreEdit(finding)]);
  expect(ignored).toBe(expected.replaceAll('RULE', finding.rule));
  expect((await check(ignored, language)).findings).toEqual([]);
  expect((await check(`${ignored}\n${text}`, language)).findings).toHaveLength(1);
});
