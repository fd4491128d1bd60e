import { type Span, withinTime } from '../../core';

/** These keep patterns that backtrack without end from hanging a check. Honest ones stay far below them. */
const LIMITS = {
  milliseconds: 1000,
  charactersPerExtraMillisecond: 2000,
  /** A pattern that takes this share of the time, this many times, has run away too: there may be thousands of files. */
  slowShare: 0.1,
  slowRuns: 10,
  /** After this many runaways in one list, the rest of it waits for the next call. */
  runawaysPerCall: 2,
};

/** By a pattern's source, so that reading the settings again does not bring it back. */
const strikes = new Map<string, number>();

const WITH_FLAGS = /^\/(.+)\/([gimsuxy]*)$/s;

/** Reads `source` or `/source/flags`. Throws a `SyntaxError` that names the cause. */
export function compilePattern(written: string): RegExp {
  const [, source = written, flags = 'm'] = WITH_FLAGS.exec(written.trim()) ?? [];
  return new RegExp(flags.includes('x') ? withoutLayout(source) : source, `g${flags.replace(/[gxy]/g, '')}`);
}

export function hasSlashes(written: string): boolean {
  return WITH_FLAGS.test(written.trim());
}

export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

/** The `x` flag allows white space and comments outside escapes and character classes. */
function withoutLayout(source: string): string {
  return source.replace(/\\([\s#])|(\\.|\[(?:\\.|[^\]\\])*\]?)|\s+|#[^\n]*/gs, '$1$2');
}

/** Everything in the text that one of the user's patterns matches. */
export function matchSpans(patterns: readonly RegExp[], text: string): Span[] {
  return runPatterns(patterns, text, (pattern) => spansOf(pattern, text)).flatMap((spans) => spans ?? []);
}

/** For use within `runPatterns`. */
export function spansOf(pattern: RegExp, text: string): Span[] {
  const spans: Span[] = [];
  for (const { 0: matched, index } of text.matchAll(pattern)) {
    if (matched) spans.push({ start: index, end: index + matched.length });
  }
  return spans;
}

/** Runs each of the user's patterns over a text. One that runs away gives no result, now or later. */
export function runPatterns<Result>(
  patterns: readonly RegExp[],
  text: string,
  run: (pattern: RegExp) => Result,
): (Result | undefined)[] {
  const milliseconds = LIMITS.milliseconds + Math.floor(text.length / LIMITS.charactersPerExtraMillisecond);
  const results: (Result | undefined)[] = [];
  const runTheRest = (): void => {
    for (const pattern of patterns.slice(results.length)) {
      const started = Date.now();
      results.push(hasRunAway(pattern) ? undefined : run(pattern));
      if (Date.now() - started > milliseconds * LIMITS.slowShare) addStrikes(pattern, 1);
    }
  };
  for (let attempt = 0; attempt < LIMITS.runawaysPerCall && results.length < patterns.length; attempt++) {
    matchWithin(milliseconds, runTheRest);
    if (results.length < patterns.length) addStrikes(patterns[results.length], LIMITS.slowRuns);
  }
  return results;
}

/** Gives `undefined` if matching runs out of time, or if a pattern turns out too large to compile or to run. */
export function matchWithin<Result>(milliseconds: number, match: () => Result): Result | undefined {
  try {
    return withinTime(milliseconds, match);
  } catch (error) {
    if (error instanceof SyntaxError || error instanceof RangeError) return undefined;
    throw error;
  }
}

export function hasRunAway(pattern: RegExp): boolean {
  return (strikes.get(pattern.source) ?? 0) >= LIMITS.slowRuns;
}

function addStrikes({ source }: RegExp, count: number): void {
  strikes.set(source, (strikes.get(source) ?? 0) + count);
}
