import { test } from 'vitest';
import { expectMarked, project, startClient } from './support';

const TEXT = 'We recieve letters.\n\nKeep them in a seperate box.\n';

test("other checkers' settings apply at once as their files come and change", async () => {
  const { root, uri, write } = project({ 'cspell.json': '{ "import": "words/ext.json" }', 'pkg/keep': '' });
  const document = (await startClient({ root })).open(uri('pkg/a.md'), 'markdown', TEXT);
  await expectMarked(document, ['recieve', 'seperate']);

  for (const [name, exempting, empty] of [
    ['node_modules/words/ext.json', '{ "words": ["recieve"] }', '{}'],
    ['pkg/cspell.config.mjs', 'export default { includeRegExpList: [/^Keep.*/gm] };', 'export default {};'],
    ['pyproject.toml', '[tool.typos.default.extend-words]\nrecieve = "recieve"', ''],
    ['.codespellrc', '[codespell]\nignore-words-list = recieve', ''],
  ]) {
    write(name, exempting);
    await expectMarked(document, ['seperate']);
    write(name, empty);
    await expectMarked(document, ['recieve', 'seperate']);
  }
  write('cspell.json', '{ "files": ["docs/**"] }');
  await expectMarked(document, []);
});

test("a buffer with no name gets its language's settings", async () => {
  const { root } = project({ 'cspell.yaml': 'languageSettings: [{ languageId: markdown, words: [recieve] }]' });
  const client = await startClient({ root });
  await expectMarked(client.open('untitled:1', 'markdown', TEXT), ['seperate']);
  await expectMarked(client.open('untitled:2', 'plaintext', TEXT), ['recieve', 'seperate']);
});

test("cspell's comments apply as they are typed and deleted", async () => {
  const { root, uri } = project({ 'cspell.json': '{ "language": "en-US" }' });
  const document = (await startClient({ root })).open(uri('a.md'), 'markdown', 'The colour of the box is red.\n');
  await expectMarked(document, ['colour']);
  const comments = '<!-- cspell:locale en-GB -->\n<!-- cspell:forbid box -->\n\n';
  document.edit(0, 0, comments);
  await expectMarked(document, ['box']);
  document.edit(0, comments.length, '');
  await expectMarked(document, ['colour']);
});
