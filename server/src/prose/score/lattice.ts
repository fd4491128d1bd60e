import type { Edit } from '../../core';
import type { EditArc } from '../propose/arc';
import { editsOf } from '../propose/arc-edits';
import type { SentenceContext } from '../propose/context';
import type { Proposers } from '../propose/speller';
import type { ProseOptions } from '../options';
import type { Features } from './named-features';
import type { ErrorMatch } from './parser/mistakes';

/** What a document and its project say of a sentence's words, in lower case. */
export interface Vouching {
  /** Unknown words that are used again and again. */
  readonly familiar: readonly string[];
  /** The project's names, known words among them. */
  readonly names: readonly string[];
}

export const NO_VOUCHING: Vouching = { familiar: [], names: [] };

/** An arc, with what the scorers have found of it so far. */
export interface ScoredArc extends EditArc {
  readonly edits: readonly Edit[];
  readonly features: Features;
  /** In nats, against the text as written: of the trigrams alone, and of the noisy channel. */
  readonly ngram: number;
  readonly channel: number;
  /** The error production that calls for it, if one does. */
  suspected?: ErrorMatch;
}

/** One sentence and the arcs that have been kept for it. The words as written are the path that costs nothing. */
export class SentenceLattice {
  readonly arcs: ScoredArc[] = [];
  /** Corrections of unknown words that the scorers take for granted while they weigh other arcs. */
  assumed: readonly ScoredArc[] = [];
  /** By token: the terminal that it is read as in the best tree. */
  tags: readonly string[] = [];
  /** The first parse is put off while it could neither add an arc nor weigh one. */
  awaitsParse = false;
  isRead = false;

  /** `mended` counts the mistakes that were put right to give this sentence. */
  constructor(
    readonly context: SentenceContext,
    readonly proposers: Proposers,
    readonly options: ProseOptions,
    readonly vouching: Vouching,
    readonly mended: number,
  ) {}

  /** Strings are pieces of messages. A scanner or a recogniser does not write bad grammar: it copies what was there. */
  get hasGrammar(): boolean {
    const { kind, tokens } = this.context.sentence;
    return kind !== 'string' && this.options.profile === 'typing' && tokens.length > 1;
  }

  /** The arc that makes the same change, whoever proposed it. */
  find({ from, to, text }: Pick<EditArc, 'from' | 'to' | 'text'>): ScoredArc | undefined {
    return this.arcs.find((arc) => arc.from === from && arc.to === to && arc.text.toLowerCase() === text.toLowerCase());
  }

  add(arc: EditArc, scores: Pick<ScoredArc, 'features' | 'ngram' | 'channel'>): ScoredArc {
    const scored = { ...arc, ...scores, edits: arc.edits ?? editsOf(arc, this.context.sentence) };
    this.arcs.push(scored);
    return scored;
  }
}
