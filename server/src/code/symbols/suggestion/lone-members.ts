import type { Work } from '../../../core';
import { KNOWN_MEMBERS } from '../resolution/library';
import type { Resolver } from '../resolution/resolver';
import type { Use, SymbolEntry } from '../resolution/scopes';
import { bareEntry } from '../resolution/tables';
import type { Workspace } from '../workspace/workspace';
import { asCandidates, candidatesIn, DISTANCE, type NameCandidate } from './candidates';
import { timesWritten } from './mentions';
import type { Misspellings } from './misspellings';
import type { Typo } from './typo';
import type { Usage } from './usage';

/**
 * Members of receivers whose type is not evident. No declaration can convict one, but its spelling can: it is written
 * once in the whole project, and has a non-word where a member that the file does use has a word.
 */
export class LoneMembers {
  private members: SymbolEntry[] | undefined;

  constructor(
    private readonly resolver: Resolver,
    private readonly usage: Usage,
    private readonly misspellings: Misspellings,
    private readonly workspace: Workspace,
  ) {}

  /** The cheap tests, which nearly every member fails. */
  isOdd({ item: { name, receiver, role, doubtful } }: Use): boolean {
    if (!receiver || doubtful || role === 'import') return false;
    return this.misspellings.nonWordsIn(name) > 0 && this.usage.named(name).length === 1;
  }

  /** Those that an odd member may be a slip for. */
  *candidates(use: Use, typo: Typo): Work<NameCandidate[]> {
    const { file, inference, closures } = this.resolver;
    const { text, language } = file.source;
    const { name, receiver, role } = use.item;
    const owner = inference.receiver(receiver!, use);
    if (owner && closures.find(owner.table, name)) return [];
    const standard = language.library.commonTypes().map((table) => ({ table, distance: DISTANCE.library }));
    // A standard method is a far guess for what is not even called.
    const fitting = candidatesIn(standard, typo).filter(
      ({ entry }) => role === 'call' || !/^(?:function|method)$/.test(entry.kind),
    );
    const near = [...asCandidates(this.membersInFile(), typo, DISTANCE.file), ...fitting].filter(({ entry }) =>
      this.misspellings.isEvidentSlip(typo, entry.name),
    );
    if (near.length === 0 || language.library.lists(KNOWN_MEMBERS, name) || language.library.hasName(name)) return [];
    if (timesWritten(name, text) > 1) return [];
    for (const path of this.workspace.neighbours(file)) {
      if (timesWritten(name, this.workspace.text(path) ?? '') > 0) return [];
      yield;
    }
    return near;
  }

  private membersInFile(): SymbolEntry[] {
    const { references, bindings } = this.resolver.file;
    if (!this.members) {
      const names = new Set<string>();
      for (const { item } of references) if (item.receiver) names.add(item.name);
      for (const { name, home } of bindings) if (home.holdsMembers) names.add(name);
      this.members = [...names].map((name) => bareEntry(name, 'import'));
    }
    return this.members;
  }
}
