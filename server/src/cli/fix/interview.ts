/**
 * The two ways to see fixes before they are written: questions on the terminal, and a patch.
 * It must not know how a fix is found, or how a checked file is written.
 */
import { relative } from 'node:path';
import { createInterface } from 'node:readline';
import type { Finding, Assistant, SettingsResolver } from '../../checker';
import { messageOf, LineTable, type Fix } from '../../core';
import { keyOf } from '../../prose';
import { excerpt } from '../formats/excerpt';
import type { Checked } from '../run/outcome';
import { colors, printable, warn } from '../terminal';

/** Asks the user about each finding. Questions go to standard error, so that a diff can be redirected. */
export class Interview {
  /** The user has quit or interrupted, or the input has ended. The choices made until then stand. */
  isOver = false;
  private readonly input = createInterface({ input: process.stdin });
  private readonly answers = this.input[Symbol.asyncIterator]();
  /** The findings not yet asked about. Adding a word to the project settles its other findings. */
  private readonly waiting: Map<Finding, string | undefined>;
  private asked = 0;
  private interrupt = (): void => {};
  private readonly interrupted = new Promise<undefined>((resolve) => (this.interrupt = () => resolve(undefined)));

  constructor(
    private readonly settings: SettingsResolver,
    private readonly assistant: Assistant,
    files: readonly Checked[],
  ) {
    this.waiting = new Map(files.flatMap((file) => file.findings.map((finding) => [finding, wordOf(file, finding)])));
  }

  async choose(file: Checked): Promise<Fix[]> {
    const lines = new LineTable(file.text);
    const chosen: Fix[] = [];
    for (const finding of file.findings) {
      if (this.isOver || !this.waiting.delete(finding)) continue;
      const place = colors.dim(`${++this.asked} of ${this.asked + this.waiting.size}`);
      const fixes = finding.fixes.filter((fix) => !chosen.some((other) => collide(fix, other)));
      const options = fixes.map(({ title }, at) => `  ${colors.bold(at + 1)}  ${printable(title)}\n`);
      process.stderr.write(`\n${place}\n${excerpt(file.target.name, lines, finding)}\n${options.join('')}`);
      const fix = await this.decide(file, finding, fixes);
      if (fix && chosen.some((other) => collide(fix, other))) warn('an earlier fix has changed that place');
      else if (fix) chosen.push(fix);
    }
    return chosen;
  }

  /** Ends it as quitting does, even in the middle of a question. */
  close(): void {
    this.isOver = true;
    this.interrupt();
    this.input.close();
  }

  private async decide(file: Checked, finding: Finding, fixes: readonly Fix[]): Promise<Fix | undefined> {
    const word = wordOf(file, finding);
    const choices = [
      fixes.length > 0 && 'a number (Enter for 1)',
      '[t]ype your own',
      word && '[a]dd the word',
      '[e]xplain',
      '[s]kip',
    ];
    for (;;) {
      const answer = (await this.ask(`${choices.filter(Boolean).join(', ')} or [q]uit: `))?.trim().toLowerCase();
      if (answer === undefined || answer === 'q') this.isOver = true;
      if (this.isOver || answer === 's' || answer === 'n') return undefined;
      if (answer === '' || answer === 'y') return fixes[0];
      if (answer === 'e') await this.explain(file, finding);
      if (answer === 't') return this.typedFix(finding);
      if (answer === 'a' && word && (await this.addWord(word, file.target.path))) return undefined;
      if (fixes[Number(answer) - 1]) return fixes[Number(answer) - 1];
    }
  }

  private async explain({ text }: Checked, finding: Finding): Promise<void> {
    const lesson = await Promise.race([this.assistant.explain(text, finding), this.interrupted]);
    if (!lesson) return;
    if (lesson.warning) warn(lesson.warning);
    process.stderr.write(`${printable(lesson.text)}\n`);
  }

  private async typedFix({ start, end, cell }: Finding): Promise<Fix | undefined> {
    const typed = await this.ask('Replace with: ');
    if (typed === undefined) return undefined;
    const text = cell ? JSON.stringify(typed).slice(1, -1) : typed;
    return { title: typed, safe: false, edits: [{ start, end, text }] };
  }

  private async addWord(word: string, path: string): Promise<boolean> {
    try {
      warn(`added "${word}" to ${relative('.', await this.settings.addWord(word, 'project', path))}`);
      for (const [finding, other] of this.waiting) {
        if (other !== undefined && stemOf(other) === stemOf(word)) this.waiting.delete(finding);
      }
      return true;
    } catch (error) {
      warn(messageOf(error));
      return false;
    }
  }

  private async ask(question: string): Promise<string | undefined> {
    if (this.isOver) return undefined;
    process.stderr.write(question);
    return (await Promise.race([this.answers.next(), this.interrupted]))?.value;
  }
}

function wordOf({ text }: Checked, { category, start, end }: Finding): string | undefined {
  const marked = text.slice(start, end);
  return category === 'spelling' && /^\S+$/.test(marked) ? marked : undefined;
}

/** A listed word covers its capitalised and possessive forms. */
function stemOf(word: string): string {
  return keyOf(word).replace(/'s$/, '');
}

function collide(a: Fix, b: Fix): boolean {
  return a.edits.some((one) => b.edits.some((other) => one.start < other.end && other.start < one.end));
}
