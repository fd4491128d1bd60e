import { append } from '../../../core';
import { lastName } from '../extraction/facts';
import { type FileScopes, Binding, startOf, type Use, type SymbolEntry } from '../resolution/scopes';

/** Grouping all the items costs about as much as this many searches through them. */
const MAX_SEARCHES = 8;

/** A file's references and declarations by name. */
export class Usage {
  private readonly uses: Groups<Use>;
  private readonly accesses: Groups<Use>;
  private readonly declarations: Groups<Binding>;

  constructor({ references, bindings }: FileScopes) {
    this.uses = new Groups(references, ({ item }) => item.name);
    this.accesses = new Groups(references, ({ item: { receiver } }) =>
      lastName(receiver?.op === 'pointee' ? receiver.of : receiver),
    );
    this.declarations = new Groups(bindings, ({ name }) => name);
  }

  /** As a bare name and as a member. */
  named(name: string): readonly Use[] {
    return this.uses.get(name);
  }

  /** The uses that probably mean an entry: those of its name, within its scope. */
  of(entry: SymbolEntry): readonly Use[] {
    const uses = this.named(entry.name);
    if (!(entry instanceof Binding) || !entry.home.isLocal) return uses;
    const { start, end } = entry.home;
    return uses.filter((use) => !use.item.receiver && startOf(use) >= start && startOf(use) < end);
  }

  /** The member references whose receiver ends in this name. */
  membersUsedOn(name: string): readonly Use[] {
    return this.accesses.get(name);
  }

  /** In any scope of the file. */
  declared(name: string): readonly Binding[] {
    return this.declarations.get(name);
  }
}

/** Items by a key. A keystroke puts one or two names in question, and a search for each costs less than a table of all. */
class Groups<Item> {
  private readonly groups = new Map<string, Item[]>();
  private isComplete = false;

  constructor(
    private readonly items: readonly Item[],
    private readonly keyOf: (item: Item) => string | undefined,
  ) {}

  get(key: string): readonly Item[] {
    const { groups, items, keyOf } = this;
    if (!this.isComplete && !groups.has(key)) {
      if (groups.size >= MAX_SEARCHES) this.complete();
      else {
        groups.set(
          key,
          items.filter((item) => keyOf(item) === key),
        );
      }
    }
    return groups.get(key) ?? [];
  }

  private complete(): void {
    this.groups.clear();
    for (const item of this.items) {
      const key = this.keyOf(item);
      if (key !== undefined) append(this.groups, key, item);
    }
    this.isComplete = true;
  }
}
