import { ModelFileError } from '../core';
import { TableBuilder } from './table-builder';
import { MAX_ORDER, type NgramTable, forEachChild } from './trie';
import { RESERVED_TOKENS, UNKNOWN } from './vocabulary';

/** How the format writes the logarithm of zero. */
const LOG_ZERO = -99;
/** For a model with a closed vocabulary: an unknown word must not make a sentence impossible. */
const ASSUMED_UNKNOWN_PROBABILITY = 1e-7;
const MAX_LOG_BACKOFF = 15;
/** A character model has the space for a token, which the format cannot hold. */
const SPACE = '<space>';
const NUMBER = /^[-+]?(?:(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?|inf(?:inity)?)$/i;

/** The model in the text format of SRILM and KenLM, a line at a time. */
export function* arpaLines({ tokens, levels }: NgramTable): Generator<string> {
  const spelt = tokens.map((token) => (token === ' ' ? SPACE : token));
  const unfit = spelt.find((token) => !/^\S+$/.test(token));
  if (unfit !== undefined) throw new Error(`the ARPA format cannot hold the token ${JSON.stringify(unfit)}`);
  const parents = levels.map(({ token }) => new Uint32Array(token.length));
  levels.slice(0, -1).forEach((level, at) => forEachChild(level, (child, parent) => (parents[at + 1][child] = parent)));
  const ngram = (depth: number, node: number): string =>
    depth === 0 ? spelt[node] : `${spelt[levels[depth].token[node]]} ${ngram(depth - 1, parents[depth][node])}`;

  yield '\\data\\';
  yield* levels.map(({ token }, depth) => `ngram ${depth + 1}=${token.length}`);
  for (const [depth, { probability, backoff }] of levels.entries()) {
    yield* ['', `\\${depth + 1}-grams:`];
    for (let node = 0; node < probability.length; node++) {
      const line = `${logOf(Math.min(probability[node], 1))}\t${ngram(depth, node)}`;
      yield (backoff[node] ?? 1) === 1 ? line : `${line}\t${logOf(backoff[node])}`;
    }
  }
  yield* ['', '\\end\\'];
}

function logOf(probability: number): number {
  return probability > 0 ? Number(Math.log10(probability).toFixed(6)) : LOG_ZERO;
}

/** Is fed a line at a time, as the files run to gigabytes. Each fault is a `ModelFileError` with its line. */
export class ArpaReader {
  private readonly ids = new Map(RESERVED_TOKENS.map((token, id) => [token, id]));
  private readonly declared: number[] = [];
  private builder = new TableBuilder(0);
  private stage: 'preamble' | 'counts' | 'ngrams' | 'ended' = 'preamble';
  private lineNumber = 0;
  /** Of the section being read. */
  private order = 0;
  private entries = 0;

  constructor(private readonly fileName: string) {}

  read(written: string): void {
    this.lineNumber++;
    const line = written.trim();
    if (line === '' || this.stage === 'ended') return;
    if (this.stage === 'preamble') {
      if (line === '\\data\\') this.stage = 'counts';
    } else if (line.startsWith('\\')) this.nextSection(line);
    else if (this.stage === 'counts') this.count(line);
    else this.ngram(line.split(/[ \t]+/));
  }

  finish(): NgramTable {
    if (this.stage === 'preamble') throw new ModelFileError(this.fileName, 'not an ARPA file: it has no \\data\\ line');
    if (this.stage !== 'ended') this.refuse('the file is truncated: it has no \\end\\ line');
    RESERVED_TOKENS.forEach((_, id) => this.builder.add([id], id === UNKNOWN ? ASSUMED_UNKNOWN_PROBABILITY : 0, 1));
    return this.builder.build([...this.ids.keys()]);
  }

  private count(line: string): void {
    const order = this.declared.length + 1;
    const [, written, count] = /^ngram\s+(\d+)\s*=\s*(\d+)$/.exec(line) ?? [];
    if (Number(written) !== order) this.refuse(`expected "ngram ${order}=COUNT"`);
    if (order > MAX_ORDER) this.refuse(`the order may be at most ${MAX_ORDER}`);
    this.declared.push(Number(count));
  }

  private nextSection(heading: string): void {
    const { declared, order, entries } = this;
    if (declared.length === 0) this.refuse('expected "ngram 1=COUNT"');
    if (order === 0) this.builder = new TableBuilder(declared.length);
    else if (entries !== declared[order - 1]) {
      this.refuse(`the header promises ${declared[order - 1]} ${order}-grams, and there are ${entries}`);
    }
    this.stage = order === declared.length ? 'ended' : 'ngrams';
    const expected = this.stage === 'ended' ? '\\end\\' : `\\${order + 1}-grams:`;
    if (heading !== expected) this.refuse(`expected ${expected}`);
    this.order++;
    this.entries = 0;
  }

  private ngram(fields: readonly string[]): void {
    const { order } = this;
    if (fields.length <= order || fields.length > order + 2) {
      this.refuse(`expected a log-probability, the words of a ${order}-gram and perhaps a back-off`);
    }
    const ids = fields.slice(1, order + 1).map((word) => this.idOf(word));
    this.builder.add(ids, this.powerOfTen(fields[0], 0), this.powerOfTen(fields[order + 1] ?? '0', MAX_LOG_BACKOFF));
    this.entries++;
  }

  private idOf(word: string): number {
    const token = word === SPACE ? ' ' : /^<(unk|\/?s)>$/i.test(word) ? word.toLowerCase() : word;
    if (this.order === 1 && !this.ids.has(token)) this.ids.set(token, this.ids.size);
    return this.ids.get(token) ?? this.refuse(`"${word.slice(0, 40)}" is not among the 1-grams`);
  }

  private powerOfTen(written: string, most: number): number {
    const log = NUMBER.test(written) ? Number(written.replace(/inf.*/i, 'Infinity')) : NaN;
    if (!(log <= most)) this.refuse(`"${written.slice(0, 40)}" is not a logarithm of ${most} or less`);
    return log <= LOG_ZERO ? 0 : 10 ** log;
  }

  private refuse(cause: string): never {
    throw new ModelFileError(`${this.fileName}:${this.lineNumber}`, cause);
  }
}
