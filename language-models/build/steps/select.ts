import { appendFileSync, existsSync, writeFileSync } from 'node:fs';
import { readText } from '../files';
import { type Case, fittingCases } from '../prose/cases';
import { isHeldOut } from '../prose/documentation';
import { HEARD, SCANNED } from '../prose/other-writers';
import { runPython } from '../prose/python';
import { RowMaker } from '../prose/rows';
import { Supply } from '../prose/supply';
import { Workbench } from '../prose/workbench';
import type { BuildContext, Step } from '../step';
import { DEFAULT_PROSE_OPTIONS } from '../../../server/src/prose/options';
import { programNetworks } from '../../../server/src/host/networks/shared-networks';

/** So many cases are under way at once, which keeps the reader's thread busy. */
const BATCH = 16;
const REAL_SOURCES = ['proofread', 'corrected'];
const OPTIONS = { typing: DEFAULT_PROSE_OPTIONS, ocr: SCANNED, speech: HEARD };

export const selectCases: Step = {
  name: 'select-cases',
  run(context) {
    const cases = fittingCases(context, new Supply(context, 'held-out', 4));
    const lines = cases.map(({ source, sample, options }) =>
      JSON.stringify({ source, sample, profile: options.profile }),
    );
    writeFileSync(context.cached('select/cases.jsonl'), lines.join('\n'));
    for (const mode of ['quick', 'reader']) writeFileSync(context.cached(`select/${mode}.jsonl`), '');
  },
};

/** The reader's turn comes second, as the quick model helps to choose the sentences that it reads. */
export const selectSteps = (['quick', 'reader'] as const).flatMap((mode): Step[] => [
  { name: `select-${mode}-rows`, run: (context) => writeRows(context, mode) },
  {
    name: `select-${mode}`,
    run: (context) => runPython(context, 'fit_select', mode, context.cached(`select/${mode}.jsonl`)),
  },
]);

/** A line for each case. A run that was stopped goes on from its last line. */
async function writeRows(context: BuildContext, mode: 'quick' | 'reader'): Promise<void> {
  const cases = readText(context.cached('select/cases.jsonl'))
    .split('\n')
    .map((line): Case => {
      const { profile, ...given } = JSON.parse(line);
      return { ...given, options: OPTIONS[profile as keyof typeof OPTIONS] };
    })
    .filter(({ source, sample }) => mode === 'quick' || !REAL_SOURCES.includes(source) || isHeldOut(sample));
  const bench = new Workbench(mode === 'reader' ? programNetworks(context.log) : undefined);
  const sound = cases.map(({ sample }) => sample).filter(({ edits }) => edits.length === 0);
  const maker = new RowMaker(bench, sound, mode === 'reader');
  const path = context.cached(`select/${mode}.jsonl`);
  const done = existsSync(path) ? readText(path).split('\n').length - 1 : 0;
  for (let from = done; from < cases.length; from += BATCH) {
    const rounds = await Promise.all(cases.slice(from, from + BATCH).map((given) => maker.roundsOf(given)));
    appendFileSync(path, rounds.map((line) => `${JSON.stringify(line)}\n`).join(''));
  }
}
