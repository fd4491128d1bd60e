import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, beforeAll, expect } from 'vitest';
import { createChecker } from '../../../server/src/index';
import { emend } from '../../support/cli';

/** The words that are planted in the cases. One in «marks» is to be reported, and any other is exempt. */
const PLANTED = /recieve|seperate|definately|blacklist|github|colou?r\b|flavor|thisfile/gi;

export const EXEMPT = 'We recieve the mail.\n';
export const REPORTED = 'We «recieve» the mail.\n';
export const ONE_OF_EACH = 'We recieve the mail.\n\nKeep it in a «seperate» box.\n';
export const BOTH_EXEMPT = 'We recieve the mail.\n\nKeep it in a seperate box.\n\nIt is «definately» here.\n';

const unmarked = (text: string) => text.replace(/[«»]/g, '');

/** Of a case: the files that are there to be checked, each with its text as marked. */
export function textsOf(files): Record<string, string> {
  const isText = (name) => /\.(md|txt|py|js)$/.test(name) && !name.startsWith('node_modules');
  return Object.fromEntries(Object.entries<string>(files).filter(([name]) => isText(name)));
}

/** The same texts, with marks round the planted words that a checker reported. */
export async function marked(files, spansIn) {
  const texts = {};
  for (const [name, written] of Object.entries(textsOf(files))) {
    const text = unmarked(written);
    const spans = await spansIn(name, text);
    // cspell reports the word in a `cspell:forbid` comment too.
    const isReported = (at) =>
      spans.some(({ start, end }) => start <= at && at < end) && !text.slice(0, at).endsWith('forbid ');
    texts[name] = text.replace(PLANTED, (word, at) => (isReported(at) ? `«${word}»` : word));
  }
  return texts;
}

/** Saves each case as a project. One run of the command checks them all. */
export function plant(byName: Record<string, Record<string, unknown>>) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'emend-')));
  const cases = Object.entries(byName).map(([name, files], index) => ({ name, files, folder: join(root, `${index}`) }));
  let report;
  let library;

  beforeAll(async () => {
    for (const { files, folder } of cases) {
      for (const [name, content] of Object.entries(files)) {
        mkdirSync(dirname(join(folder, name)), { recursive: true });
        const text = typeof content === 'string' ? unmarked(content) : JSON.stringify(content);
        writeFileSync(join(folder, name), content instanceof Uint8Array ? content : text);
      }
    }
    const { stdout, stderr } = emend(root, ['check', '--quick', '--format', 'json', '.']);
    expect(stderr).not.toMatch(/error|warning|information/);
    report = new Map(JSON.parse(stdout).files.map(({ path, findings }) => [join(root, path), findings]));
    library = await createChecker({ reader: false });
  });
  afterAll(() => rmSync(root, { recursive: true, force: true }));

  return {
    root,
    cases,
    byCommand: ({ files, folder }) => marked(files, (name) => report.get(join(folder, name)) ?? []),
    byLibrary: ({ files, folder }) => marked(files, (name, text) => library.check(text, { path: join(folder, name) })),
    /** It rewrites the projects, so it comes last. */
    expectFixesOnlyAtMarks() {
      emend(root, ['fix', '--quick', '--unsafe', '.']);
      for (const { files, folder } of cases) {
        for (const [name, text] of Object.entries(textsOf(files))) {
          const fixed = readFileSync(join(folder, name), 'utf8');
          const aroundMarks = text.split(/«.*?»/).map((part) => part.replace(/\W/g, '\\$&'));
          expect(fixed).toMatch(new RegExp(`^${aroundMarks.join('.+')}$`));
          if (text.includes('«recieve»')) expect(fixed).toContain('receive');
        }
      }
    },
  };
}
