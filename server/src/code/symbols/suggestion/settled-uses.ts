import { lastName, type Expression } from '../extraction/facts';
import type { FileScopes, Scope, Use } from '../resolution/scopes';

/** The uses that need no look, since one just like them has passed. Inferring every receiver would slow each keystroke. */
export class SettledUses {
  /** By name: the last scope in which it was found, and the receivers on which it was not in question. */
  private readonly scopes = new Map<string, Scope>();
  private readonly receivers = new Map<string, Set<string>>();
  /** Where a subclass or a trait may add members, those that the file declares are exempt on any receiver. */
  private readonly ownMembers = new Set<string>();

  constructor({ source, bindings }: FileScopes) {
    if (source.language.settings.membersFromElsewhere === undefined) return;
    for (const { name, home } of bindings) if (home.holdsMembers) this.ownMembers.add(name);
  }

  has({ item: { name, receiver, role }, scope }: Use): boolean {
    if (!receiver) return this.scopes.get(name) === scope && role !== 'write' && role !== 'index';
    if (role !== 'label' && role !== 'import' && this.ownMembers.has(name)) return true;
    const receivers = this.receivers.get(name);
    return receivers !== undefined && receivers.has(keyOf(receiver) ?? '');
  }

  add({ item: { name, receiver }, scope }: Use): void {
    if (!receiver) return void this.scopes.set(name, scope);
    const key = keyOf(receiver);
    if (key !== undefined) this.receivers.set(name, (this.receivers.get(name) ?? new Set<string>()).add(key));
  }
}

/** The last name in a receiver: `user` for `user`, `shop.user()` and `user[0]`. */
function keyOf(receiver: Expression): string | undefined {
  return lastName(receiver) ?? ('of' in receiver ? keyOf(receiver.of) : undefined);
}
