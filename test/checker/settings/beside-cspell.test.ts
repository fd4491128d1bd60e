import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { lint } from 'cspell';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { withForwardSlashes } from '../../../server/src/core/paths';
import { createChecker } from '../../../server/src/index';
import { emend } from '../../support/cli';
import { CASES, PLANTED } from './cspell-cases';

const root = realpathSync(mkdtempSync(join(tmpdir(), 'emend-')));
const cases = Object.entries(CASES).map(([name, files], index) => ({ name, files, folder: join(root, `${index}`) }));

/** Of a case: the files that hold planted words, each with its text as marked. */
function textsOf(files) {
  const isText = (name) => /\.(md|txt|py|js)$/.test(name) && !name.startsWith('node_modules');
  return Object.entries<string>(files).filter(([name]) => isText(name));
}

const unmarked = (text: string) => text.replace(/[«»]/g, '');

/** The texts of a case, with marks round the planted words that a checker reported in each. */
async function marked(files, spansIn) {
  const texts = {};
  for (const [name, written] of textsOf(files)) {
    const text = unmarked(written);
    const spans = await spansIn(name, text);
    const isReported = (start) => spans.some((span) => span.start <= start && start < span.end);
    // cspell reports the word in a `cspell:forbid` comment too.
    texts[name] = text.replace(new RegExp(PLANTED, 'gi'), (word, start) =>
      isReported(start) && !text.slice(0, start).endsWith('forbid ') ? `«${word}»` : word,
    );
  }
  return texts;
}

async function cspellIssues(folder: string, hasFiles: boolean) {
  const issues = [];
  const errors = [];
  const before = process.cwd();
  process.chdir(folder);
  try {
    const reporter = { issue: (issue) => issues.push(issue), error: (...cause) => errors.push(cause) };
    await lint(hasFiles ? [] : ['.'], { root: folder, cache: false }, reporter);
  } finally {
    process.chdir(before);
  }
  expect(errors).toEqual([]);
  return issues.map(({ uri, offset, text }) => ({
    name: withForwardSlashes(relative(folder, fileURLToPath(uri))),
    start: offset,
    end: offset + text.length,
  }));
}

let report;
let library;

beforeAll(async () => {
  vi.stubEnv('XDG_CONFIG_HOME', join(root, '.user'));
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
}, 120_000);

afterAll(() => {
  vi.unstubAllEnvs();
  rmSync(root, { recursive: true, force: true });
});

describe('cspell, the command and the library report the same planted words', () => {
  test.each(cases)('$name', async ({ files, folder }) => {
    const issues = await cspellIssues(folder, Boolean(files['cspell.json']?.['files']));
    const byCspell = await marked(files, (name) => issues.filter((issue) => issue.name === name));
    expect(byCspell).toEqual(Object.fromEntries(textsOf(files)));
    expect(await marked(files, (name) => report.get(join(folder, name)) ?? [])).toEqual(byCspell);
    expect(await marked(files, (name, text) => library.check(text, { path: join(folder, name) }))).toEqual(byCspell);
  });
});

test('fix rewrites none of the words that cspell exempts', () => {
  emend(root, ['fix', '--quick', '--unsafe', '.']);
  for (const { files, folder } of cases) {
    for (const [name, text] of textsOf(files)) {
      const fixed = readFileSync(join(folder, name), 'utf8');
      const aroundMarks = text.split(/«.*?»/).map((part) => part.replace(/\W/g, '\\$&'));
      expect(fixed).toMatch(new RegExp(`^${aroundMarks.join('.+')}$`));
      if (text.includes('«recieve»')) expect(fixed).toContain('receive');
    }
  }
});
