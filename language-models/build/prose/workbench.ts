import { packageAssets } from '../../../server/src/host/assets';
import { EnglishModel } from '../../../server/src/prose/language/english-model';
import { Inflections } from '../../../server/src/prose/language/inflections';
import { DEFAULT_PROSE_OPTIONS } from '../../../server/src/prose/options';
import { Relatives } from '../../../server/src/prose/propose/relatives';
import { WideArcs } from '../../../server/src/prose/propose/wide-arcs';
import { Context } from '../../../server/src/prose/propose/context';
import { SpellingData } from '../../../server/src/prose/language/spelling-data';
import { Dictionary } from '../../../server/src/prose/language/dictionary';
import { TypingErrors } from '../../../server/src/prose/propose/profiles/typing';
import { toSentence } from '../../../server/src/prose/text/tokenizer';
import type { Sample } from './documentation';

/** The product's own proposers under the default options, so that training meets the arcs that use will. */
export class Workbench {
  private readonly assets = packageAssets();
  readonly data = new SpellingData(this.assets);
  readonly dictionary = new Dictionary(this.data, new EnglishModel(this.assets), DEFAULT_PROSE_OPTIONS);
  readonly inflections = new Inflections(this.assets);
  private readonly model = new TypingErrors(this.data, this.dictionary, DEFAULT_PROSE_OPTIONS.maxEditDistance);
  private readonly relatives = new Relatives(this.data, this.dictionary, this.inflections, this.model.corrections);
  readonly wideArcs = new WideArcs(this.dictionary, this.model, this.relatives, this.data.slipRates());

  contextOf({ kind, text }: Pick<Sample, 'kind' | 'text'>): Context {
    return new Context(toSentence(text, kind), this.dictionary);
  }
}
