import { joinTouching, type Edit } from '../../../core';
import type { Draft } from '../search/draft';
import { insertion } from '../language';
import { afterLineBreak, blanksAfter, blanksBefore, indentationAt, isLineBreak, lineEnd } from '../lex/lines';
import type { OpenBracket } from '../parse/nesting';
import type { TokenEdit } from '../search/token-edit';
import { WORD } from '../lex/terminals';
import { END, JUNK, MID_LINE, isLayout } from '../lex/tokens';

/** How far either side a token of the same kind is looked for, to copy its spacing. */
const STYLE_TOKENS = 100;

const CONTINUATION = /^(?:else|catch|finally)$/;

/** Neighbouring token edits, which are written as one. */
interface Run {
  readonly from: number;
  readonly to: number;
  readonly symbols: readonly number[];
  readonly texts: readonly string[];
}

interface Spacing {
  readonly before: boolean;
  readonly after: boolean;
}

/** The smallest text edits that make these token edits, in order. Comments and the other tokens stay as they are. */
export function render(draft: Draft, edits: readonly TokenEdit[]): Edit[] {
  const rendered: Edit[] = [];
  let run: Run | undefined;
  const flush = (): void => {
    if (run) rendered.push(...renderRun(draft, run));
    run = undefined;
  };
  for (const edit of edits) {
    if (edit.alternative || run?.to !== edit.from) flush();
    if (edit.alternative) {
      for (const { start, end, text } of edit.alternative.edits) {
        rendered.push({ start, end, text: text.replace(/\r\n?|\n/g, draft.lineBreak) });
      }
      continue;
    }
    const symbols = [...(run?.symbols ?? []), ...edit.symbols];
    const texts = [...(run?.texts ?? []), ...edit.symbols.map(() => textFor(draft, edit))];
    run = { from: run?.from ?? edit.from, to: edit.to, symbols, texts };
  }
  flush();
  return joinTouching(rendered);
}

