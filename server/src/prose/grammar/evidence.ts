import { applyEdits, overlap } from '../../core/edits';
import type { Edit } from '../../core/problem';
import { END, START, UNKNOWN } from '../../ngram/vocabulary';
import type { EnglishModel } from '../language/english-model';
import type { Sentence, Token } from '../text/sentence';
import { toSentence } from '../text/tokenizer';
import type { Correction, Place, Suspicion } from '../score/parser/mistakes';
import type { EnglishSyntax, SentenceParser } from '../score/parser/sentence-parser';
import { grammarWordsOf } from '../score/parser/words';

/** What speaks for a correction, short of parsing it. Gains are in nats. */
export interface SurfaceEvidence {
  readonly ngramGain: number;
  /** The mean n-gram cost of the corrected words and the two after them: low in a familiar phrase. */
  readonly rarity: number;
  /** The part of the n-gram gain that is owed only to the new words being commoner. */
  readonly frequencyGain: number;
  readonly doubt: number;
  readonly place: Place;
  /** How many of the sentence's tokens are code, numbers or punctuation. */
  readonly clutter: number;
  /** How many of the two tokens on either side are code or numbers; and how many are names or unknown words. */
  readonly codeNearby: number;
  readonly namesNearby: number;
  readonly words: number;
  /** Whether it is a sentence of running text with its closing mark. */
  readonly isWrittenOut: boolean;
  /** A paragraph may go on in small letters from the code above it; a later sentence has no such excuse. */
  readonly isSequel: boolean;
}

export interface ParseEvidence {
  readonly grammarGain: number;
  readonly writtenParses: boolean;
  readonly correctedParses: boolean;
  /** The corrected sentence's grammar cost for each word. */
  readonly strain: number;
}

/** The n-gram model prices all unknown words together; this is the cost of being one in particular. */
const UNKNOWN_WORD_COST = 12;

interface Version {
  readonly tokens: readonly Token[];
  readonly ngramCosts: readonly number[];
  readonly unigramCost: number;
  parsed?: { readonly cost: number; readonly isWhole: boolean };
}

/** Scores the versions of one sentence that its possible corrections give. */
export class Versions {
  private readonly versions = new Map<string, Version>();

  constructor(
    private readonly sentence: Sentence,
    private readonly english: EnglishModel,
    private readonly syntax: EnglishSyntax,
    private readonly parser: SentenceParser,
  ) {}

  /** `context` holds the edits that are taken for granted. */
  surfaceEvidence({ doubt, place }: Suspicion, correction: Correction, context: readonly Edit[]): SurfaceEvidence {
    const [written, corrected] = this.pair(correction, context);
    const { tokens, ngramCosts } = corrected;
    const found = tokens.findIndex(({ text }, index) => text !== written.tokens[index]?.text);
    const at = found < 0 ? tokens.findIndex(({ end }) => end > correction.start) : found;
    const nearby = tokens.slice(Math.max(0, at - 2), at + 3);
    const local = ngramCosts.slice(at, at + 3);
    const isName = (token: Token): boolean =>
      token.kind === 'word' &&
      ((token !== tokens[0] && /^\p{Lu}./u.test(token.text)) || this.english.tokenId(token) === UNKNOWN);
    return {
      ngramGain: sum(written.ngramCosts) - sum(ngramCosts),
      rarity: sum(local) / Math.max(local.length, 1),
      frequencyGain: written.unigramCost - corrected.unigramCost,
      doubt,
      place,
      clutter: tokens.filter(({ kind }) => kind !== 'word').length,
      codeNearby: nearby.filter(({ kind }) => kind === 'stand-in' || kind === 'number').length,
      namesNearby: nearby.filter(isName).length,
      words: tokens.length,
      isWrittenOut: isWrittenOut(this.sentence),
      isSequel: this.sentence.kind === 'sequel',
    };
  }

  parseEvidence(correction: Correction, context: readonly Edit[]): ParseEvidence {
    const versions = this.pair(correction, context);
    const [written, corrected] = versions.map((version) => this.parsed(version));
    return {
      grammarGain: written.cost - corrected.cost,
      writtenParses: written.isWhole,
      correctedParses: corrected.isWhole,
      strain: corrected.cost / versions[1].tokens.length,
    };
  }

  private pair({ edits }: Correction, context: readonly Edit[]): Version[] {
    const kept = context.filter((other) => !overlap([other], edits));
    return [this.version(context), this.version([...kept, ...edits])];
  }

  private version(edits: readonly Edit[]): Version {
    const text = applyEdits(this.sentence.text, edits);
    let version = this.versions.get(text);
    if (!version) {
      const { tokens } = edits.length === 0 ? this.sentence : toSentence(text, this.sentence.kind);
      const ids = [START, START, ...tokens.map((token) => this.english.tokenId(token)), END];
      const ngramCosts = ids
        .slice(2)
        .map((id, at) => this.english.cost(ids[at], ids[at + 1], id) + (id === UNKNOWN ? UNKNOWN_WORD_COST : 0));
      const unigramCost = sum(
        ids.slice(2, -1).map((id) => this.english.unigramCost(id) + (id === UNKNOWN ? UNKNOWN_WORD_COST : 0)),
      );
      this.versions.set(text, (version = { tokens, ngramCosts, unigramCost }));
    }
    return version;
  }

  private parsed(version: Version): { cost: number; isWhole: boolean } {
    if (version.parsed) return version.parsed;
    const trees = this.parser.parse(grammarWordsOf(version.tokens));
    const isWhole = trees.length === 1 && !this.syntax.isFragmentary(trees[0]);
    return (version.parsed = { cost: sum(trees.map(({ cost }) => cost)), isWhole });
  }
}

export function isWrittenOut({ kind, tokens }: Sentence): boolean {
  const isRunningText = kind === 'paragraph' || kind === 'sequel';
  return isRunningText && tokens.slice(-3).some(({ text }) => text === '.' || text === '?' || text === '!');
}

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
