import { expect } from 'vitest';
import { checker, firstFixes, settingsWith } from '../../support/checking';

export const settings = settingsWith({ rules: { spelling: 'off', grammar: 'off', symbol: 'off' } });

export async function findingsIn(text, language, path?) {
  return (await checker.check({ text, language, path, settings })).findings;
}

/** `⟦wrong|right⟧` marks each mistake. */
const MISTAKE = /⟦(.*?)\|(.*?)⟧/gs;

export async function expectRepaired(language, marked) {
  const [wrong, right] = ['$1', '$2'].map((part) => marked.replace(MISTAKE, part));
  const findings = await findingsIn(wrong, language);
  expect(firstFixes(wrong, findings)).toBe(right);
  expect(await findingsIn(right, language)).toEqual([]);
  return findings;
}
