import { describe, expect, test } from 'vitest';
import { DocumentChecker } from '../../server/src/checker/checker';
import { DEFAULT_SETTINGS } from '../../server/src/checker/settings/settings';
import { DocumentVocabulary } from '../../server/src/checker/vocabulary/document-vocabulary';
import { manifestNamed } from '../../server/src/checker/vocabulary/manifests';
import { applyEdits } from '../../server/src/core/edits';
import { finish } from '../../server/src/core/work';
import { packageAssets } from '../../server/src/host/assets';
import { ProjectFiles } from '../../server/src/host/project-files';
import { check, fixed } from '../support/checking';
import { emend } from '../support/cli';
import { folderWith } from '../support/folder';

let root = '';
const files = new ProjectFiles(() => [root]);
const checker = new DocumentChecker(packageAssets(), { files });

function projectWith(contents) {
  const folder = folderWith(contents);
  root = folder.root;
  const findings = async (name: string, text: string) =>
    (await checker.check({ text, language: checker.languageOf(name)!, path: folder.path(name) })).findings;
  const vouched = (unknown: string[], rare: string[]) => {
    const vocabulary = new DocumentVocabulary(checker.engines, folder.path('a.md')).at('', DEFAULT_SETTINGS);
    return Object.fromEntries(finish(vocabulary.vouched(unknown, rare)));
  };
  return { folder, findings, vouched };
}

const SENTENCE = 'Each request goes to the schedulr first.';

describe('a word of the project', () => {
  test('is reported where nothing vouches for it', async () => {
    const { findings } = projectWith({ 'src/a.py': '# schedulr\nprint("schedulr")\n', 'b.md': '[a](#schedulr)' });
    expect(await findings('docs/guide/a.md', SENTENCE)).toHaveLength(1);
  });

  test.each([
    ['tools/package.json', '{ "devDependencies": { "schedulr": "1" }, '],
    ['Cargo.lock', '[[package]]\r\nname = "schedulr-core"\r\n'],
    ['src/deep/down/a.py', 'import schedulr\n'],
    ['src/deep/down/a.go', 'package a\n\nfunc NewSchedulr() {}\n'],
    ['src/schedulr.rs', ''],
    ['src/schedulr/a.c', ''],
    ['notes/links.md', 'See [this](https://example.com/schedulr).'],
  ])('is accepted for %s', async (name, content) => {
    expect(await projectWith({ [name]: content }).findings('docs/guide/a.md', SENTENCE)).toEqual([]);
  });

  test('is not taken from ignored files or fixtures', async () => {
    const code = 'schedulr = 1\n';
    const { findings } = projectWith({ '.gitignore': 'out/', 'out/a.py': code, 'test/fixtures/a.py': code });
    expect(await findings('a.md', SENTENCE)).toHaveLength(1);
  });

  test('counts in a project too large to read whole, if it is near', async () => {
    const filler = Array.from({ length: 70 }, (_, at) => [`a${at}.py`, 'x = 1\n'.repeat(7000)]);
    const { findings } = projectWith({ ...Object.fromEntries(filler), 'z/z/b.py': 'schedulr = 1\n' });
    expect(await findings('z/z/a.md', SENTENCE)).toEqual([]);
    expect(await findings('y/a.md', SENTENCE)).toHaveLength(1);
  });

  test('comes and goes with the file that vouches for it', async () => {
    const { folder, findings } = projectWith({ 'a.md': '' });
    expect(await findings('a.md', SENTENCE)).toHaveLength(1);
    for (const [requirements, count] of [
      ['schedulr>=2\n', 0],
      ['other\n', 1],
    ] as const) {
      folder.write('new/requirements.txt', requirements);
      checker.workspace.changed(folder.path('new/requirements.txt'));
      expect(await findings('a.md', SENTENCE)).toHaveLength(count);
    }
  });

  test("goes by the document's text, and not by its saved version", async () => {
    const { findings } = projectWith({ 'a.py': 'run(schedulr)\n' });
    const spelling = async (text) => (await findings('a.py', text)).filter(({ category }) => category === 'spelling');
    expect(await spelling(`# ${SENTENCE}\n`)).toHaveLength(1);
    expect(await spelling(`# ${SENTENCE}\nimport os\nos.schedulr()\n`)).toEqual([]);
  });

  test('is not served stale from the cache', () => {
    const folder = folderWith({ 'docs/a.md': SENTENCE });
    const status = () => emend(folder.root, ['check', '--cache', 'docs/a.md']).status;
    expect(status()).toBe(1);
    folder.write('lib/go.mod', 'module example.com/schedulr\n');
    expect(status()).toBe(0);
  });

  test('is a real word only if the project depends on it', () => {
    const { vouched } = projectWith({
      'package.json': { dependencies: { chalk: '5', 'form-data': '4' } },
      'package-lock.json': { packages: { 'node_modules/mime': {}, 'node_modules/wrappy': {} } },
      'a.py': 'import click\nimport calendar\nimport models\n\nbasket = frob = 1\n',
      'models.py': '',
    });
    expect(vouched(['wrappy', 'frob'], ['chalk', 'form', 'mime', 'click', 'calendar', 'models', 'basket'])).toEqual({
      chalk: 'dependency',
      click: 'dependency',
      wrappy: 'name',
      frob: 'name',
    });
  });

  test('stays as it is, real word or not, and hides no other mistake', async () => {
    const text = 'The result is cashed in memory.';
    const marked = async (contents) =>
      (await projectWith(contents).findings('a.md', text)).map(({ start, end }) => text.slice(start, end));
    expect(await marked({ 'a.py': 'cashed = 1' })).toContain('cashed');
    expect(await marked({ 'requirements.txt': 'cashed' })).not.toContain('cashed');
    const { findings } = projectWith({ 'requirements.txt': 'then' });
    expect(await findings('a.md', 'This build is faster then the last one.')).toHaveLength(1);
  });

  test.each([
    ['We recieve the order.', 'recieve_order = 1'],
    ['We calcualte the total.', 'def calcualte(): ...'],
    ['It shouldnt fail.', 'def test_shouldnt_fail(): ...'],
    ['This is one fo the best.', 'fo = open("a")'],
  ])('is never a plain misspelling: %s', async (text, code) => {
    expect(await projectWith({ 'src/a.py': code }).findings('a.md', text)).toHaveLength(1);
  });

  test('may come from the standard library, in a comment', async () => {
    expect((await check('/* The buffer is filled by one call to snprintf. */\n', 'c')).findings).toEqual([]);
  });
});

