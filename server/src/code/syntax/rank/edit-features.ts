import { hashOf, hashText, mixHash } from '../../../core';
import type { Draft } from '../search/draft';
import type { TokenEdit } from '../search/token-edit';
import { ROLES } from '../lex/terminals';
import { nameAt } from './token-model';
import { END, JUNK, MID_LINE, isLayout } from '../lex/tokens';
import type { FeatureSink } from './weights';

/** How far back the first word of a line is looked for. */
const MAX_LINE_TOKENS = 60;

const INSERTION = 1;
const DELETION = 2;
const REPLACEMENT = 3;
const ALTERNATIVE = 4;
const SPELLING = 5;

/** 0, 1 and 2 stand alone; larger numbers share a bucket with those up to twice as large. */
export function bucket(count: number): number {
  return count < 0 ? -bucket(-count) : count < 3 ? count : 33 - Math.clz32(count - 1);
}

/** Describes an edit by what it does, paired with each of several views of its surroundings. */
export class EditFeatures {
  private readonly contexts = new Map<number, Int32Array>();

  constructor(private readonly site: { readonly draft: Draft; readonly failure: number }) {}

  emit(edit: TokenEdit, sink: FeatureSink): void {
    const contexts = this.contextsOf(edit.from, edit.to);
    const action = this.actionOf(edit);
    for (let index = 0; index < contexts.length; index++) sink.add(mixHash(contexts[index], action), 1);
    const { terminals, tokens } = this.site.draft;
    const kind = this.kindOf(edit);
    const removed = edit.to > edit.from ? ROLES.indexOf(terminals.role(tokens.symbols[edit.from])) : -1;
    sink.add(mixHash(kind, bucket(this.site.failure - edit.from)), 1);
    sink.add(mixHash(mixHash(~kind, removed), ROLES.indexOf(terminals.role(edit.symbols[0] ?? END))), 1);
    const { meaning, alternative } = edit;
    if (meaning) sink.add(hashOf(SPELLING, meaning.slips * 2, +meaning.isForeign), 1);
    if (alternative) sink.add(hashOf(action, bucket(edit.to - edit.from)), 1);
  }

  /** What an edit does, and to what. */
  summaryOf(edit: TokenEdit): number {
    const isRemoval = edit.to > edit.from && !edit.alternative;
    return mixHash(this.actionOf(edit), isRemoval ? this.symbolAt(edit.from) : 0);
  }

  /** A token by its kind; junk by its text, if that is short. */
  symbolAt(index: number): number {
    const { terminals, tokens } = this.site.draft;
    if (index < 0 || index >= tokens.length) return END;
    const symbol = tokens.symbols[index];
    const isMark = symbol === JUNK && tokens.ends[index] - tokens.starts[index] <= 3;
    return isMark ? hashText(tokens.textOf(index)) : terminals.hash(symbol);
  }

  /** The same, but a name by its text. */
  wordAt(index: number): number {
    const { terminals, tokens } = this.site.draft;
    const name = index >= 0 && index < tokens.length ? nameAt(terminals, tokens, index) : undefined;
    return name === undefined ? this.symbolAt(index) : hashText(name);
  }

  private kindOf({ alternative, from, to, symbols }: TokenEdit): number {
    if (alternative) return ALTERNATIVE;
    return from === to ? INSERTION : symbols.length === 0 ? DELETION : REPLACEMENT;
  }

  private actionOf(edit: TokenEdit): number {
    if (edit.alternative) return hashText(edit.alternative.fault.name);
    if (edit.meaning) return SPELLING;
    return mixHash(this.kindOf(edit), edit.symbols.length > 0 ? this.site.draft.terminals.hash(edit.symbols[0]) : 0);
  }

  private contextsOf(from: number, to: number): Int32Array {
    const key = from * 2 + Math.min(to - from, 1);
    let contexts = this.contexts.get(key);
    if (!contexts) this.contexts.set(key, (contexts = this.describe(from, Math.min(to, from + 1))));
    return contexts;
  }

  private describe(from: number, to: number): Int32Array {
    const { terminals, nesting, surplus } = this.site.draft;
    const { failure } = this.site;
    const before = this.symbolAt(from - 1);
    const after = this.symbolAt(to);
    const gaps = this.gapBefore(from) * 3 + this.gapBefore(to);
    const open = nesting.openAt(from);
    const bracket = terminals.hash(open?.symbol ?? END);
    const distance = bucket(failure - from);
    const first = this.lineStart(from);
    const balance = surplus.map(Math.sign);
    const views = [
      [],
      [before],
      [after],
      [before, after],
      [gaps],
      [gaps, before, after],
      [this.symbolAt(from - 2), before],
      [after, this.symbolAt(to + 1)],
      [this.wordAt(from - 1)],
      [this.wordAt(to)],
      [distance],
      [distance, this.symbolAt(failure)],
      [this.wordAt(first), bucket(from - first)],
      [this.symbolAt(first), after, bracket],
      [bracket, gaps],
      [bracket, before, after],
      balance,
    ];
    const old = to > from ? this.symbolAt(from) : 0;
    const contexts = views.map((view, index) => hashOf(index, old, ...view));
    if (to > from) contexts.push(hashOf(views.length, this.wordAt(from)), hashOf(views.length + 1, gaps));
    return Int32Array.from(contexts);
  }

  /** 0 for nothing, 1 for a space, 2 for a line break. */
  private gapBefore(index: number): number {
    const { tokens } = this.site.draft;
    return tokens.indents[index] !== MID_LINE ? 2 : tokens.touchesPrevious(index) ? 0 : 1;
  }

  /** The first token of the line on which an edit at `index` falls. */
  private lineStart(index: number): number {
    const { tokens } = this.site.draft;
    let first = tokens.symbols[index] <= END ? index - 1 : index;
    while (first > Math.max(0, index - MAX_LINE_TOKENS) && tokens.indents[first] === MID_LINE) first--;
    return first >= 0 && isLayout(tokens.symbols[first]) ? first + 1 : first;
  }
}
