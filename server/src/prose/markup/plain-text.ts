import { lineFrom, linesOf, type Line } from '../../core/lines';
import { asBreak, passagesIn } from '../../core/masks';
import { shiftPassage, type Passage, type PassageKind } from '../../core/passage';
import type { Section } from './extract';
import { fenceOf, type Fence } from './fence';
import { breakAtLineEnds } from './line-ends';
import { looksLikeCode, maskInline } from './plain-inline';

/** About how much is read between two yields. */
const BATCH_LENGTH = 1024;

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
export function readPlainSections(text: string, from: number): Section[] {
  const sections: Section[] = [];
  for (let at = from; at < text.length && at < from + BATCH_LENGTH; at += sections.at(-1)!.length) {
    sections.push(readSection(text, at));
  }
  return sections;
}

/** The prose of a text that is read only once, such as a comment whose markers are already masked. */
export function plainPassages(text: string, kind: PassageKind): Passage[] {
  const passages: Passage[] = [];
  for (let at = 0; at < text.length;) {
    const section = readSection(text, at);
    for (const passage of section.passages) passages.push(shiftPassage({ ...passage, kind }, at));
    at += section.length;
  }
  return passages;
}

/** One fenced block, or one paragraph with the literal block that it introduces; then the blank lines after it. */
function readSection(text: string, start: number): Section {
  let passages: Passage[] = [];
  const fences: Fence[] = [];
  const first = lineFrom(text, start);
  let end: number;
  if (opensFence(first)) {
    const marks = FENCE.exec(first.text)![1];
    end = lineFrom(
      text,
      endOfLines(text, first.next, (line) => !line.text.trimStart().startsWith(marks)),
    ).next;
    fences.push(fenceOf(text.slice(start, end), 0));
  } else if (DIRECTIVE.test(first.text) && !PROSE_DIRECTIVE.test(first.text)) {
    end = endOfIndented(text, first);
  } else {
    end = endOfLines(text, start, (line) => !isBlank(line) && !opensFence(line));
    const lines = [...linesOf(text.slice(start, end))];
    passages = paragraphPassages(text.slice(start, end), lines);
    const last = lines.at(-1);
    if (last?.text.trimEnd().endsWith('::') && !DIRECTIVE.test(last.text)) {
      end = endOfIndented(text, { ...last, next: end });
    }
  }
  return { passages, fences, skipped: [], length: endOfLines(text, end, isBlank) - start };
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

function isBlank({ text }: Line): boolean {
  return !/\S/.test(text);
}

function endOfIndented(text: string, opening: Line): number {
  const indent = opening.text.search(/\S/);
  return endOfLines(text, opening.next, (line) => isBlank(line) || line.text.search(/\S/) > indent);
}

/** Where the first line from `from` on that fails `test` starts. */
function endOfLines(text: string, from: number, test: (line: Line) => boolean): number {
  for (const line of linesOf(text, from)) if (!test(line)) return line.start;
  return text.length;
}
