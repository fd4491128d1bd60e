import type { Span } from '../../core';
import { markupOf } from '../../prose';
import type { Document } from '../document';
import type { Finding } from '../finding';
import { LINK_RULE } from '../rules';
import { mayBeDeclaredLater, openStatementStart } from './open-names';
import { OpenProse } from './open-prose';

/** One place where text is being typed, in one version of a document. */
export class OpenEnd {
  private readonly text: string;
  private readonly cursor: number;
  private readonly prose: OpenProse;

  /** `typed` ends at the cursor. */
  constructor(
    private readonly document: Document,
    private readonly typed: Span,
  ) {
    this.text = document.text;
    this.cursor = typed.end;
    this.prose = new OpenProse(this.text, this.cursor, hasMarkup(document));
  }

  /** Whether more typing here could resolve a finding. */
  couldResolve(finding: Finding): boolean {
    if (finding.category === 'syntax') return this.isUnfinishedSyntax(finding);
    if (finding.start > this.cursor) return false;
    if (finding.category !== 'symbol' || finding.rule === LINK_RULE.id) return this.prose.couldResolve(finding);
    const { document } = this;
    if (finding.end > openStatementStart(this.text, this.cursor, document.language)) return true;
    return mayBeDeclaredLater(finding, document, (word) => document.isWord(word));
  }

  /**
   * Whether a finding outside the typed text could be its side effect: an open quote or fence changes how all after it
   * is read, and a half-typed declaration fails its uses.
   */
  couldCause({ category, start, end }: Finding): boolean {
    return category !== 'syntax' && (start > this.cursor || (category === 'symbol' && end < this.typed.start));
  }

  /** Whether the typing is so near that it may well have mended a finding. */
  couldMend(finding: Finding): boolean {
    if (finding.category === 'syntax') return this.sharesLine(finding);
    return finding.category !== 'symbol' && finding.rule !== 'spelling/typo' && this.prose.sharesSentence(finding);
  }

  private isUnfinishedSyntax(finding: Finding): boolean {
    const certainAt = this.document.certainAt(finding);
    if (certainAt !== undefined && this.cursor < certainAt) return true;
    // Editors indent `else:` when its colon is typed.
    if (certainAt !== undefined) return finding.rule === 'syntax/indentation' && this.sharesLine(finding);
    // It was not found by a parser that reads from left to right, so its statement has to end first.
    return finding.end >= this.cursor || (this.sharesLine(finding) && this.text[this.cursor - 1] !== ';');
  }

  private sharesLine({ start, end }: Span): boolean {
    const { text, cursor } = this;
    return !/[\r\n]/.test(end <= cursor ? text.slice(end, cursor) : text.slice(cursor, start));
  }
}

export function hasMarkup({ language }: Document): boolean {
  return markupOf(language) !== undefined && language !== 'plaintext' && language !== 'git-commit';
}
