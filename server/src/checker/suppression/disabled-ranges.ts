import type { LineTable, Problem, Span } from '../../core';
import type { Directive } from './directive';
import { type FenceLines, Fences } from './fences';
import { SpanSet } from './span-set';

/** Where a text's directives switch each rule off. One inside a fenced block reaches no further than the block. */
export class DisabledRanges {
  private readonly fences: Fences;
  private readonly targets: ReadonlyMap<number, number>;
  private readonly namedWords: ReadonlySet<string>;
  private readonly byRule = new Map<string, SpanSet>();

  constructor(
    private readonly lines: LineTable,
    private readonly directives: readonly Directive[],
  ) {
    this.fences = new Fences(lines);
    this.namedWords = new Set(directives.flatMap(({ words }) => words ?? []));
    this.targets = this.nextLineTargets();
  }

  /** `word` is the problem's text, in lower case. */
  covers({ rule, category, start }: Problem, word: string): boolean {
    const key = this.namedWords.has(word) ? `${rule} ${word}` : rule;
    let ranges = this.byRule.get(key);
    if (!ranges) {
      const applies = ({ values, words }: Directive): boolean =>
        (values.length === 0 || values.includes(rule) || values.includes(category)) && (words?.includes(word) ?? true);
      this.byRule.set(key, (ranges = new SpanSet(this.rangesOf(this.directives.filter(applies)))));
    }
    return ranges.has(start);
  }

  private rangesOf(directives: readonly Directive[]): Span[] {
    const ranges: Span[] = [];
    const disabledFrom = new Map<FenceLines | undefined, number>();
    for (const { action, line, start, end } of directives) {
      const scope = this.fences.around(line);
      const from = disabledFrom.get(scope);
      if (action === 'disable-line') ranges.push(this.spanOfLines(line, line));
      if (action === 'disable-next-line') ranges.push({ ...this.spanOfLines(line, this.targets.get(line)!), start });
      if (action === 'disable-file') ranges.push(this.spanOfScope(scope));
      if (action === 'disable') disabledFrom.set(scope, from ?? start);
      if (action === 'enable' && from !== undefined) {
        ranges.push({ start: from, end });
        disabledFrom.delete(scope);
      }
    }
    for (const [scope, start] of disabledFrom) ranges.push({ ...this.spanOfScope(scope), start });
    return ranges;
  }

  /**
   * The last line that each `disable-next-line` covers, by its own line. It passes over blank lines and others of
   * its kind, and takes in a whole fenced block.
   */
  private nextLineTargets(): Map<number, number> {
    const targets = new Map<number, number>();
    for (const { action, line } of this.directives.toReversed()) {
      if (action !== 'disable-next-line' || targets.has(line)) continue;
      let next = Math.min(line + 1, this.lines.count);
      while (next < this.lines.count && !this.lines.get(next).text.trim()) next++;
      const fence = this.fences.around(next);
      targets.set(line, targets.get(next) ?? (fence?.firstLine === next ? fence.lastLine : next));
    }
    return targets;
  }

  private spanOfScope(scope: FenceLines | undefined): Span {
    return this.spanOfLines(scope?.firstLine ?? 1, scope?.lastLine ?? this.lines.count);
  }

  /** It includes the last line's end, where a missing token would be reported. */
  private spanOfLines(first: number, last: number): Span {
    return { start: this.lines.get(first).start, end: this.lines.get(last).end + 1 };
  }
}
