import { START } from '../../../ngram';
import type { FailureSite } from '../search/site';
import type { TokenEdit } from '../search/token-edit';
import { Tokens, type Splice } from '../lex/tokens';

/** How a repair changes the text for the better or worse. Each number is the repaired text's less the original's. */
export interface Evidence {
  /** The token model's cost. */
  readonly ngram: number;
  /** Lines whose indentation contradicts the brackets. */
  readonly contradictions: number;
  /** Brackets without a partner in the whole text. */
  readonly imbalance: number;
  /** The repaired tokens round the edits, and the index of the first of them in the draft. */
  readonly excerpt: Tokens;
  readonly from: number;
  /** The original tokens of the excerpt end here. */
  readonly to: number;
}

/** How many tokens either side of the edits an excerpt holds, at least. */
const MARGIN = 32;

export class RepairEvidence {
  private readonly words = new Map<number, number>();

  constructor(private readonly site: FailureSite) {}

  about(edits: readonly TokenEdit[]): Evidence {
    const { draft, window } = this.site;
    const { tokens } = draft;
    const isNear = edits[0].from >= window.near;
    const from = Math.max(0, (isNear ? window.near : edits[0].from) - MARGIN);
    const to = Math.min(tokens.length, Math.max(isNear ? window.horizon : 0, edits.at(-1)!.to + MARGIN));
    const excerpt = this.excerpt(from, to, edits);
    const contradictions = this.contradictionsIn(excerpt, from) - draft.nesting.contradictionsIn(from, to).length;
    const imbalance = unmatched(draft.surplusAfter(edits)) - unmatched(draft.surplus);
    return { ngram: this.ngramChange(edits), contradictions, imbalance, excerpt, from, to };
  }

  /** How many lines of the whole window still contradict the brackets after the edits. */
  contradictionsLeft(edits: readonly TokenEdit[]): number {
    const { positions, horizon } = this.site.window;
    const from = Math.max(0, positions[0] - MARGIN);
    return this.contradictionsIn(this.excerpt(from, horizon, edits), from);
  }

  private contradictionsIn(excerpt: Tokens, from: number): number {
    const walk = this.site.draft.nesting.walkFrom(from);
    let count = 0;
    for (let index = 0; index < excerpt.length; index++) if (walk.step(excerpt, index)) count++;
    return count;
  }

  private excerpt(from: number, to: number, edits: readonly Splice[]): Tokens {
    const { tokens, terminals, nesting } = this.site.draft;
    const excerpt = new Tokens(tokens.text, to - from + 8).append(tokens, from, to);
    for (const edit of edits.toReversed()) {
      const at = edit.from - from;
      const indent = excerpt.indents[at];
      excerpt.splice({ from: at, to: edit.to - from, symbols: edit.symbols });
      // What follows a deleted token may now begin the line.
      if (edit.symbols.length === 0 && at < excerpt.length && excerpt.indents[at] < 0) excerpt.indents[at] = indent;
      // A bracket that closes a block is written on a line of its own.
      const open =
        edit.to === edit.from && terminals.bracket(edit.symbols[0]) < 0 ? nesting.openAt(edit.from) : undefined;
      if (open?.endsLine && indent >= 0) excerpt.indents[at] = indent > open.indent ? indent : open.indent;
    }
    return excerpt;
  }

  private ngramChange(edits: readonly TokenEdit[]): number {
    const model = this.site.pricing.tokenModel;
    if (!model) return 0;
    const history = model.ngrams.order - 1;
    const first = edits[0].from;
    const end = Math.min(this.site.draft.tokens.length, edits.at(-1)!.to + history);
    const repaired = this.wordsIn(first - history, first);
    const known = repaired.length;
    edits.forEach((edit, index) => {
      // An alternative that keeps the number of tokens keeps most of the names too.
      const keeps = (offset: number): boolean =>
        edit.symbols[offset] === this.site.draft.tokens.symbols[edit.from + offset];
      edit.symbols.forEach((symbol, offset) =>
        repaired.push(edit.alternative && keeps(offset) ? this.wordAt(edit.from + offset) : model.wordOf(symbol)),
      );
      for (const word of this.wordsIn(edit.to, edits[index + 1]?.from ?? end)) repaired.push(word);
    });
    return model.cost(repaired, known) - model.cost(this.wordsIn(first - history, end), known);
  }

  private wordsIn(from: number, to: number): number[] {
    const words = from < 0 ? [START] : [];
    for (let index = Math.max(from, 0); index < to; index++) words.push(this.wordAt(index));
    return words;
  }

  private wordAt(index: number): number {
    let word = this.words.get(index);
    if (word === undefined) {
      this.words.set(index, (word = this.site.pricing.tokenModel!.wordAt(this.site.draft.tokens, index)));
    }
    return word;
  }
}

function unmatched(surplus: readonly number[]): number {
  return surplus.reduce((sum, count) => sum + Math.abs(count), 0);
}
