/** Runs inside VS Code's extension host, under code-server or @vscode/test-electron. */
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { renameSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import * as vscode from 'vscode';

const { commands, languages, window, workspace } = vscode;

const STEPS: Record<string, () => Promise<void>> = {
  async 'shows diagnostics, applies a fix after an emoji and adds a word'() {
    const document = await workspace.openTextDocument(
      vscode.Uri.joinPath(workspace.workspaceFolders![0].uri, 'note.md'),
    );
    await window.showTextDocument(document);
    await expectMarked(document, ['recieve', 'seperate']);
    await runAction(document, (action) => action.isPreferred === true);
    await expectMarked(document, ['seperate']);
    await runAction(document, (action) => action.title.includes('project dictionary'));
    await expectMarked(document, []);
    // code-server saves by itself, and `save` reports false when that got there first.
    await eventually(async () => {
      await document.save();
      assert.ok(!document.isDirty, 'The document is not saved');
    });
  },

  async 'follows its settings, in an untitled buffer'() {
    const document = await showUntitled('The colour of the wall is nice. It was definately painted.');
    await expectMarked(document, ['definately']);
    await workspace.getConfiguration('emend').update('dialect', 'american', vscode.ConfigurationTarget.Workspace);
    await expectMarked(document, ['colour', 'definately']);
  },

  async 'shows a finding that only the reader makes'() {
    const document = await showUntitled('The size the buffer is limited to five.');
    await expectMarked(document, ['the']);
    await runAction(document, (action) => action.isPreferred === true);
    await eventually(() => assert.equal(document.getText(), 'The size of the buffer is limited to five.'));
  },

  async 'fixes a sentence by its command'() {
    const document = await showUntitled('We recieve a mesage every day.');
    await expectMarked(document, ['recieve', 'mesage']);
    await eventually(async () => {
      await commands.executeCommand('emend.fixSentence');
      assert.equal(document.getText(), 'We receive a message every day.');
    });
  },

  async 'shows a mistake once where TypeScript marks it too, with one action for each change'() {
    const text =
      'const total = 1;\nconsole.log(totla);\nconst ports = [80 443];\n// We recieve it.\nexport { total, ports };\n';
    const uri = vscode.Uri.joinPath(workspace.workspaceFolders![0].uri, 'mistakes.ts');
    await workspace.fs.writeFile(uri, Buffer.from(text));
    const document = await workspace.openTextDocument(uri);
    await window.showTextDocument(document);
    const problems = () =>
      languages.getDiagnostics(uri).map(({ source, range }) => `${source} ${document.getText(range)}`);
    await eventually(() => assert.deepEqual(problems().sort(), ['emend recieve', 'ts 443', 'ts totla']));

    const offering = async (word: string, newText: string) => {
      const { range } = languages.getDiagnostics(uri).find(({ range }) => document.getText(range) === word)!;
      const actions = await commands.executeCommand<vscode.CodeAction[]>(
        'vscode.executeCodeActionProvider',
        uri,
        range,
      );
      return actions.filter(({ edit }) => edit?.get(uri).some((change) => change.newText === newText));
    };
    await eventually(async () => {
      const titles = (await offering('totla', 'total')).map(({ title }) => title);
      assert.deepEqual(titles, ["Change spelling to 'total'"]);
    });
    await eventually(async () => {
      const commas = await offering('443', ',');
      assert.equal(commas.length, 1);
      assert.ok(await workspace.applyEdit(commas[0].edit!), 'The edit was refused');
    });
    assert.ok(document.getText().includes('[80, 443]'));

    await workspace
      .getConfiguration('typescript')
      .update('validate.enable', false, vscode.ConfigurationTarget.Workspace);
    await eventually(() => assert.deepEqual(problems().sort(), ['emend recieve', 'emend totla']));
  },

  async 'can be switched off'() {
    const document = await showUntitled('It is definately on.');
    await expectMarked(document, ['definately']);
    for (const enabled of [false, true]) {
      await workspace.getConfiguration('emend').update('enabled', enabled, vscode.ConfigurationTarget.Workspace);
      await expectMarked(document, enabled ? ['definately'] : []);
    }
  },

  async 'shows a parse tree'() {
    await showUntitled('I saw the man with a telescope.');
    await commands.executeCommand('emend.showParseTree');
    const labels = () => window.tabGroups.all.flatMap(({ tabs }) => tabs.map(({ label }) => label));
    await eventually(() => assert.ok(labels().includes('Parse tree'), `The tabs are ${labels()}`));
  },

  async 'checks notebook cells'() {
    const { Markup, Code } = vscode.NotebookCellKind;
    const data = new vscode.NotebookData([
      new vscode.NotebookCellData(Markup, 'We recieve the data.', 'markdown'),
      new vscode.NotebookCellData(Code, '%matplotlib inline\ntotal_count = 3', 'python'),
      new vscode.NotebookCellData(Code, 'print(total_count, totl_count)', 'python'),
    ]);
    const notebook = await workspace.openNotebookDocument('jupyter-notebook', data);
    await window.showNotebookDocument(notebook);
    await expectMarked(notebook.cellAt(0).document, ['recieve']);
    await expectMarked(notebook.cellAt(2).document, ['totl_count']);
    await expectMarked(notebook.cellAt(1).document, []);
    await runAction(
      await workspace.openTextDocument(notebook.cellAt(2).document.uri),
      (action) => action.isPreferred === true,
    );
    await expectMarked(notebook.cellAt(2).document, []);
  },

  async 'checks the commit box'() {
    const repository = vscode.scm.createSourceControl('emend-test', 'Test');
    repository.inputBox.value = 'Fix the mesage that users see';
    await commands.executeCommand('workbench.view.scm');
    const box = await eventually(() => {
      const found = workspace.textDocuments.find(({ languageId }) => languageId === 'scminput');
      return found ?? assert.fail('No commit box is open');
    });
    await expectMarked(box, ['mesage']);
  },

  async 'starts the server again after a crash'() {
    // Windows has no pgrep to find the server with.
    if (process.platform === 'win32') await commands.executeCommand('emend.restart');
    else process.kill(Number(execFileSync('pgrep', ['-P', `${process.pid}`, '-f', 'cli.js lsp'])), 'SIGKILL');
    await expectMarked(await showUntitled('It is definately back.'), ['definately']);
  },
};

export async function run() {
  const results: Record<string, string> = {};
  for (const [name, step] of Object.entries(STEPS)) {
    results[name] = await step().then(
      () => 'passed',
      (error) => String(error),
    );
  }
  const file = process.env.EMEND_RESULT!;
  writeFileSync(`${file}.part`, JSON.stringify(results));
  renameSync(`${file}.part`, file);
}

async function showUntitled(content: string) {
  const document = await workspace.openTextDocument({ language: 'markdown', content });
  await window.showTextDocument(document);
  return document;
}

function diagnosticsOf({ uri }: vscode.TextDocument) {
  return languages.getDiagnostics(uri).filter(({ source }) => source === 'emend');
}

function expectMarked(document: vscode.TextDocument, words: string[]) {
  const marked = () => diagnosticsOf(document).map(({ range }) => document.getText(range));
  return eventually(() => assert.deepEqual(marked(), words));
}

/** Runs an action of the first diagnostic. The first requests may come back empty, or stale. */
async function runAction(document: vscode.TextDocument, isWanted: (action: vscode.CodeAction) => boolean) {
  const command = await eventually(async () => {
    const place = [document.uri, diagnosticsOf(document)[0].range];
    const actions = await commands.executeCommand<vscode.CodeAction[]>('vscode.executeCodeActionProvider', ...place);
    const action = actions.find(isWanted) ?? assert.fail(`It is not among: ${actions.map(({ title }) => title)}`);
    if (action.edit) assert.ok(await workspace.applyEdit(action.edit), 'The edit was refused');
    return action.command;
  });
  if (command) await commands.executeCommand(command.command, ...(command.arguments ?? []));
}

async function eventually<Result>(attempt: () => Result | Promise<Result>): Promise<Result> {
  for (const deadline = Date.now() + 60_000; ; await sleep(200)) {
    try {
      return await attempt();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}