describe('a misspelt part of a name', () => {
  const code = 'def recieve_one(): ...\ndef recieve_all(): return recieve_one()\nclass RecieveError(Exception): ...\n';

  test('is reported once, and mended everywhere', async () => {
    expect((await check(code, 'python')).findings).toHaveLength(1);
    expect(await fixed(code, 'python')).toBe(code.replaceAll('ecieve', 'eceive'));
  });

  test('is reported however many files share it, if it is well known', async () => {
    const { findings } = projectWith({ 'recieve.py': code, 'b.py': code, 'c.py': code });
    const [finding] = await findings('a.py', code);
    expect(applyEdits(code, finding.fixes[0].edits)).toContain('receive_all');
  });

  test.each([
    [{}, 1],
    [{ 'locfile.h': '' }, 0],
    [{ 'b.c': 'int locfile_size;', 'c.c': 'int locfile_name;' }, 0],
  ])('is jargon once it is established: %j', async (others, count) => {
    expect(await projectWith(others).findings('a.c', 'int locfile_open;\nint locfile_close;\n')).toHaveLength(count);
  });
});

test.each([
  ['package.json', '{"name":"a","bin":{"b":"x"},"scripts":{"x":"x"},"peerDependencies":{"c":"1"}}', 'a b c'],
  ['package.json', 'null', ''],
  ['deno.json', '['.repeat(100_000), ''],
  [
    'pyproject.toml',
    `[project]\nname = "a"\nkeywords = ["x"]\ndependencies = [\n  "b[x]>=1; os_name == 'x'", # it's\n  'c',\n]
[project.optional-dependencies]\nx = ["d"]\n[project.scripts]\ne = "x:x"\n[tool.poetry.dependencies]\nf = "1"\n`,
    'a b c d e f',
  ],
  [
    'Cargo.toml',
    '[package]\nname = "a"\n[dev-dependencies]\nb.workspace = true\n[dependencies.c]\nversion = "1"',
    'a b c',
  ],
  [
    'go.mod',
    'module x.org/x/a/v2\n\ngo 1.21\n\nrequire (\n\tx.in/b.v3 v3.0.1\n\tx.org/c v1.0.0 // indirect\n)\n',
    'a b',
  ],
  ['requirements-dev.txt', '# x\n-r x.txt\na==1\r\nb[x]\n', 'a b'],
  ['setup.py', 'setup(name="a", install_requires=["b>1", "c"])', 'a b c'],
  ['setup.cfg', '[metadata]\nname = a\n[options]\ninstall_requires =\n    b>1\n    c\nx = 1\n', 'a b c'],
  ['pom.xml', '<groupId>x</groupId><artifactId>a</artifactId>', 'a'],
  ['build.gradle.kts', 'implementation("x.x:a:1.0")', 'a'],
  ['Gemfile', "source 'x'\ngem 'a', '~> 1'\n", 'a'],
  ['CMakeLists.txt', 'project(a C)\nfind_package(b REQUIRED)', 'a b'],
  ['yarn.lock', 'a@^1:\n  version "1"\n"@b/c@2":\n', '@b/c a'],
])('the names in %s', (fileName, text, names) => {
  expect(manifestNamed(fileName)!.read(text).sort().join(' ')).toBe(names);
});
