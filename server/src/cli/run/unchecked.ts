import { extname } from 'node:path';

/** The files that a run came upon and could not read as any language, by extension. */
export class UncheckedFiles {
  private readonly byExtension = new Map<string, number>();

  get isEmpty(): boolean {
    return this.byExtension.size === 0;
  }

  add(path: string): void {
    const extension = extname(path).toLowerCase();
    this.byExtension.set(extension, (this.byExtension.get(extension) ?? 0) + 1);
  }

  /** The commonest first. Files without an extension count under the empty string. */
  counts(): Record<string, number> {
    return Object.fromEntries([...this.byExtension].sort(([a, m], [b, n]) => n - m || (a < b ? -1 : 1)));
  }

  summary(): string {
    return Object.entries(this.counts())
      .map(([extension, count]) => `${count} ${extension || 'without an extension'}`)
      .join(', ');
  }
}
