/**
 * Takes the middle out of each correct file given, and types it back key by key. Counts the keys after which a finding
 * shows that the whole file does not have. Usage: flicker.ts [--auto-close] [--misses] FILE…
 */
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { DocumentChecker } from '../server/src/checker/checker';
import { packageAssets } from '../server/src/host/assets';
import { Typist } from '../test/support/typist';

const TYPED_LENGTH = 500;

/** Whole paragraphs, or whole lines between two empty ones that are indented alike. */
function middleOf(text: string) {
  const starts = [...text.matchAll(/\n\n(?=([ \t]*)[^\s}])/g)].map((gap) => ({
    at: gap.index + 1,
    indent: gap[1].length,
  }));
  for (const first of starts.filter(({ at }) => at > text.length / 3)) {
    const next = starts.find(
      ({ at, indent }) =>
        at > first.at && (indent < first.indent || (indent === first.indent && at > first.at + TYPED_LENGTH / 2)),
    );
    if (next?.indent === first.indent && next.at < first.at + 2 * TYPED_LENGTH) {
      return { start: first.at, end: next.at - 1 };
    }
  }
  return undefined;
}

async function main() {
  const options = { 'auto-close': { type: 'boolean' }, misses: { type: 'boolean' } } as const;
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  const checker = new DocumentChecker(packageAssets(), { log: console.error });
  const totals: Record<string, { files: number; keys: number; flickering: number }> = {};
  for (const path of positionals.map((name) => resolve(name))) {
    const text = readFileSync(path, 'utf8');
    const [language, middle] = [checker.languageOf(path), middleOf(text)];
    if (!language || !middle) continue;
    const document = checker.open({ text: text.slice(0, middle.start) + text.slice(middle.end), language });
    const typist = new Typist(document, middle.start);
    await typist.look();
    const frames = await typist.flicker(text.slice(middle.start, middle.end), values['auto-close']);
    const flickering = frames.filter(({ shown }) => shown.length > 0);
    if (values.misses && flickering.length > 0) console.log(path, flickering.length, flickering[0], flickering.at(-1));
    const total = (totals[language] ??= { files: 0, keys: 0, flickering: 0 });
    total.files++;
    total.keys += frames.length;
    total.flickering += flickering.length;
    document.close();
  }
  console.table(totals);
}

void main();
