import type { Stage } from '../automata';
import { linesOf } from '../core';
import { ArpaReader, arpaLines } from './arpa';
import { Corpus } from './corpus';
import { NgramModel } from './model';
import { packModel, unpackModel } from './model-file';
import { type TrainingOptions, train } from './train';
import { END, START } from './vocabulary';

/** An n-gram model over any strings: the toolkit's face of it, with no ids or tables. Costs are in nats. */
export class Ngrams {
  private constructor(private readonly model: NgramModel) {}

  /** Each sentence is its tokens. */
  static train(sentences: Iterable<Iterable<string>>, options?: TrainingOptions): Ngrams {
    const corpus = new Corpus();
    for (const sentence of sentences) corpus.add(sentence);
    return Ngrams.fromBytes(packModel(train(corpus, options), 'word'));
  }

  /** Reads what `toBytes` or `emend train` wrote. Errors call the file by `name`. */
  static fromBytes(bytes: Uint8Array, name = 'model'): Ngrams {
    return new Ngrams(new NgramModel(bytes, name, { verify: true }));
  }

  static fromArpa(text: string, name = 'model'): Ngrams {
    const reader = new ArpaReader(name);
    for (const line of linesOf(text)) reader.read(line.text);
    return Ngrams.fromBytes(packModel(reader.finish(), 'word'), name);
  }

  get order(): number {
    return this.model.order;
  }

  /** Of a whole sentence, its end included. */
  cost(tokens: Iterable<string>): number {
    return this.model.sentenceCost(tokens);
  }

  /** For `compose`: it copies each token, at `weight` times its cost. Make one per lattice, as it keeps its states. */
  stage(weight = 1): Stage {
    const { model } = this;
    const histories = [[START]];
    const states = new Map<string, number>();
    const stateOf = (history: number[]): number => {
      const key = history.join();
      if (!states.has(key)) states.set(key, histories.push(history) - 1);
      return states.get(key)!;
    };
    const costOfLast = (ids: readonly number[]): number => weight * model.cost(ids, ids.length - 1);
    return {
      start: 0,
      finalWeight: (state) => costOfLast([...histories[state], END]),
      arcsOn(state, token) {
        if (token === null) return [];
        const ids = [...histories[state], model.vocabulary.id(String(token))];
        const to = stateOf(ids.slice(Math.max(0, ids.length - model.order + 1)));
        return [{ input: token, output: token, weight: costOfLast(ids), to }];
      },
    };
  }

  toBytes(): Uint8Array {
    return new Uint8Array(this.model.bytes);
  }

  toArpa(): string {
    return `${[...arpaLines(unpackModel(this.model))].join('\n')}\n`;
  }
}
