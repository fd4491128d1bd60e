/**
 * Decides whether a name that does not resolve is a slip, ranks what was meant, and words the finding.
 * It must not know syntax trees: it goes by facts, scopes and the text.
 */
import type { Work } from '../../../core';
import type { Resolver } from '../resolution/resolver';
import type { Use, SymbolEntry } from '../resolution/scopes';
import { bareEntry } from '../resolution/tables';
import type { Workspace } from '../workspace/workspace';
import { asCandidates, candidatesIn, DISTANCE, keywordCandidates, type NameCandidate } from './candidates';
import type { Certainty } from './certainty';
import type { LoneMembers } from './lone-members';
import { macroMadeNames } from './pasted-names';
import { translationUnit } from './preprocessor';
import { Ranking } from './ranking';
import type { Suspect } from './suspects';
import { Typo } from './typo';
import type { Usage } from './usage';

/** Unasked, a shorter name is not sought among the declarations that the file does not import. */
const SHORTEST_FROM_WORKSPACE = 6;

/** The names that may have been meant, best first. */
export class Suggester {
  private readonly ranking: Ranking;

  constructor(
    private readonly resolver: Resolver,
    usage: Usage,
    private readonly workspace: Workspace,
  ) {
    this.ranking = new Ranking(resolver, usage);
  }

  *unasked(suspect: Suspect): Work<SymbolEntry[]> {
    const entries = this.inScope(suspect, suspect.certainty);
    const isFinal = entries.length > 0 || suspect.owner || suspect.use.item.name.length < SHORTEST_FROM_WORKSPACE;
    return isFinal ? entries : yield* this.toBeImported(suspect.use, 'remote');
  }

  /** For a name that is known to be wrong. */
  *onRequest(suspect: Suspect): Work<SymbolEntry[]> {
    const entries = this.inScope(suspect, 'certain');
    return entries.length > 0 || suspect.owner ? entries : yield* this.toBeImported(suspect.use, 'likely');
  }

  /** For a wrong member of a receiver that may be anything: the members in this file, the workspace and the library. */
  *anyMember(use: Use): Work<SymbolEntry[]> {
    const { file } = this.resolver;
    const typo = new Typo(use.item.name);
    const bindings = [...file.bindings, ...(yield* this.workspace.declarationsNear(typo, file))];
    const declared = bindings.filter(({ home }) => !home.isLocal);
    const used = file.references.filter(({ item }) => item.receiver).map(({ item }) => bareEntry(item.name, 'import'));
    const standard = file.source.language.library.commonTypes().map((table) => ({ table, distance: DISTANCE.library }));
    const candidates = [...asCandidates([...declared, ...used], typo, DISTANCE.file), ...candidatesIn(standard, typo)];
    return this.ranking.best(use, typo, candidates, 'likely');
  }

  /** For a member that only its spelling speaks against. */
  *byLooks(use: Use, loneMembers: LoneMembers): Work<SymbolEntry[]> {
    const typo = new Typo(use.item.name);
    return this.ranking.best(use, typo, yield* loneMembers.candidates(use, typo), 'likely');
  }

  inScope({ use, searched, owner }: Suspect, certainty: Certainty): SymbolEntry[] {
    const typo = new Typo(use.item.name);
    const candidates = [
      ...candidatesIn(searched, typo),
      ...(owner ? [] : [...keywordCandidates(use, typo), ...this.madeByMacros(typo)]),
    ];
    return this.ranking.best(use, typo, candidates, certainty);
  }

  private madeByMacros(typo: Typo): NameCandidate[] {
    if (!this.resolver.file.source.language.settings.textualMacros) return [];
    const names = macroMadeNames(typo.name, translationUnit(this.resolver)).filter((name) => typo.nearnessTo(name));
    return asCandidates(
      names.map((name) => bareEntry(name, 'macro', 'by a macro')),
      typo,
      DISTANCE.local,
    );
  }

  private *toBeImported(use: Use, certainty: Certainty): Work<SymbolEntry[]> {
    const typo = new Typo(use.item.name);
    const offered = (yield* this.workspace.declarationsNear(typo, this.resolver.file)).filter(
      ({ isOffered }) => isOffered,
    );
    return this.ranking.best(use, typo, asCandidates(offered, typo, DISTANCE.workspace), certainty);
  }
}
