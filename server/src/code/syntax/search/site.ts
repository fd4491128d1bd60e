import type { Draft } from './draft';
import { meaningOf, writtenRole, type TokenEditCosts, type WrittenToken } from './edit-costs';
import { EditFeatures } from '../rank/edit-features';
import type { Keywords, KeywordReading } from './keywords';
import { insertion, type Alternative, type Fault } from '../language';
import { isPunctuation } from '../lex/terminals';
import type { TokenModel } from '../rank/token-model';
import { END, MID_LINE, isLayout } from '../lex/tokens';
import type { TokenEdit } from './token-edit';
import { windowOf, type RepairWindow } from './window';

/** What a language's edits are priced with. */
export interface Pricing {
  readonly costs: TokenEditCosts;
  readonly keywords: Keywords;
  readonly tokenModel: TokenModel | undefined;
}

/** How an edit's place changes its cost, in nats. */
const PLACE = { perLogDistance: 0.4, atLineEnd: -0.7, atSuspect: -1.5, doubled: -2 };

/** For an edit that has been made before in the same text. Missing brackets and commas are too common to be a habit. */
const HABIT = { insertion: -0.5, other: -3 };

/** Most replacements cost this much. Listing them only near the failure, and at line starts, halves the work. */
const FAR_FETCHED = { cost: 9, tokens: 8 };

/** The search relies on every edit costing something. */
const MIN_EDIT_COST = 0.25;

const UNCLOSED: Fault = { name: 'unclosed', rule: 'syntax/missing', message: 'Brackets are never closed.', cost: 8 };

/** Fewer are closed by ordinary edits. */
const MIN_UNCLOSED = 3;

/** One failure, with the edits that might mend it. They are listed and priced as the search reaches them. */
export class FailureSite {
  readonly failure: number;
  readonly window: RepairWindow;
  readonly features: EditFeatures;
  /** The furthest token that any edit listed so far covers. */
  reach: number;
  private readonly edits = new Map<number, TokenEdit[]>();

  constructor(
    readonly draft: Draft,
    readonly pricing: Pricing,
  ) {
    this.failure = draft.parse.reached;
    this.window = windowOf(draft);
    this.features = new EditFeatures(this);
    this.reach = this.window.horizon;
  }

  /** Those that start at a token, cheapest first. */
  editsAt(position: number): readonly TokenEdit[] {
    let edits = this.edits.get(position);
    if (edits) return edits;
    edits = [...this.insertions(position), ...this.removals(position), ...this.alternatives(position)];
    const weights = this.draft.language.model?.weights?.search;
    for (const edit of edits) {
      if (this.draft.habits.size > 0 && !edit.alternative && this.draft.habits.has(this.draft.habitOf(edit))) {
        edit.prior += edit.from === edit.to ? HABIT.insertion : HABIT.other;
      }
      if (weights) this.features.emit(edit, weights);
      edit.cost = Math.max(edit.prior + (weights?.take() ?? 0), MIN_EDIT_COST);
    }
    edits.sort((a, b) => a.cost - b.cost);
    this.edits.set(position, edits);
    return edits;
  }

  private insertions(position: number): TokenEdit[] {
    const { terminals, tokens } = this.draft;
    if (position === 0 && isLayout(tokens.symbols[0])) return [];
    const endsLine = tokens.indents[position] !== MID_LINE && !isLayout(tokens.symbols[position - 1]);
    return this.writableAt(position).map((symbol) => {
      const role = terminals.role(symbol);
      const bonus = endsLine && (role === 'closer' || role === 'separator') ? PLACE.atLineEnd : 0;
      return this.edit(position, position, [symbol], this.pricing.costs.insert(symbol) + bonus, undefined);
    });
  }

  private removals(position: number): TokenEdit[] {
    const { terminals, tokens } = this.draft;
    const { costs, keywords } = this.pricing;
    const old = tokens.symbols[position];
    if (old <= END) return [];
    if (position < this.window.near && terminals.bracket(old) === 0) return [];
    const text = tokens.textOf(position);
    const written: WrittenToken = { text, role: writtenRole(terminals, old, text), meanings: keywords.meanings(text) };
    const isDoubled = position > 0 && terminals.bracket(old) === 0 && tokens.textOf(position - 1) === text;
    const deletion = costs.delete(written) + (isDoubled ? PLACE.doubled : 0);
    const edits = [this.edit(position, position + 1, [], deletion, meaningOf(written, undefined))];
    const isLikelyPlace = this.failure - position <= FAR_FETCHED.tokens || tokens.indents[position] !== MID_LINE;
    const limit = isLikelyPlace ? Infinity : FAR_FETCHED.cost;
    for (const symbol of this.writableAt(position)) {
      const cost = symbol === old ? Infinity : costs.replace(written, symbol);
      if (cost < limit) edits.push(this.edit(position, position + 1, [symbol], cost, meaningOf(written, symbol)));
    }
    return edits;
  }

  private alternatives(position: number): TokenEdit[] {
    const { language, tokens } = this.draft;
    const own = position < this.window.near ? [] : (language.alternatives?.(tokens, position) ?? []);
    return [...own, ...this.closing(position)].map((alternative) => {
      const { from, to, symbols, fault, surcharge = 0 } = alternative;
      this.reach = Math.max(this.reach, to);
      return { ...this.edit(from, to, symbols, fault.cost + surcharge, undefined), alternative };
    });
  }

  /** A text that was cut short may lack more brackets than the edit distance allows. */
  private closing(position: number): Alternative[] {
    const { terminals, tokens, nesting } = this.draft;
    if (tokens.symbols[position] !== END) return [];
    const symbols: number[] = [];
    for (let open = nesting.openAt(position); open; open = open.outer) symbols.push(terminals.closerOf(open.symbol));
    if (symbols.length < MIN_UNCLOSED) return [];
    const edits = [insertion(tokens.ends[position - 1], symbols.map((symbol) => terminals.text(symbol)).join(''))];
    return [
      { fault: UNCLOSED, title: `Close ${symbols.length} brackets`, edits, from: position, to: position, symbols },
    ];
  }

  private writableAt(position: number): readonly number[] {
    const { terminals } = this.draft;
    if (position >= this.window.near) return terminals.writable;
    return terminals.writable.filter((symbol) => terminals.bracket(symbol) !== 0);
  }

  private edit(
    from: number,
    to: number,
    symbols: readonly number[],
    cost: number,
    meaning: KeywordReading | undefined,
  ): TokenEdit {
    const { terminals, tokens } = this.draft;
    const isBracket = terminals.bracket(symbols[0] ?? tokens.symbols[from]) !== 0;
    const distance = PLACE.perLogDistance * Math.log1p(Math.max(0, this.failure - to));
    const prior = cost + (isBracket && this.window.suspects.has(from) ? PLACE.atSuspect : distance);
    return { from, to, symbols, prior, cost: prior, alternative: undefined, meaning };
  }
}

/** Whether an edit keeps all that was written and adds no content: it changes punctuation, or spelling alone. */
export function isLossless({ terminals, tokens }: Draft, edit: TokenEdit): boolean {
  if (edit.alternative) return edit.alternative.fault.lossless === true;
  if (edit.meaning) return edit.symbols.length > 0 && edit.meaning.slips < 1 && edit.meaning.slips > 0;
  const added = edit.symbols.map((symbol) => terminals.role(symbol));
  if (edit.to === edit.from) return added[0] !== 'operator' && isPunctuation(added[0]);
  return added.length === 0 && terminals.role(tokens.symbols[edit.from]) === 'separator';
}
