/**
 * Takes a Jupyter file apart into cells, and maps their findings back into its JSON.
 * It must not know how a cell is checked: `CheckPart` does that.
 */
import { append } from '../../core';
import type { Engines } from '../engines';
import { FILE_NAME_RULE } from '../rules';
import { applyOptions } from '../settings/options';
import type { Settings } from '../settings/settings';
import type { CheckPart } from '../source';
import type { AsyncWork, StageRun } from '../stage';
import { readCells, type Cell } from './cells';
import { JoinedCells } from './joined-cells';

const NO_CELLS = { start: 0, end: 0 };

/**
 * The cells of one language are read as one document, since they share their names, words and headings. Syntax is
 * checked cell by cell, so that a fault stays in its own.
 */
export async function* checkNotebook(engines: Engines, run: StageRun, checkPart: CheckPart): AsyncWork<void> {
  // Editors make a new notebook as an empty file.
  if (run.text.trim() === '') return;
  const check = new NotebookCheck(run, checkPart);
  const cells = readCells(run.text);
  if (typeof cells === 'string') {
    const cause = cells === 'not JSON' ? 'it is not valid JSON' : "it has no list of cells, as Jupyter's format 4 has";
    run.skip({ ...NO_CELLS, message: `Skipped the cells of this notebook: ${cause}.` });
    return (await checkPart({ text: run.text, language: 'json', settings: check.syntaxOnly })).findings.forEach(
      run.report,
    );
  }
  const byLanguage = new Map<string, Cell[]>();
  for (const cell of cells) append(byLanguage, engines.formats.named(cell.language) ?? cell.language, cell);
  for (const [language, group] of byLanguage) {
    yield await check.checkCells(group, language, check.allButSyntax);
    if (!engines.formats.named(language)) continue;
    for (const cell of group) yield await check.checkCells([cell], language, check.syntaxOnly);
  }
}

class NotebookCheck {
  readonly syntaxOnly: Settings;
  readonly allButSyntax: Settings;

  constructor(
    private readonly run: StageRun,
    private readonly checkPart: CheckPart,
  ) {
    const settings = { ...run.settings, language: undefined };
    const without = (...categories: string[]): Settings => {
      const own = [...settings.prose.rules.keys()].filter((id) => categories.includes(id.split('/')[0]));
      const off = [...categories, ...own, FILE_NAME_RULE.id];
      return applyOptions(settings, { rules: Object.fromEntries(off.map((id) => [id, false])) });
    };
    this.syntaxOnly = without('spelling', 'grammar', 'symbol');
    this.allButSyntax = without('syntax');
  }

  async checkCells(cells: readonly Cell[], language: string, settings: Settings): Promise<void> {
    const joined = new JoinedCells(cells, language);
    const { findings, notes } = await this.checkPart({ text: joined.text, language, settings });
    for (const finding of findings) this.run.report(joined.problemInFile(finding));
    for (const note of notes) this.run.skip({ ...joined.spanInFile(note), message: note.message });
  }
}
