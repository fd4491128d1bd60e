/**
 * `emend train`: reads the user's texts and treebanks, writes the model, and measures it.
 * It must not know how n-grams are smoothed or packed, which is left to `ngram`.
 */
import { readFileSync } from 'node:fs';
import { writeAtomically, fileError } from '../../host';
import {
  ArpaReader,
  arpaLines,
  Corpus,
  NgramModel,
  type Unit,
  packModel,
  unpackModel,
  type TrainingOptions,
  train,
  type NgramTable,
} from '../../ngram';
import type { Progress } from '../progress';
import { feedLines, nameOf } from './inputs';
import { type Evaluation, evaluate } from './perplexity';
import { type ReadingOptions, readSentences } from './sentences';

export interface NgramOptions extends TrainingOptions, ReadingOptions {
  readonly output: string;
  /** A percentage. */
  readonly holdBack: number;
  readonly test?: readonly string[];
}

export interface NgramSummary {
  readonly unit: Unit;
  /** Absent when a model was converted. */
  readonly tokens?: number;
  /** How many of each length. */
  readonly ngrams: readonly number[];
  readonly heldBack?: Evaluation;
}

export const ARPA_FILE = /\.arpa$/i;

/** Neighbouring sentences share words, so they are held back in runs: single ones would flatter the model. */
const RUN_LENGTH = 10;
/** More would not change the perplexity. */
const MAX_HELD_BACK_TOKENS = 200_000;
/** Below this share, the held-back text is not worth training a second time for. */
const NEGLIGIBLE_SHARE = 0.01;
const ARPA_BATCH_LINES = 100_000;

export async function trainOnText(
  paths: readonly string[],
  options: NgramOptions,
  progress: Progress,
): Promise<NgramSummary> {
  const { unit } = options;
  const tested = await testSentences(options, progress);
  const { corpus, heldBack } = await readCorpus(paths, tested ? { ...options, holdBack: 0 } : options, progress);
  const estimate = (): NgramTable => {
    progress.showNow(`Counting and smoothing ${corpus.tokenCount.toLocaleString('en')} tokens`);
    return train(corpus, options);
  };
  let table = estimate();
  const evaluation = measure(table, unit, tested ?? heldBack);
  if (evaluation && !tested && evaluation.tokens >= NEGLIGIBLE_SHARE * corpus.tokenCount) {
    for (const sentence of heldBack) corpus.add(sentence);
    table = estimate();
  }
  return { ...write(table, unit, options.output, progress), tokens: corpus.tokenCount, heldBack: evaluation };
}

export async function convertModel(
  path: string,
  isArpa: boolean,
  options: NgramOptions,
  progress: Progress,
): Promise<NgramSummary> {
  const { table, unit } = isArpa ? { table: await readArpa(path, progress), unit: options.unit } : readPacked(path);
  const tested = await testSentences({ ...options, unit: unit === 'character' ? unit : 'word' }, progress);
  return { ...write(table, unit, options.output, progress), heldBack: measure(table, unit, tested ?? []) };
}

async function readCorpus(
  paths: readonly string[],
  options: NgramOptions,
  progress: Progress,
): Promise<{ corpus: Corpus; heldBack: string[][] }> {
  const corpus = new Corpus();
  const heldBack: string[][] = [];
  const runsDue = (runs: number): number => Math.floor((runs * options.holdBack) / 100);
  let [sentences, heldBackTokens] = [0, 0];
  for await (const batch of readSentences(paths, options, progress)) {
    for (const sentence of batch) {
      const run = Math.floor(sentences++ / RUN_LENGTH);
      if (runsDue(run + 1) > runsDue(run) && heldBackTokens < MAX_HELD_BACK_TOKENS) {
        heldBack.push(sentence);
        heldBackTokens += sentence.length;
      } else corpus.add(sentence);
    }
  }
  return { corpus, heldBack };
}

async function testSentences(options: NgramOptions, progress: Progress): Promise<string[][] | undefined> {
  if (!options.test) return undefined;
  const batches: string[][][] = [];
  for await (const batch of readSentences(options.test, options, progress)) batches.push(batch);
  if (batches.every(({ length }) => length === 0)) throw new Error('there is no text to test on');
  return batches.flat();
}

function measure(table: NgramTable, unit: Unit, sentences: readonly string[][]): Evaluation | undefined {
  return sentences.length === 0 ? undefined : evaluate(new NgramModel(packModel(table, unit), 'model'), sentences);
}

async function readArpa(path: string, progress: Progress): Promise<NgramTable> {
  const reader = new ArpaReader(nameOf(path));
  await feedLines(path, progress, reader);
  return reader.finish();
}

function readPacked(path: string): { table: NgramTable; unit: Unit } {
  let bytes: Uint8Array;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    throw fileError('read', path, error);
  }
  const model = new NgramModel(bytes, path, { verify: true });
  return { table: unpackModel(model), unit: model.unit };
}

function write(table: NgramTable, unit: Unit, path: string, progress: Progress): NgramSummary {
  progress.showNow(`Writing ${path}`);
  writeAtomically(path, ARPA_FILE.test(path) ? arpaBytes(table) : packModel(table, unit));
  return { unit, ngrams: table.levels.map(({ token }) => token.length) };
}

/** In batches, because the whole can be longer than a string may be. */
function arpaBytes(table: NgramTable): Buffer {
  const batches: Buffer[] = [];
  const lines: string[] = [];
  const flush = (): number => batches.push(Buffer.from(lines.splice(0).join('')));
  for (const line of arpaLines(table)) if (lines.push(`${line}\n`) === ARPA_BATCH_LINES) flush();
  flush();
  return Buffer.concat(batches);
}
