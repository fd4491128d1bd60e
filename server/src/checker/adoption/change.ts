/** Which findings belong to a change. The whole text is checked either way, so every sentence keeps its context. */
import { isBlank, linesOf, MARKUP, type Span, byPlace, countBefore } from '../../core';
import type { DocumentChecker } from '../checker';
import type { Source } from '../source';
import type { Finding } from '../finding';
import { additions } from './additions';
import { recognize, wordingOf } from './fingerprint';

interface Part extends Span {
  readonly text: string;
}

const SPACING = new RegExp(`[\\s${MARKUP}]+`, 'g');

/**
 * Those of a text's findings that the change from `before` wrote or caused. It wrote those on a new line, unless their
 * sentence is old. It may have caused any other in a new sentence, and a fault of syntax or names anywhere.
 */
export async function findingsOfChange(
  checker: DocumentChecker,
  source: Source,
  findings: readonly Finding[],
  before: string,
): Promise<Set<Finding>> {
  if (findings.length === 0 || before === source.text) return new Set();
  const old = { ...source, text: before };
  const isOnNewLine = noveltyAmong(filledLines(before), filledLines(source.text));
  const isInNewSentence = noveltyAmong(await sentencesOf(checker, old), await sentencesOf(checker, source));
  const isProse = ({ category }: Finding): boolean => category === 'spelling' || category === 'grammar';
  const written = new Set(findings.filter((each) => isOnNewLine(each) && isInNewSentence(each) !== false));
  const suspects = findings.filter((each) => !written.has(each) && (!isProse(each) || isInNewSentence(each)));
  if (suspects.length === 0) return written;

  const wordings = (await checker.check(old)).findings.map((finding) => wordingOf(before, finding));
  const unwritten = findings.filter((finding) => !written.has(finding));
  const wasThere = recognize(source.text, unwritten, wordings);
  return new Set([...written, ...suspects.filter((finding) => !wasThere.has(finding))]);
}

/** Tells whether a span meets a part that is new, whatever its spacing, or gives nothing if it meets no part. */
function noveltyAmong(before: readonly Part[], now: readonly Part[]): (span: Span) => boolean | undefined {
  const wordsOf = ({ text }: Part): string => text.replace(SPACING, ' ').trim();
  const isNew = additions(before.map(wordsOf), now.map(wordsOf));
  return (span) => {
    const first = countBefore(now, ({ end }) => end < span.start);
    const last = countBefore(now, ({ start }) => start <= span.end);
    return first < last ? isNew.slice(first, last).includes(true) : undefined;
  };
}

function filledLines(text: string): Part[] {
  return [...linesOf(text)].filter((line) => !isBlank(line));
}

async function sentencesOf(checker: DocumentChecker, source: Source): Promise<Part[]> {
  const document = checker.open(source);
  try {
    const sentences = await document.sentences();
    return sentences.map(({ start, text }) => ({ start, end: start + text.length, text })).sort(byPlace);
  } finally {
    document.close();
  }
}
