import { editBetween, WORD_PART } from '../../../core';
import type { Resolver } from '../resolution/resolver';
import { Binding, startOf, type SymbolEntry } from '../resolution/scopes';
import type { Typo } from './typo';
import type { Usage } from './usage';

/** Tells a word of the writer's language from a slip. */
export type IsWord = (word: string) => boolean;

/** A shorter word is often one letter from an abbreviation. */
const SHORTEST_MEANT = { swapped: 4, otherSlip: 5 };

/** Where declarations cannot tell which of two near names is right, their spelling may. */
export class Misspellings {
  private readonly nonWords = new Map<string, number>();

  constructor(
    private readonly resolver: Resolver,
    private readonly usage: Usage,
    private readonly isWord: IsWord,
  ) {}

  nonWordsIn(name: string): number {
    let count = this.nonWords.get(name);
    if (count === undefined) {
      count = (name.match(WORD_PART) ?? []).filter((part) => !this.isWord(part.toLowerCase())).length;
      this.nonWords.set(name, count);
    }
    return count;
  }

  /** One edit makes a non-word of a word. At either end it often makes another name instead: `fstat`, `dtype`, `printf`. */
  isEvidentSlip(typo: Typo, name: string): boolean {
    const nearness = typo.nearnessTo(name);
    const [typed, meant] = [typo.name, name].map((whole): string[] => whole.match(WORD_PART) ?? []);
    const at = typed.findIndex((word, index) => word !== meant[index]);
    if (nearness?.edits !== 1 || at < 0 || typed.length !== meant.length) return false;
    if (this.nonWordsIn(meant[at]) >= this.nonWordsIn(typed[at])) return false;
    if (nearness.isTransposition) return meant[at].length >= SHORTEST_MEANT.swapped;
    const { start, end } = editBetween(typed[at], meant[at]);
    return meant[at].length >= SHORTEST_MEANT.otherSlip && start > 0 && end < typed[at].length;
  }

  /**
   * Whether the import or the assigned member that a name is near, and not the name, is the misspelt one. No use and no
   * module may bear it out. Then the one with fewer non-words is right; or else a name that is used again and again.
   */
  isMisdeclared(entry: SymbolEntry, name: string): entry is Binding {
    const { file } = this.resolver;
    if (
      !(entry instanceof Binding) ||
      entry.scope.file !== file ||
      !file.source.text.startsWith(entry.name, entry.start)
    ) {
      return false;
    }
    const isAssigned = entry.kind === 'field' && entry.home !== entry.scope && entry.scope.isLocal;
    if (!isAssigned && (entry.kind !== 'import' || this.isProvided(entry))) return false;
    if (this.usage.declared(entry.name).filter(({ home }) => home === entry.home).length > 1) return false;
    const uses = this.usage.named(entry.name).filter(({ item }) => !isAssigned || item.receiver);
    if (uses.some((use) => startOf(use) !== entry.start)) return false;
    const repeats = isAssigned ? 0 : this.usage.named(name).length - 1;
    return (this.nonWordsIn(entry.name) - this.nonWordsIn(name) || repeats) > 0;
  }

  private isProvided(binding: Binding): boolean {
    const { inference, closures } = this.resolver;
    const { value } = binding.declaration;
    if (value.op !== 'member') return inference.meaningOf(binding) !== undefined;
    const module = inference.receiver(value.of, binding);
    return module !== undefined && closures.find(module.table, value.name) !== undefined;
  }
}
