/**
 * Makes what the reader and `select` learn from: real and planted mistakes, as lessons and rows of features.
 * It must not know how a network is trained, which is left to python/.
 */
import type { Networks } from '../../../server/src/core/networks';
import { packageAssets } from '../../../server/src/host/assets';
import { Decoder } from '../../../server/src/prose/decoder';
import type { Dictionary } from '../../../server/src/prose/language/dictionary';
import type { SpellingData } from '../../../server/src/prose/language/spelling-data';
import { DEFAULT_PROSE_OPTIONS } from '../../../server/src/prose/options';
import { SentenceContext } from '../../../server/src/prose/propose/context';
import type { WideArcs } from '../../../server/src/prose/propose/wide-arcs';
import { NO_VOUCHING, type SentenceLattice } from '../../../server/src/prose/score/lattice';
import { Charts } from '../../../server/src/prose/score/parser/parse-scorer';
import { toSentence } from '../../../server/src/prose/text/tokenizer';
import type { Sample } from './documentation';

/** The product's own proposers and scorers under the default options, so that training meets the arcs that use will. */
export class Workbench {
  readonly decoder: Decoder;
  readonly data: SpellingData;
  readonly dictionary: Dictionary;
  readonly wideArcs: WideArcs;
  private readonly setting = { options: DEFAULT_PROSE_OPTIONS, vouching: NO_VOUCHING, charts: new Charts(1) };

  constructor(networks?: Networks) {
    this.decoder = new Decoder(packageAssets(), networks);
    this.data = this.decoder.speller.data;
    ({ dictionary: this.dictionary, wideArcs: this.wideArcs } = this.decoder.speller.proposers(DEFAULT_PROSE_OPTIONS));
  }

  contextOf({ kind, text }: Pick<Sample, 'kind' | 'text'>): SentenceContext {
    return new SentenceContext(toSentence(text, kind), this.dictionary);
  }

  latticeOf({ kind, text }: Pick<Sample, 'kind' | 'text'>): SentenceLattice {
    return this.decoder.latticeOf(toSentence(text, kind), this.setting);
  }
}
