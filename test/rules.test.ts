import { expect, test } from 'vitest';
import { checker, findings, fixed } from './support/reading';

const TITLES = { spelling: 'Spelling', grammar: 'Grammar', syntax: 'Syntax', symbol: 'Symbols' };
const grammarRules = checker.rules.filter(({ category }) => category === 'grammar');

test.each(grammarRules)('$id turns its wrong sentence into its right one', async ({ id, example }) => {
  // Spelling would find some of them first.
  const options = { rules: { 'spelling/apostrophe': 'off', [id]: 'warning' } };
  expect((await findings(example.wrong, options)).map(({ rule }) => rule)).toEqual([id]);
  expect(await fixed(example.wrong, options)).toBe(example.right);
  expect(await findings(example.right, options)).toEqual([]);
});

test('docs/reference/rules.md lists every rule', async () => {
  const code = (text = '') => text && `\`${text.trim().replaceAll('\n', ' ⏎ ').replaceAll('|', '\\|')}\``;
  const row = ({ id, enabledByDefault, explanation, example }) =>
    `| \`${id}\`${enabledByDefault ? '' : ' (off)'} | ${explanation} | ${code(example?.wrong)} | ${code(example?.right)} |`;
  const sections = Object.entries(TITLES).flatMap(([category, title]) => [
    '',
    `## ${title}`,
    '',
    '| Rule | What it says | Wrong | Right |',
    '| --- | --- | --- | --- |',
    ...checker.rules.filter((rule) => rule.category === category).map(row),
  ]);
  const page = [
    '# Rules',
    '',
    'Switch a rule on or off, or set its severity, under `rules` in [emend.json](settings.md). Those marked (off) run only when asked for.',
    'This page is generated from the grammars and the engines by `npx vitest run test/rules.test.ts --update`.',
    ...sections,
    '',
  ];
  await expect(page.join('\n')).toMatchFileSnapshot('../docs/reference/rules.md');
});
