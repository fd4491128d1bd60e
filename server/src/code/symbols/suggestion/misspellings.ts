import { WORD_PART } from '../../../core/words';
import type { Resolver } from '../resolution/resolver';
import { Binding, startOf } from '../resolution/scopes';
import type { Entry } from '../resolution/tables';
import type { Usage } from './usage';

/** Tells a word of the writer's language from a slip. */
export type IsWord = (word: string) => boolean;

/** Where declarations cannot tell which of two near names is right, their spelling may. */
export class Misspellings {
  constructor(
    private readonly resolver: Resolver,
    private readonly usage: Usage,
    private readonly isWord: IsWord,
  ) {}

  nonWordsIn(name: string): number {
    return (name.match(WORD_PART) ?? []).filter((part) => !this.isWord(part.toLowerCase())).length;
  }

  /**
   * Whether the import or the assigned member that a name is near, and not the name, is the misspelt one. No use and no
   * module may bear it out. Then the one with fewer non-words is right; or else a name that is used again and again.
   */
  isMisdeclared(entry: Entry, name: string): entry is Binding {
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
