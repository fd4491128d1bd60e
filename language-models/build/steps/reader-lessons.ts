import { writeFileSync } from 'node:fs';
import type { Network } from '../../../server/src/core/networks';
import { packageAssets } from '../../../server/src/host/assets';
import { programNetworks } from '../../../server/src/host/networks/shared-networks';
import { OMISSIONS } from '../../../server/src/prose/language/small-words';
import { PIECES_PATH, Pieces, SPECIAL_PIECES } from '../../../server/src/prose/score/reader/pieces';
import { Reader } from '../../../server/src/prose/score/reader/reader';
import { CHANGES } from '../../../server/src/prose/score/change';
import { toSentence } from '../../../server/src/prose/text/tokenizer';
import { readText } from '../files';
import { mended, proseSamples } from '../prose/documentation';
import { type Course, Exercises } from '../prose/exercises';
import { LessonWriter } from '../prose/lessons';
import { runPython } from '../prose/python';
import { Supply } from '../prose/supply';
import { Workbench } from '../prose/workbench';
import type { BuildContext, Step } from '../step';

/** Piece ids must fit in 15 bits. */
const PIECE_COUNT = 30_000;
const SAMPLED_SHARE = 1 / 4;
const UNPROOFREAD_WEIGHT = 0.5;
const COURSES = {
  'reader-drill': { sentences: 56_000, spacings: [7, 12, 25], grammarShare: 0.25 },
  'reader-practice': { sentences: 60_000, spacings: [12, 25, 50, 100], grammarShare: 0.15 },
  'screen-drill': { sentences: 1_600_000, spacings: [7, 12, 25, 50], grammarShare: 0.12 },
  'screen-practice': { sentences: 160_000, spacings: [12, 25, 50, 100], grammarShare: 0.12 },
} satisfies Record<string, Course>;
const SEEDS = { reader: 10, screen: 20 };
/** The real sentences whose only mistake is a non-word have little to teach, and this share of them is kept. */
const MISSPELT_SHARE = 0.3;
const MENDED_SHARE = 0.4;
const EXAM_SENTENCES = 6000;

/** Keeps the pretrained encoder's pieces that documentation and the word list have a use for. */
export const readerPieces: Step = {
  name: 'reader-pieces',
  run(context) {
    const path = context.cached('reader/pretrained-pieces.json');
    runPython(context, 'pretrained', path);
    const all: string[] = JSON.parse(readText(path));
    const pieces = new Pieces([...SPECIAL_PIECES, ...all]);
    const uses = new Float64Array(SPECIAL_PIECES.length + all.length);
    const documentation = proseSamples(context).filter((_, at) => at % (1 / SAMPLED_SHARE) === 0);
    for (const text of [...documentation.map(({ text }) => text), ...context.corpus('running')]) {
      for (const id of pieces.encode(toSentence(text).tokens).pieces) uses[id]++;
    }
    const { dictionary } = new Workbench();
    const isWord = (piece: string): boolean =>
      /^ [a-z]+$/.test(piece) && dictionary.entry(piece.slice(1)) !== undefined;
    const worth = (piece: string, at: number): number =>
      (piece.trimStart().length <= 2 && /^[ -~]+$/.test(piece) ? Infinity : uses[SPECIAL_PIECES.length + at]) +
      (isWord(piece) ? 3 : 0) +
      1 / (at + 2);
    const ranked = all.map((piece, at) => ({ piece, worth: worth(piece, at) })).sort((a, b) => b.worth - a.worth || 0);
    const kept = ranked.slice(0, PIECE_COUNT - SPECIAL_PIECES.length).map(({ piece }) => piece);
    context.write('reader/pieces.txt', [...SPECIAL_PIECES, ...kept].join('\n'));
  },
};

/** Each is the real corrections, with some of their corrected sides, and then planted mistakes. */
export const lessonSteps = (network: Network): Step[] =>
  (['drill', 'practice'] as const).map((stage, index) => ({
    name: `${network}-${stage}`,
    async run(context) {
      writeFileSync(context.cached('reader/outputs.json'), JSON.stringify({ changes: CHANGES, omissions: OMISSIONS }));
      const name = `${network}-${stage}` as const;
      const supply = new Supply(context, 'training', SEEDS[network] + index);
      const screen = network === 'reader' ? new Reader(packageAssets(), programNetworks(context.log)) : undefined;
      const writer = writerOf(context, name, supply);
      // The reader would learn them by heart if it met them in its drill too.
      for (const sample of name === 'reader-drill' ? [] : supply.corrected) {
        if (!sample.edits.some(isInContext) && supply.random() > MISSPELT_SHARE) continue;
        writer.add(sample, sample.proofread ? 1 : UNPROOFREAD_WEIGHT);
        if (supply.random() < MENDED_SHARE) writer.add(mended(sample));
      }
      for await (const sample of new Exercises(context, supply, screen).of(COURSES[name])) writer.add(sample);
      writer.flush();
      context.log(JSON.stringify(writer.tally));
    },
  }));

/** Real mistakes and sound text from the held-out projects, to follow a run by. */
export const readerExam: Step = {
  name: 'reader-exam',
  run(context) {
    const supply = new Supply(context, 'held-out', 3);
    const real = supply.corrected.filter(({ proofread, edits }) => proofread && edits.some(isInContext));
    const sound = supply.documentation.filter(({ project }) => supply.careful.has(project)).slice(0, EXAM_SENTENCES);
    const writer = writerOf(context, 'reader-exam', supply);
    for (const sample of [...real, ...sound]) writer.add(sample);
    writer.flush();
  },
};

function isInContext({ kind }: { kind: string }): boolean {
  return kind !== 'non-word' && kind !== 'style';
}

function writerOf(context: BuildContext, name: string, { bench }: Supply): LessonWriter {
  const pieces = new Pieces(packageAssets().text(PIECES_PATH).split('\n'));
  return new LessonWriter(context.cached(`reader/${name}.bin`), bench, pieces, name.startsWith('reader'));
}
