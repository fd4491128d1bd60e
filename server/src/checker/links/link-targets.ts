import type { WorkspaceFiles } from '../../code';
import { LIMITS, finish } from '../../core';
import { anchorsOf, type Anchors, MarkdownExtractor } from '../../prose';

const MARKDOWN = /\.(?:md|markdown|(mdx))$/i;
const FILES_KEPT = 500;

/** False only if no link in the text can call for the anchors of another file. */
export function mayLinkToHeading(text: string): boolean {
  return /\.(?:mdx?|markdown)[?#]/i.test(text.replace(/\bhttps?:[^\s<>()[\]"']+/g, ''));
}

/** The other files that links lead to. */
export class LinkTargets {
  private readonly known = new Map<string, Anchors | undefined>();

  constructor(private readonly files: WorkspaceFiles) {}

  /** Those of folders end in a slash. */
  list(folder: string): string[] {
    return this.files.list(folder || '/').map((name) => name.normalize());
  }

  /** Undefined unless it is a Markdown file. */
  anchors(path: string): Anchors | undefined {
    if (this.known.size > FILES_KEPT) this.known.clear();
    if (!this.known.has(path)) this.known.set(path, this.read(path));
    return this.known.get(path);
  }

  /** A file or folder came, went or changed on disk. */
  forget(): void {
    this.known.clear();
  }

  private read(path: string): Anchors | undefined {
    const extension = MARKDOWN.exec(path);
    const text = extension && this.files.read(path);
    if (!text || text.length > LIMITS.fileLength) return undefined;
    return anchorsOf(finish(new MarkdownExtractor(extension[1] ? 'mdx' : 'markdown').extract(text)).landmarks);
  }
}
