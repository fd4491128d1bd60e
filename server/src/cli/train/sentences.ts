import { linesOf, type Passage, finish } from '../../core';
import { characterTokens } from '../../ngram';
import { MarkdownExtractor, plainPassages, modelToken, splitSentences, toSentence } from '../../prose';
import type { Progress } from '../progress';
import { inputFiles, piecesOf } from './inputs';

export interface ReadingOptions {
  readonly unit: 'word' | 'character';
  /** Each line is a sentence, and there is no markup. */
  readonly lines?: boolean;
}

const MARKDOWN = /\.(?:md|markdown|mdx)$/i;
const PROSE_FILES = /\.(?:md|markdown|mdx|txt|text|rst)$/i;
/** For a character model, text that need not be prose is cut into runs of whole lines. */
const RUN_OF_LINES = /\S[^]{0,200}.*/g;

/** The tokens of each sentence, a batch at a time. They are the ones that checking or detection would see. */
export async function* readSentences(
  paths: readonly string[],
  options: ReadingOptions,
  progress: Progress,
): AsyncGenerator<string[][]> {
  for (const path of inputFiles(paths, PROSE_FILES)) {
    for await (const piece of piecesOf(path, progress)) {
      yield sentencesIn(piece, path, options).filter((tokens) => tokens.length > 0);
    }
  }
}

function sentencesIn(text: string, path: string, { unit, lines }: ReadingOptions): string[][] {
  const tokensOf = (sentence: string): string[] =>
    unit === 'word' ? toSentence(sentence).tokens.map(modelToken) : characterTokens(sentence);
  if (lines) return Array.from(linesOf(text), (line) => tokensOf(line.text));
  if (unit === 'character' && !MARKDOWN.test(path)) return (text.match(RUN_OF_LINES) ?? []).map(tokensOf);
  return passagesIn(text, path)
    .flatMap(splitSentences)
    .map((sentence) => tokensOf(sentence.text));
}

function passagesIn(text: string, path: string): Passage[] {
  if (!MARKDOWN.test(path)) return plainPassages(text, 'paragraph');
  return finish(new MarkdownExtractor(/x$/i.test(path) ? 'mdx' : 'markdown').extract(text)).passages;
}
