import { pick } from '../../../server/src/core/random';
import { SCREEN_LIMIT } from '../../../server/src/prose/select/thresholds';
import { capitalise } from '../../../server/src/prose/text/casing';
import { toSentence } from '../../../server/src/prose/text/tokenizer';
import type { Reader } from '../../../server/src/prose/score/reader/reader';
import { dictionaryExamples } from '../corpus/general';
import { Urn } from '../spelling/urn';
import type { BuildContext } from '../step';
import type { Sample } from './documentation';
import type { Supply } from './supply';

/** How many sentences to write, the words to a planted mistake, and the share that get a slip of grammar instead. */
export interface Course {
  readonly sentences: number;
  readonly spacings: readonly number[];
  readonly grammarShare: number;
}

/** Of the sentences. */
const SHARES = { documentation: 52, manuals: 18, general: 18, examples: 12 };
/** Of the sound sentences that the screen lets pass, this share is kept: the reader will seldom meet their like. */
const EASY_SHARE = 0.4;
/** Above these log-odds, a sentence that is taken to be sound most often is not. */
const FAULTY = 2;
const SCREENED_AT_ONCE = 256;

/** Edited sentences of several kinds, with mistakes planted in them. */
export class Exercises {
  private readonly sources: Urn<{ samples: readonly Sample[]; weight: number; taken: number }>;

  /** With a `screen`, the sentences that it doubts are favoured. */
  constructor(
    context: BuildContext,
    private readonly supply: Supply,
    private readonly screen?: Reader,
  ) {
    const examples = dictionaryExamples(context).map((text) => capitalise(text) + (/[.?!]$/.test(text) ? '' : '.'));
    const samples = {
      documentation: supply.documentation.filter(({ project }) => supply.careful.has(project)),
      manuals: supply.samplesOf('manuals', context.corpus('technical')),
      general: supply.general,
      examples: supply.samplesOf('examples', examples).filter((sample) => supply.grammarPlanter.isClause(sample)),
    };
    this.sources = new Urn(
      Object.entries(samples).map(([name, samples]) => ({
        samples,
        weight: SHARES[name as keyof typeof SHARES],
        taken: 0,
      })),
    );
  }

  async *of({ sentences, spacings, grammarShare }: Course): AsyncIterable<Sample> {
    const { supply } = this;
    for (let count = 0; count < sentences;) {
      for (const sample of await this.nextSound()) {
        count++;
        yield supply.random() < grammarShare
          ? supply.grammarPlanter.plant(sample)
          : supply.planted(sample, pick(spacings, supply.random));
      }
    }
  }

  private async nextSound(): Promise<Sample[]> {
    const { random } = this.supply;
    const samples = Array.from({ length: SCREENED_AT_ONCE }, () => {
      const source = this.sources.draw(random());
      return source.samples[source.taken++ % source.samples.length];
    });
    if (!this.screen) return samples;
    const doubts = await this.screen.doubts(samples.map(({ text, kind }) => toSentence(text, kind)));
    if (!doubts) throw new Error('the screen cannot run: export it, and build the project');
    return samples.filter((_, at) => doubts[at] < FAULTY && (doubts[at] >= SCREEN_LIMIT || random() < EASY_SHARE));
  }
}