/** What an edit writes. A word that has to be a name or a string keeps its letters. */
export function textFor({ terminals, tokens, lineBreak }: Draft, { from, to, symbols: [symbol] }: TokenEdit): string {
  const text = terminals.text(symbol);
  const word = to > from && !terminals.isLiteral(symbol) ? tokens.textOf(from).replace(/^(["'])(.*)\1$/, '$2') : '';
  if (!WORD.test(word)) return text.replace('\n', lineBreak);
  if (/^(["'])\1$/.test(text)) return text[0] + word + text[0];
  if (!WORD.test(text)) return text;
  return terminals.literal(word) === JUNK ? word : `${word}_`;
}

function renderRun(draft: Draft, run: Run): Edit[] {
  if (run.symbols.length === 0) return remove(draft, run.from, run.to);
  if (run.from === run.to) return [insert(draft, run)];
  const { text, starts, ends } = draft.tokens;
  const [removal, ...others] = stretches(draft, run.from, run.to);
  const first = run.symbols[0];
  const isMidLine = draft.tokens.indents[run.from] === MID_LINE;
  const tightens = isMidLine && isTightLeft(draft, first) && !isTightLeft(draft, draft.tokens.symbols[run.from]);
  const start = tightens ? blanksBefore(text, starts[run.from]) : starts[run.from];
  const replaced = padded(draft, { start, end: ends[removal.to - 1], text: spell(draft, run) });
  return [replaced, ...others.flatMap(({ from, to }) => remove(draft, from, to))];
}

function insert(draft: Draft, run: Run): Edit {
  const { tokens, terminals } = draft;
  const { from: index, symbols } = run;
  if (/^[}>]$/.test(terminals.text(symbols[0])) && index > 1) {
    // A block's brace has a line of its own, unless the file's style is `} else`.
    const next = isLayout(tokens.symbols[index]) ? index + 1 : index;
    const isCuddled =
      CONTINUATION.test(tokens.textOf(next)) &&
      /^\w+[^\r\n]*\{[ \t]*[\r\n]/.test(tokens.text.slice(tokens.starts[next], tokens.starts[next] + STYLE_TOKENS));
    if (isCuddled && tokens.indents[next] === draft.nesting.openAt(index)?.indent) {
      return insertion(tokens.starts[next], `${spell(draft, run)} `);
    }
    if (isLayout(tokens.symbols[index - 1])) return insert(draft, { ...run, from: index - 1, to: index - 1 });
  }
  const written = spell(draft, run);
  const { before } = spacingOf(draft, symbols[0], index);
  const { after } = spacingOf(draft, symbols.at(-1)!, index);
  const next = tokens.starts[index];
  const isAfterLayout = index === 0 || isLayout(tokens.symbols[index - 1]);
  const isBetweenLines = tokens.indents[index] !== MID_LINE;
  const role = terminals.role(symbols[0]);
  const leads = role === 'keyword' || (role === 'opener' && !endsLineIn(draft, index));
  if (isAfterLayout || (isBetweenLines && leads && tokens.symbols[index] > END)) {
    const isSpaced = after && tokens.symbols[index] !== END && !isTightLeft(draft, tokens.symbols[index]);
    return padded(draft, insertion(next, isSpaced ? `${written} ` : written));
  }
  const previous = tokens.ends[index - 1];
  const space = before && written !== '>' && !isTightRight(draft, tokens.symbols[index - 1]) ? ' ' : '';
  const block = closeBlocks(draft, run);
  if (block) return block;
  if (isBetweenLines) return padded(draft, insertion(previous, space + written));

  const isPrefix =
    role === 'operator' && /^(opener|separator|operator)$/.test(terminals.role(tokens.symbols[index - 1]));
  const hugsNext = isPrefix || (role === 'closer' && !WORD.test(tokens.text[next] ?? '') && previous === next);
  const isSpacedAfter = after && !hugsNext && !isTightLeft(draft, tokens.symbols[index]);
  if (previous === next) return padded(draft, insertion(previous, space + written + (isSpacedAfter ? ' ' : '')));
  if (isSpacedAfter || terminals.role(symbols.at(-1)!) === 'closer') {
    return padded(draft, insertion(previous, space + written));
  }
  // The blanks go where the token wants none on either side, as between `print` and its argument.
  const isCall = terminals.text(symbols[0]) === '(' && terminals.role(tokens.symbols[index - 1]) === 'value';
  const keepsBlanks = !isCall && (before || isPrefix || role === 'opener' || role === 'value');
  return padded(draft, { start: keepsBlanks ? next : blanksBefore(tokens.text, next), end: next, text: written });
}

/** Whether an opening bracket before token `index` belongs at the end of the line above, which is indented less. */
function endsLineIn({ tokens, nesting }: Draft, index: number): boolean {
  return tokens.indents[index] > nesting.walkFrom(index).indent;
}

/** Brackets that were opened at the end of a line are closed on lines of their own. */
function closeBlocks(draft: Draft, { from: index, symbols, texts }: Run): Edit | undefined {
  const { tokens, terminals, nesting, lineBreak } = draft;
  let open: OpenBracket | undefined = nesting.openAt(index);
  const isBlock = (bracket: OpenBracket | undefined, symbol: number): bracket is OpenBracket =>
    bracket !== undefined &&
    bracket.endsLine &&
    bracket.index < index - 1 &&
    terminals.closerOf(bracket.symbol) === symbol;
  // A separator that ends the line moves down with the bracket.
  const next =
    tokens.indents[index] === MID_LINE && terminals.role(tokens.symbols[index]) === 'separator' ? index + 1 : index;
  if (!isBlock(open, symbols[0]) || tokens.indents[next] === MID_LINE || tokens.indents[next] > open.indent) {
    return undefined;
  }
  const previous = tokens.ends[index - 1];
  const end = lineEnd(tokens.text, previous, tokens.starts[index]);
  // A comment that goes on past the line would swallow the bracket.
  if (tokens.text.slice(previous, end).includes('/*')) return undefined;
  const lines = symbols.map((symbol, at) => {
    const line = isBlock(open, symbol) ? lineBreak + indentationOf(draft, open) : '';
    if (terminals.bracket(symbol) < 0) open = open?.outer;
    return line + texts[at];
  });
  return padded(draft, insertion(end, lines.join('')));
}

function indentationOf({ tokens }: Draft, open: OpenBracket): string {
  return (indentationAt(tokens.text, tokens.starts[open.index])[0] ?? ' ').repeat(open.indent);
}

function remove(draft: Draft, from: number, to: number): Edit[] {
  const { tokens } = draft;
  const { text } = tokens;
  return stretches(draft, from, to).map((stretch) => {
    const start = tokens.starts[stretch.from];
    const end = tokens.ends[stretch.to - 1];
    const left = blanksBefore(text, start);
    const right = blanksAfter(text, end);
    const endsLine = right === text.length || isLineBreak(text.charCodeAt(right));
    const startsLine = tokens.indents[stretch.from] !== MID_LINE;
    if (startsLine && endsLine) return { start: left, end: afterLineBreak(text, right), text: '' };
    if (startsLine) return { start, end: right, text: '' };
    if (endsLine || (right > end && left < start)) return { start: left, end, text: '' };
    const hasPrevious = stretch.from > 0 && tokens.ends[stretch.from - 1] === left;
    const trimsLeft = right === end && isTightLeft(draft, tokens.symbols[stretch.to]);
    const trimsRight = left === start && hasPrevious && isTightRight(draft, tokens.symbols[stretch.from - 1]);
    return padded(draft, { start: trimsLeft ? left : start, end: trimsRight ? right : end, text: '' });
  });
}

/** Splits a range of tokens wherever more than blanks stands between two of them. */
function stretches({ tokens }: Draft, from: number, to: number): { from: number; to: number }[] {
  const result = [{ from, to: from + 1 }];
  for (let index = from + 1; index < to; index++) {
    if (blanksAfter(tokens.text, tokens.ends[index - 1]) === tokens.starts[index]) result.at(-1)!.to++;
    else result.push({ from: index, to: index + 1 });
  }
  return result;
}

/** A run's new tokens, with the spaces between them. */
function spell(draft: Draft, { symbols, texts, from }: Run): string {
  return texts.reduce((written, text, at) => {
    const wantsSpace = spacingOf(draft, symbols[at - 1], from).after && spacingOf(draft, symbols[at], from).before;
    return written + (wantsSpace || draft.terminals.wouldJoin(written.at(-1)!, text[0]) ? ' ' : '') + text;
  });
}

/** Adds a space wherever the edit would run two tokens together. */
function padded({ tokens: { text }, terminals }: Draft, edit: Edit): Edit {
  const left = text[edit.start - 1] ?? '';
  const right = text[edit.end] ?? '';
  if (edit.text === '') return terminals.wouldJoin(left, right) ? { ...edit, text: ' ' } : edit;
  const before = terminals.wouldJoin(left, edit.text[0]) ? ' ' : '';
  const after = terminals.wouldJoin(edit.text.at(-1)!, right) ? ' ' : '';
  return { ...edit, text: before + edit.text + after };
}

/** For a separator or an operator, the spacing of the nearest one like it; otherwise what is usual. */
function spacingOf(draft: Draft, symbol: number, index: number): Spacing {
  const { tokens, terminals } = draft;
  const role = terminals.role(symbol);
  for (let distance = 0; (role === 'separator' || role === 'operator') && distance < STYLE_TOKENS; distance++) {
    for (const at of [index - distance - 1, index + distance]) {
      if (at < 1 || at + 1 >= tokens.length || tokens.symbols[at] !== symbol || tokens.textOf(at) === '') continue;
      if (tokens.indents[at + 1] !== MID_LINE || isTightLeft(draft, tokens.symbols[at + 1])) continue;
      return { before: role === 'operator' && !tokens.touchesPrevious(at), after: !tokens.touchesPrevious(at + 1) };
    }
  }
  const isSpacedOpener = terminals.text(symbol) === '{';
  return {
    before: !isTightLeft(draft, symbol) && (role !== 'opener' || isSpacedOpener),
    after: !isTightRight(draft, symbol),
  };
}

function isTightLeft({ terminals }: Draft, symbol: number): boolean {
  const role = terminals.role(symbol);
  return role === 'closer' || role === 'separator' || /^(\.|\n)$/.test(terminals.text(symbol));
}

function isTightRight({ terminals }: Draft, symbol: number): boolean {
  return terminals.role(symbol) === 'opener' || /^(\.|\n)$/.test(terminals.text(symbol));
}
