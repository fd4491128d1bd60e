import { rmSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { emend, found } from '../support/cli';
import { folderWith } from '../support/folder';
import { HAS_GIT, repositoryWith } from '../support/git';

const MAIL = 'We recieve the mail.\n\n';
const BOX = 'Keep it in a seperate box.\n\n';
const DAY = 'It was a beautifull day.\n\n';

describe.skipIf(!HAS_GIT)('--since and --staged', () => {
  test('--since takes commits, edits and new files from where the branch forked, and follows a rename', () => {
    const text = `${MAIL}It comes at noon, and the porter signs for it.\n\n`;
    const project = repositoryWith({ 'a.md': text, 'b.md': BOX, 'wide.md': Buffer.from(`\uFEFF${MAIL}`, 'utf16le') });
    project.git('branch', 'ours');
    project.write('b.md', 'Fine.\n');
    project.commit();
    project.git('checkout', 'ours');
    rmSync(project.path('a.md'));
    project.write('docs/é "1".md', text + BOX);
    project.commit();
    project.write('wide.md', Buffer.from(`\uFEFF${MAIL}${DAY}`, 'utf16le'));
    project.write('new.md', DAY);
    const places = ['docs/é "1".md:5', 'new.md:1', 'wide.md:3'];
    expect(found(project.root, ['--since', 'main', '--jobs', '2'])).toEqual({ status: 1, places });
    expect(found(project.path('docs'), ['--since', 'HEAD', '.', '../b.md', '*.md'])).toEqual({ status: 0, places: [] });

    expect(emend(project.root, ['fix', '--quick', '--since', 'main']).status).toBe(0);
    expect([project.read('docs/é "1".md'), project.read('b.md')]).toEqual([
      `${text}Keep it in a separate box.\n\n`,
      BOX,
    ]);
  });

  test('--since takes a file that was added and then edited, and one that is only meant to be added', () => {
    const project = repositoryWith();
    project.write('a.md', MAIL);
    project.commit();
    project.write('a.md', MAIL + BOX);
    project.write('b.md', DAY);
    project.git('add', '--intent-to-add', 'b.md');
    expect(found(project.root, ['--since', 'HEAD~']).places).toEqual(['a.md:1', 'a.md:3', 'b.md:1']);
  });

  test('check --staged reads the index, and fix --staged corrects those findings in the file', () => {
    const project = repositoryWith({ 'a.md': MAIL });
    project.write('a.md', MAIL + BOX);
    project.write('gone/b.md', DAY);
    project.git('add', '.');
    rmSync(project.path('gone'), { recursive: true });
    project.write('a.md', DAY + MAIL + BOX);
    expect(found(project.root, ['--staged'])).toEqual({ status: 1, places: ['a.md:3', 'gone/b.md:1'] });
    expect(emend(project.root, ['fix', '--quick', '--staged', 'a.md']).status).toBe(0);
    expect(project.read('a.md')).toBe(`${DAY}${MAIL}Keep it in a separate box.\n\n`);
  });

  test('--staged works before the first commit', () => {
    const project = repositoryWith({ 'a.md': MAIL });
    project.git('checkout', '--orphan', 'fresh');
    expect(found(project.root, ['--staged']).places).toEqual(['a.md:1']);
  });

  test("a baseline's entry does not hide a new copy of its finding", () => {
    const project = repositoryWith({ 'emend.json': { baseline: 'known.json' }, 'a.md': `# Post\n\n${MAIL}` });
    emend(project.root, ['check', '--quick', '--update-baseline']);
    project.write('a.md', `${MAIL}# Post\n\n${MAIL}`);
    expect(found(project.root, ['--since', 'HEAD']).places).toEqual(['a.md:1']);
  });

  test.each([
    [repositoryWith, ['--since', 'nowhere'], 'no commit "nowhere"'],
    [repositoryWith, ['--since=--output=x'], 'no commit "--output=x"'],
    [repositoryWith, ['--staged', '-'], 'cannot take standard input'],
    [folderWith, ['--staged'], 'need a Git repository'],
  ])('bad use names its cause: %#', (make, args, cause) => {
    expect(emend(make().root, ['check', ...args])).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
  });
});

describe.skipIf(!HAS_GIT)("Git's own view", () => {
  test('a tracked file is checked whatever .gitignore says, and its untracked neighbours are not', () => {
    const project = repositoryWith({ 'a.txt': MAIL, 'out/deep/a.md': MAIL });
    for (const name of ['b.txt', 'out/b.md', 'out/deep/b.md']) project.write(name, MAIL);
    project.write('.gitignore', '*.txt\nout/\n');
    expect(found(project.root, []).places).toEqual(['a.txt:1', 'out/deep/a.md:1']);
    expect(found(project.root, ['a.txt', 'b.txt']).places).toEqual(['a.txt:1']);
  });

  test('core.excludesFile counts, or else the default one, also in a worktree', () => {
    const project = repositoryWith();
    const tree = folderWith();
    project.git('worktree', 'add', tree.root);
    for (const name of ['a.md', 'b.md', 'c.md', 'd.md']) tree.write(name, MAIL);
    tree.write('.user/git/ignore', 'a.md');
    project.write('.git/info/exclude', 'c.md');
    expect(found(tree.root, []).places).toEqual(['b.md:1', 'd.md:1']);
    project.write('mine', 'b.md\nd.md');
    tree.write('.gitignore', '!d.md');
    project.git('config', 'core.excludesFile', project.path('mine'));
    expect(found(tree.root, []).places).toEqual(['a.md:1', 'd.md:1']);
  });

  test.each([
    ['#', '#', [4]],
    [';', ';', [3]],
    ['//', '//', [3, 4]],
    ['auto', ';', [3]],
  ])('core.commentChar %s', (setting, prefix, lines) => {
    const project = repositoryWith();
    // Older releases of Git refuse a longer core.commentChar, and pass over its other name.
    project.git('config', prefix.length > 1 ? 'core.commentString' : 'core.commentChar', setting);
    const comments = `${prefix}\n${prefix} ${DAY}${prefix} ------------------------ >8 ------------------------\n${DAY}`;
    project.write('.git/COMMIT_EDITMSG', `Add a box\n\n#1 ${MAIL.trim()}\n; ${BOX}${comments}`);
    expect(found(project.root, ['.git/COMMIT_EDITMSG']).places).toEqual(
      lines.map((line) => `.git/COMMIT_EDITMSG:${line}`),
    );
  });

  test('GitHub and SARIF paths count from the root of the repository', () => {
    const project = repositoryWith({ 'a.md': MAIL, 'docs/b.md': MAIL });
    const report = (format: string) =>
      emend(project.path('docs'), ['check', '--quick', '--format', format, '..']).stdout;
    expect(report('github').match(/(?<=file=)[^,]+/g)).toEqual(['a.md', 'docs/b.md']);
    expect(report('sarif').match(/(?<="physicalLocation":{"artifactLocation":{"uri":")[^"]+/g)).toEqual([
      'a.md',
      'docs/b.md',
    ]);
  });
});
