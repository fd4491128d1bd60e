import { lastName } from '../extraction/facts';
import type { FileScopes } from '../resolution/file-scopes';
import { Binding, startOf, type Use } from '../resolution/scopes';
import { append, type Entry } from '../resolution/tables';

/** A file's references by name. It is built only when something in the file is in question. */
export class Usage {
  private uses: Map<string, Use[]> | undefined;
  private accesses: Map<string, Use[]> | undefined;
  private declarations: Map<string, Binding[]> | undefined;

  constructor(private readonly file: FileScopes) {}

  /** As a bare name and as a member. */
  named(name: string): readonly Use[] {
    this.uses ??= grouped(this.file.references, ({ item }) => item.name);
    return this.uses.get(name) ?? [];
  }

  /** The uses that probably mean an entry: those of its name, within its scope. */
  of(entry: Entry): readonly Use[] {
    const uses = this.named(entry.name);
    if (!(entry instanceof Binding) || !entry.home.isLocal) return uses;
    const { start, end } = entry.home;
    return uses.filter((use) => !use.item.receiver && startOf(use) >= start && startOf(use) < end);
  }

  /** The member references whose receiver ends in this name. */
  membersUsedOn(name: string): readonly Use[] {
    this.accesses ??= grouped(this.file.references, ({ item: { receiver } }) =>
      lastName(receiver?.op === 'pointee' ? receiver.of : receiver),
    );
    return this.accesses.get(name) ?? [];
  }

  /** In any scope of the file. */
  declared(name: string): readonly Binding[] {
    this.declarations ??= grouped(this.file.bindings, (binding) => binding.name);
    return this.declarations.get(name) ?? [];
  }
}

function grouped<Item>(items: readonly Item[], keyOf: (item: Item) => string | undefined): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (key !== undefined) append(groups, key, item);
  }
  return groups;
}
