import { detached, WORD_PART } from '../../core';

/** Why a word may be a name of the project, as bits. */
export const Evidence = {
  /** A manifest has it as the whole name of the project, of a command or of a dependency. */
  dependency: 1 << 0,
  /** It is the whole name of an imported module. */
  module: 1 << 1,
  /** It is in the name of one of the project's files or folders. */
  path: 1 << 2,
  /** It is in the name of a package or a module, even one that only a lock file lists. */
  package: 1 << 3,
  /** It is in an identifier, a link's target or inline code. */
  name: 1 << 4,
} as const;

/** The evidence that one file gives, by the word in lower case. */
export class FileEvidence {
  readonly words = new Map<string, number>();

  addParts(names: string, evidence: number): this {
    for (const part of new Set(names.match(WORD_PART))) this.add(part, evidence);
    return this;
  }

  /** A package's name has the stronger evidence if it is one word: "form-data" says nothing of "form". */
  addPackages(names: readonly string[], evidence: number): this {
    for (const name of names) if (/^[a-z]+$/i.test(name)) this.add(name, evidence);
    return this.addParts(names.join(' '), Evidence.package);
  }

  private add(text: string, evidence: number): void {
    const word = detached(text.toLowerCase().normalize());
    this.words.set(word, (this.words.get(word) ?? 0) | evidence);
  }
}
