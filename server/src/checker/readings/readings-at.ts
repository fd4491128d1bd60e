/**
 * Gives the lattice and the ranked trees behind "Show Parse Tree", as plain data.
 * It must not know how they are drawn, and reports no finding.
 */
import { lineStartAt, linesOf, type Span } from '../../core';
import type { PlacedCode } from '../analysis';
import type { DocumentChecker } from '../checker';
import type { Document } from '../document';
import type { Settings } from '../settings/settings';
import type { AsyncWork } from '../stage';
import type { Readings } from './readings';
import { sentenceReadings } from './sentence-readings';
import { snippetReadings } from './snippet-readings';

const LIMITS = {
  /** Characters. The tree of a longer text cannot be taken in. */
  drawn: 1000,
  /** Characters of code that are drawn whole; of more, only the statement at the cursor is. */
  wholeCode: 300,
};

/** The readings of the sentence at `span`, or else of the code that it selects or stands in. */
export async function* readingsAt(
  checker: DocumentChecker,
  document: Document,
  settings: Settings,
  span: Span,
): AsyncWork<Readings | undefined> {
  const placed = document.sentenceAt(span.start);
  if (placed) {
    requireShort(placed.sentence.text);
    return yield* sentenceReadings(checker.engines, placed.sentence, settings.prose);
  }
  const code = document.codeAt(span.start);
  if (!code) return undefined;
  const text = snippetOf(document.text, code, span);
  requireShort(text);
  return text.trim() === '' ? undefined : snippetReadings(checker, { text, language: code.language, settings });
}

function snippetOf(text: string, code: PlacedCode, { start, end }: Span): string {
  if (start === end && code.code.length <= LIMITS.wholeCode) return code.code;
  const lineStart = lineStartAt(text, start);
  const indent = /^[ \t]*/.exec(text.slice(lineStart, code.end))![0];
  const snippet = start < end ? text.slice(start, end) : statementFrom(text.slice(lineStart, code.end), indent);
  return snippet.trim().replaceAll(`\n${indent}`, '\n');
}

/** The first line, those indented beneath it, and any that close its brackets. */
function statementFrom(text: string, indent: string): string {
  let end = 0;
  for (const line of linesOf(text)) {
    const continues = line.text.startsWith(indent) && /^[\s)\]}]/.test(line.text.slice(indent.length));
    if (line.start > 0 && line.text.trim() !== '' && !continues) break;
    end = line.end;
  }
  return text.slice(0, end);
}

function requireShort(text: string): void {
  if (text.length > LIMITS.drawn) {
    throw new Error(`The text here is over ${LIMITS.drawn} characters long. Select less.`);
  }
}
