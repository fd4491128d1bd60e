import type { Span } from '../../../core';
import type { Draft } from '../search/draft';
import { lineEnd } from '../lex/lines';
import { textFor } from './rendering';
import type { SyntaxRuleId } from '../rules';
import type { TokenEdit } from '../search/token-edit';
import { END, MID_LINE, isLayout } from '../lex/tokens';

/** What a finding says, and where. */
export interface Diagnosis extends Span {
  readonly rule: SyntaxRuleId;
  readonly message: string;
  readonly confidence?: number;
}

const MAX_QUOTED_LENGTH = 24;

/** Such as "Insert ')'" or "Replace ']' with ')' and delete ','". */
export function titleOf(draft: Draft, edits: readonly TokenEdit[]): string {
  const steps = edits.map((edit) => stepOf(draft, edit));
  const verbOf = (step: string): string => step.slice(0, step.indexOf(' ') + 1);
  const later = steps.slice(1).map((step, at) => {
    const sharesVerb = !edits[at].alternative && !edits[at + 1].alternative && verbOf(step) === verbOf(steps[at]);
    return sharesVerb ? step.slice(verbOf(step).length) : step[0].toLowerCase() + step.slice(1);
  });
  return listOf([steps[0], ...later]);
}

/** Words that tell one place from another, for fixes that would have the same title. */
export function placeOf(draft: Draft, [edit]: readonly TokenEdit[]): string {
  const { tokens } = draft;
  const isAtLineStart = edit.from === 0 || isLayout(tokens.symbols[edit.from - 1]);
  if (isAtLineStart) return `before ${describe(draft, Math.min(edit.to, tokens.length - 1))}`;
  let first = edit.from - 1;
  while (first > 0 && tokens.indents[first] === MID_LINE && edit.from - first < 3) first--;
  return `after ${quote(tokens.text.slice(tokens.starts[first], tokens.ends[edit.from - 1]))}`;
}

export function diagnose(draft: Draft, edits: readonly TokenEdit[]): Diagnosis {
  const [edit] = edits;
  const span = spanOf(draft, edit);
  if (edit.alternative) {
    const { rule, message, confidence } = edit.alternative.fault;
    return { ...span, rule, message, ...(confidence !== undefined && { confidence }) };
  }
  if (edit.from === edit.to) {
    const missing = edits.filter(({ from, to, alternative }) => from === to && !alternative);
    const list = listOf(missing.map((each) => added(draft, each)));
    return {
      ...span,
      rule: 'syntax/missing',
      message: list.startsWith('a') ? `Expected ${list}.` : `Missing ${list}.`,
    };
  }
  const written = describe(draft, edit.from);
  const meant = edit.symbols.length > 0 ? added(draft, edit) : undefined;
  if (!edit.meaning) {
    return {
      ...span,
      rule: 'syntax/unexpected',
      message: meant ? `Expected ${meant}, not ${written}.` : `Unexpected ${written}.`,
    };
  }
  const { name } = draft.language;
  if (!edit.meaning.isForeign) {
    return { ...span, rule: 'syntax/keyword', message: `${written} looks like a misspelling of ${meant}.` };
  }
  return {
    ...span,
    rule: 'syntax/keyword',
    message: meant ? `${name} writes ${meant}, not ${written}.` : `${name} has no ${written}.`,
  };
}

/** For a failure with no repair. */
export function diagnoseFailure(draft: Draft): Diagnosis {
  const { tokens, parse, language } = draft;
  const message = `This is not valid ${language.name}: unexpected ${describe(draft, parse.reached)}.`;
  return {
    ...visibleSpan(draft, parse.reached - (tokens.symbols[parse.reached] <= END ? 1 : 0)),
    rule: 'syntax/unexpected',
    message,
  };
}

/** An insertion has no width, so it is shown on the token that it goes with. */
function spanOf(draft: Draft, edit: TokenEdit): Span {
  const { tokens, terminals } = draft;
  const [first] = edit.alternative?.edits ?? [];
  const isBlank =
    first && tokens.text.slice(first.start, first.end).trim() === '' && !isLayout(tokens.symbols[edit.from]);
  if (first && first.end > first.start && !isBlank) {
    return { start: first.start, end: lineEnd(tokens.text, first.start + 1, first.end) };
  }
  if (edit.to > edit.from && !isLayout(tokens.symbols[edit.from])) return visibleSpan(draft, edit.from);
  if (first) {
    return visibleSpan(
      draft,
      first.start < tokens.starts[edit.from] && first.text.trim() !== '' ? edit.from - 1 : edit.from,
    );
  }
  const role = terminals.role(edit.symbols[0]);
  const leads = (role === 'opener' || role === 'keyword') && tokens.symbols[edit.from] > END;
  return visibleSpan(draft, leads ? edit.from : edit.from - 1);
}

function visibleSpan({ tokens }: Draft, index: number): Span {
  const at = index < 0 ? 0 : index;
  const shown = isLayout(tokens.symbols[at]) ? at + 1 : at;
  return { start: tokens.starts[shown], end: lineEnd(tokens.text, tokens.starts[shown], tokens.ends[shown]) };
}

function stepOf(draft: Draft, edit: TokenEdit): string {
  if (edit.alternative) return edit.alternative.title;
  if (edit.from === edit.to) return `Insert ${added(draft, edit)}`;
  const written = describe(draft, edit.from);
  return edit.symbols.length === 0 ? `Delete ${written}` : `Replace ${written} with ${added(draft, edit)}`;
}

function added(draft: Draft, edit: TokenEdit): string {
  const { terminals } = draft;
  const text = textFor(draft, edit);
  if (/^[\r\n]+$/.test(text)) return 'a line break';
  if (terminals.isLiteral(edit.symbols[0]) || text !== terminals.text(edit.symbols[0])) return quote(text);
  const kind = terminals.name(edit.symbols[0]).toLowerCase().replaceAll('_', ' ').trim();
  return `${/^[aeio]/.test(kind) ? 'an' : 'a'} ${kind}`;
}

function describe({ tokens }: Draft, index: number): string {
  if (tokens.symbols[index] === END) return 'end of file';
  const text = tokens.textOf(index);
  return /^[\r\n]*$/.test(text) ? 'end of line' : quote(text);
}

/** On one line, cut short, and with invisible characters spelled out. */
export function quote(text: string): string {
  const characters = [...text.slice(0, 2 * MAX_QUOTED_LENGTH + 2).replace(/[ \t]*[\r\n]\s*/g, ' ')];
  const shown =
    characters.length > MAX_QUOTED_LENGTH ? `${characters.slice(0, MAX_QUOTED_LENGTH).join('')}…` : characters.join('');
  const visible = shown.replace(
    /(?! )[\p{C}\p{Z}]/gu,
    (mark) => `U+${mark.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}`,
  );
  return visible.includes("'") && !visible.includes('"') ? `"${visible}"` : `'${visible}'`;
}

function listOf(items: readonly string[]): string {
  return items.length === 1 ? items[0] : `${items.slice(0, -1).join(', ')} and ${items.at(-1)}`;
}
