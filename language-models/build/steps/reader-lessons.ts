import { writeFileSync } from 'node:fs';
import { packageAssets } from '../../../server/src/host/assets';
import { OMISSIONS } from '../../../server/src/prose/language/small-words';
import { PIECES_PATH, Pieces, SPECIAL_PIECES } from '../../../server/src/prose/score/reader/pieces';
import { CHANGES } from '../../../server/src/prose/score/change';
import { toSentence } from '../../../server/src/prose/text/tokenizer';
import { readText } from '../files';
import { type CorrectedSample, type Sample, proseSamples } from '../prose/documentation';
import { LessonWriter } from '../prose/lessons';
import { runPython } from '../prose/python';
import { Supply, mended } from '../prose/supply';
import { Workbench } from '../prose/workbench';
import type { BuildContext, Step } from '../step';

/** Piece ids must fit in 15 bits. */
const PIECE_COUNT = 30_000;
const SAMPLED_SHARE = 1 / 4;
const GENERAL_SHARE = 0.2;
const UNPROOFREAD_WEIGHT = 0.5;
/** The sentences of each course, and the words to a planted mistake. */
const DRILL = { sentences: 50_000, wordsPerMistake: 10 };
const PRACTICE = { sentences: 24_000, wordsPerMistake: 35 };
const SCREEN_DRILL = { sentences: 800_000, wordsPerMistake: 14 };
const SCREEN_PRACTICE = { sentences: 120_000, wordsPerMistake: 40 };
const EXAM_SENTENCES = 3000;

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

export const readerLessons: Step = {
  name: 'reader-lessons',
  run(context) {
    writeFileSync(context.cached('reader/outputs.json'), JSON.stringify({ changes: CHANGES, omissions: OMISSIONS }));
    const supply = new Supply(context, 'training', 1);
    const next = sentenceSource(supply);
    write(context, 'reader-drill', supply, planted(supply, next, DRILL));
    // Most sentences with a non-word hold nothing else for the reader to learn.
    const real = supply.corrected.filter(({ edits }) => edits.some(isInContext) || supply.random() < 0.4);
    write(context, 'reader-practice', supply, [...realLessons(real, supply, 0.4), ...planted(supply, next, PRACTICE)]);
  },
};

export const screenLessons: Step = {
  name: 'screen-lessons',
  run(context) {
    const supply = new Supply(context, 'training', 2);
    const next = sentenceSource(supply);
    write(context, 'screen-drill', supply, planted(supply, next, SCREEN_DRILL));
    const real = [...supply.corrected, ...supply.corrected];
    write(context, 'screen-practice', supply, [
      ...realLessons(real, supply, 1),
      ...planted(supply, next, SCREEN_PRACTICE),
    ]);
  },
};

/** Real mistakes and sound text from the held-out projects, to follow a run by. */
export const readerExam: Step = {
  name: 'reader-exam',
  run(context) {
    const supply = new Supply(context, 'held-out', 3);
    const real = supply.corrected.filter(({ proofread, edits }) => proofread && edits.some(isInContext));
    write(
      context,
      'reader-exam',
      supply,
      [...real, ...supply.documentation.slice(0, EXAM_SENTENCES)].map((sample) => [sample, 1]),
    );
  },
};

type Lesson = readonly [Sample, weight: number];

function isInContext({ kind }: { kind: string }): boolean {
  return kind !== 'non-word' && kind !== 'style';
}

/** Goes round the sound sentences, the general ones among the documentation. */
function sentenceSource({ documentation, general, random }: Supply): () => Sample {
  let [inDocumentation, inGeneral] = [0, 0];
  return () =>
    random() < GENERAL_SHARE
      ? general[inGeneral++ % general.length]
      : documentation[inDocumentation++ % documentation.length];
}

function* planted(supply: Supply, next: () => Sample, { sentences, wordsPerMistake }: typeof DRILL): Iterable<Lesson> {
  for (let count = 0; count < sentences; count++) yield [supply.planted(next(), wordsPerMistake), 1];
}

function realLessons(samples: readonly CorrectedSample[], { random }: Supply, mendedShare: number): Lesson[] {
  return samples.flatMap((sample): Lesson[] => [
    [sample, sample.proofread ? 1 : UNPROOFREAD_WEIGHT],
    ...(random() < mendedShare ? [[mended(sample), 1] as const] : []),
  ]);
}

function write(context: BuildContext, name: string, { bench }: Supply, lessons: Iterable<Lesson>): void {
  const pieces = new Pieces(packageAssets().text(PIECES_PATH).split('\n'));
  const writer = new LessonWriter(context.cached(`reader/${name}.bin`), bench, pieces, name.startsWith('reader'));
  for (const [sample, weight] of lessons) writer.add(sample, weight);
  writer.flush();
  context.log(`${name}: ${JSON.stringify(writer.tally)}`);
}
