import {
  endOfLines,
  isBlank,
  isIndentedPast,
  lineFrom,
  linesOf,
  type Line,
  asBreak,
  passagesIn,
  shiftPassage,
  type Passage,
  type PassageKind,
} from '../../core';
import { emptyExtract, sectionsBy, type Extract } from './extract';
import { fenceOf } from './fence';
import { breakAtLineEnds } from './line-ends';
import { looksLikeCode, maskInline } from './plain-inline';

const FENCE = /^\s*(`{3,}|~{3,})[^`~]*$/;
/** A row of tildes alone underlines a title. */
const UNDERLINE = /^\s*~+\s*$/;
const DIRECTIVE = /^\s*\.\.(?:\s|$)/;
const ADMONITIONS = 'note|warning|tip|hint|important|caution|admonition|seealso|deprecated|version\\w+';
const DESCRIPTIONS = 'class|method|function|attribute|data|option|exception';
const PROSE_DIRECTIVE = new RegExp(`^\\s*\\.\\. (?:${ADMONITIONS}|${DESCRIPTIONS})::`);
const RULE = /^\s*([-=~^*#_+"'`.])\1{2,}\s*$/;
const QUOTE_MARKS = /^\s*(?:>(?!>>) ?)+/;
const BULLET = /^\s*(?:[-*+•‣◦]|#{1,6}|\(?(?:\d{1,3}|[a-z#])[.)]|\[[ x\d]\]|:[\w *.-]{1,40}:)\s+(?:\[[ x]\]\s+)?/;
const PROMPT = /^\s*(?:>>>|\$|In \[\d+\]:|(?:iex|irb|ghci|julia|scala|mysql|sqlite)(?:\(\w+\))?[\d:]*>) /;
/** The gap between two columns. */
const GUTTER = /(?<=\S)(?: {3,}|\t+| +\| +)(?=\S)/g;

/** Reads plain text, with the conventions of reStructuredText and of e-mail that people bring to it. */
export const readPlainSections = sectionsBy(readSection);

/** The prose of a text that is read only once, such as a comment whose markers are already masked. */
export function plainPassages(text: string, kind: PassageKind): Passage[] {
  const found = emptyExtract();
  for (let at = 0; at < text.length;) at = readSection(text, at, found);
  return found.passages.map((passage) => ({ ...passage, kind }));
}

/** One fenced block, or one paragraph with the literal block that it introduces; then the blank lines after it. */
function readSection(text: string, start: number, into: Extract): number {
  const first = lineFrom(text, start);
  let end: number;
  if (opensFence(first)) {
    const marks = FENCE.exec(first.text)![1];
    end = lineFrom(
      text,
      endOfLines(text, first.next, (line) => !line.text.trimStart().startsWith(marks)),
    ).next;
    into.fences.push(fenceOf(text.slice(start, end), start));
  } else if (DIRECTIVE.test(first.text) && !PROSE_DIRECTIVE.test(first.text)) {
    end = endOfIndented(text, first);
  } else {
    end = endOfLines(text, start, (line) => !isBlank(line) && !opensFence(line));
    const lines = [...linesOf(text.slice(start, end))];
    for (const passage of paragraphPassages(text.slice(start, end), lines)) {
      into.passages.push(shiftPassage(passage, start));
    }
    const last = lines.at(-1);
    if (last?.text.trimEnd().endsWith('::') && !DIRECTIVE.test(last.text)) {
      end = endOfIndented(text, { ...last, next: end });
    }
  }
  return endOfLines(text, end, isBlank);
}

function paragraphPassages(source: string, lines: readonly Line[]): Passage[] {
  const runs: { kind: PassageKind; start: number; text: string }[] = [];
  let run: (typeof runs)[number] | undefined;
  for (const [index, line] of lines.entries()) {
    // What follows a prompt is its output.
    if (PROMPT.test(line.text)) break;
    const quote = QUOTE_MARKS.exec(line.text)?.[0] ?? '';
    const body = line.text.slice(quote.length);
    const bullet = BULLET.exec(body)?.[0] ?? '';
    if (!body.trim() || RULE.test(body) || DIRECTIVE.test(body) || looksLikeCode(body.slice(bullet.length))) {
      run = undefined;
      continue;
    }
    const columns = body
      .slice(bullet.length)
      .replace(GUTTER, (gap, at: number, rest: string) => (/[.!?]/.test(rest[at - 1]) ? gap : asBreak(gap)));
    const title = bullet.includes('#') || RULE.test(lines[index + 1]?.text ?? '');
    const fragment = title ? 'heading' : bullet || !body.endsWith(columns) ? 'item' : undefined;
    if (!run || fragment) {
      runs.push((run = { kind: fragment ?? 'paragraph', start: line.start, text: '' }));
    }
    run.text += ' '.repeat(quote.length + bullet.length) + columns + source.slice(line.end, line.next);
    if (title) run = undefined;
  }
  return runs.flatMap((run) => passagesIn(breakAtLineEnds(maskInline(run.text)), run.kind, run.start));
}

function opensFence({ text }: Line): boolean {
  return FENCE.test(text) && !UNDERLINE.test(text);
}

function endOfIndented(text: string, opening: Line): number {
  return endOfLines(text, opening.next, isIndentedPast(opening.text.search(/\S/)));
}
