import type { Checked } from './run/outcome';
import { Tally } from './tally';
import { colors, printable } from './terminal';

/** How often each rule was broken, and each word misspelt. */
export class Statistics {
  private readonly rules = new Tally();
  /** In lower case, so that the start of a sentence does not count apart. */
  private readonly words = new Tally();

  add({ text, findings }: Checked): void {
    for (const { rule, category, start, end } of findings) {
      this.rules.add(rule);
      const marked = text.slice(start, end).replace(/\s+/g, ' ').trim();
      if (category === 'spelling' && marked) this.words.add(marked.normalize().toLowerCase());
    }
  }

  toJSON(): object {
    return { rules: this.rules.counts(), words: this.words.counts() };
  }

  tables(): string {
    return [table('By rule', this.rules), table('By word', this.words)].filter(Boolean).join('\n\n');
  }
}

function table(title: string, tally: Tally): string {
  const rows = tally.ranked();
  if (rows.length === 0) return '';
  const width = String(rows[0][1]).length + 2;
  const lines = rows.map(([name, count]) => `${String(count).padStart(width)}  ${printable(name)}`);
  return [colors.bold(title), ...lines].join('\n');
}
