import { LineSearch } from '../../core/line-search';
import { LineTable } from '../../core/line-table';
import type { Problem, Span } from '../../core/problem';
import { normalizeWord } from '../settings/options';
import { compileCspellPattern, matchSpans } from '../settings/patterns';
import type { Settings } from '../settings/settings';
import { type Action, type Directive, PROSE_CATEGORIES, keywordsIn, readDirectives } from './directives';
import { DisabledRanges } from './disabled-ranges';
import { SpanSet } from './span-set';

/** Drops the problems that the text's own comments, or the user's ignored patterns, switch off. */
export function withoutSuppressed<P extends Problem>(
  text: string,
  problems: readonly P[],
  settings: Settings,
  keywords = keywordSearch(),
): readonly P[] {
  if (problems.length === 0) return problems;
  const ignored = new SpanSet(matchSpans(settings.ignorePatterns, text));
  const kept = problems.filter((problem) => problem.category === 'syntax' || !ignored.overlaps(problem));
  return keywords.in(text).length > 0 ? withoutDisabled(text, kept) : kept;
}

/** A document keeps one, so that only its edited lines are searched again. */
export function keywordSearch(): LineSearch<Span> {
  return new LineSearch(keywordsIn);
}

function withoutDisabled<P extends Problem>(text: string, problems: readonly P[]): P[] {
  const lines = new LineTable(text);
  const directives = readDirectives(text, lines);
  const disabled = new DisabledRanges(lines, directives);
  const words = new Set(valuesOf(directives, 'words').map(wordKey));
  const patterns = valuesOf(directives, 'pattern').flatMap(patternIfValid);
  const notProse = new SpanSet([...directives, ...matchSpans(patterns, text)]);
  return problems.filter((problem) => {
    if (PROSE_CATEGORIES.includes(problem.category) && notProse.overlaps(problem)) return false;
    if (problem.category === 'spelling' && words.has(wordKey(text.slice(problem.start, problem.end)))) return false;
    return !disabled.covers(problem);
  });
}

function valuesOf(directives: readonly Directive[], action: Action): readonly string[] {
  return directives.flatMap((directive) => (directive.action === action ? directive.values : []));
}

function wordKey(word: string): string {
  return normalizeWord(word).toLowerCase().replace(/'s$/, '');
}

/** A pattern is invalid most of the time that it is being typed. */
function patternIfValid(written: string): RegExp[] {
  try {
    return [compileCspellPattern(written)];
  } catch {
    return [];
  }
}
