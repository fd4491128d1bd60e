import { MAX_FIXES } from '../../../core';
import { misfit } from '../language-settings';
import { POPULAR } from '../resolution/library';
import type { Resolver } from '../resolution/resolver';
import { Binding, startOf, type Use, type SymbolEntry } from '../resolution/scopes';
import { DISTANCE, type NameCandidate } from './candidates';
import { isNearEnough, type Certainty } from './certainty';
import type { Typo } from './typo';
import type { Usage } from './usage';

/** What each sign adds to a candidate's cost, in edits. */
const SIGNS = {
  /** A variable that nothing else reads, or nothing else writes, was probably declared for this use. */
  unused: -0.25,
  unmentioned: -0.2,
  popular: -0.3,
  /** One slip, repeated, means one name. */
  chosenBefore: -0.3,
  perLogUse: -0.04,
  perLogLineAway: 0.06,
  neverInFile: 0.2,
  sameRole: -0.15,
  sameSurroundings: -0.15,
  notAnArray: 1.3,
  wholeArray: 0.3,
  hasMember: -0.4,
  lacksMember: 1,
  assignedLater: 0.5,
  /** People shorten and lengthen names, and keep the start. */
  sameStart: -0.1,
};
/** Candidates that cost this much more than the best are not offered. */
const BEAM = 1.5;
/** Only so many of the nearest are weighed, which bounds the cost of a short name among many. */
const MAX_WEIGHED = 60;
const LINE_LENGTH = 40;
/** The characters on each side of a use that are compared with those of a candidate's other uses. */
const SURROUNDINGS = 3;

export class Ranking {
  private readonly chosen = new Map<string, SymbolEntry>();

  constructor(
    private readonly resolver: Resolver,
    private readonly usage: Usage,
  ) {}

  /** The candidates that may stand in place of a use, best first, one for each name. */
  best(use: Use, typo: Typo, candidates: readonly NameCandidate[], certainty: Certainty): SymbolEntry[] {
    const { settings } = use.scope.file.source.language;
    const weighed = candidates
      .filter((candidate) => this.isPossible(use, typo, candidate, certainty))
      .map(({ entry, nearness, distance }) => ({
        entry,
        cost: nearness.cost + distance + misfit(settings, use.item.role, entry.kind),
      }))
      .filter(({ cost }) => cost < Infinity)
      .sort((a, b) => a.cost - b.cost)
      .slice(0, MAX_WEIGHED)
      .map(({ entry, cost }) => ({ entry, cost: cost + this.usageCost(use, entry) + this.typeCost(use, entry) }))
      .sort((a, b) => a.cost - b.cost);
    if (weighed.length > 0) this.chosen.set(typo.name, weighed[0].entry);
    return weighed
      .filter(({ cost }) => cost <= weighed[0].cost + BEAM)
      .map(({ entry }) => entry)
      .filter((entry, index, all) => all.findIndex(({ name }) => name === entry.name) === index)
      .slice(0, MAX_FIXES);
  }

  private isPossible(
    use: Use,
    typo: Typo,
    { entry, nearness, distance }: NameCandidate,
    certainty: Certainty,
  ): boolean {
    if (entry.name === typo.name || !/^[\p{L}_$#]/u.test(entry.name)) return false;
    // A library's private names are not listed.
    if (typo.name.startsWith('_') && !(entry instanceof Binding) && !entry.name.startsWith('_')) return false;
    const isOwn = entry instanceof Binding && entry.scope.file === use.scope.file;
    if (
      isOwn &&
      entry.start <= startOf(use) &&
      startOf(use) < entry.visibleFrom &&
      this.usage.declared(entry.name).length === 1
    ) {
      return false;
    }
    // A library has so many short names that one is always within reach.
    const level = certainty === 'certain' && !isOwn && !use.item.receiver ? 'likely' : certainty;
    return isNearEnough(typo, entry.name, nearness, level, isOwn && !use.item.receiver && distance <= DISTANCE.closure);
  }

  private usageCost(use: Use, entry: SymbolEntry): number {
    const { file } = use.scope;
    const at = startOf(use);
    const uses = this.usage.of(entry);
    const own = entry instanceof Binding && entry.scope.file === file ? entry : undefined;
    let away = own ? Math.abs(own.start - at) : Infinity;
    for (const other of uses) away = Math.min(away, Math.abs(startOf(other) - at));
    let cost =
      away === Infinity ? SIGNS.neverInFile : SIGNS.perLogLineAway * Math.log1p(Math.min(away / LINE_LENGTH, 30));
    cost += SIGNS.perLogUse * Math.log1p(uses.length);
    if (entry.name[0] === use.item.name[0]) cost += SIGNS.sameStart;
    const isWrite = ({ item }: Use): boolean => item.role === 'write';
    if (own && uses.every((other) => isWrite(other) !== isWrite(use))) cost += SIGNS.unused;
    if (own && uses.length === 0) cost += SIGNS.unmentioned;
    if (!(entry instanceof Binding) && file.source.language.library.lists(POPULAR, entry.name)) cost += SIGNS.popular;
    if (this.chosen.get(use.item.name) === entry) cost += SIGNS.chosenBefore;
    if (uses.some(({ item }) => item.role === use.item.role)) cost += SIGNS.sameRole;
    const before = textBefore(use);
    const after = textAfter(use);
    if (uses.some((other) => textBefore(other) === before)) cost += SIGNS.sameSurroundings / 2;
    if (uses.some((other) => textAfter(other) === after)) cost += SIGNS.sameSurroundings / 2;
    if (own?.home === use.scope && own.kind === 'variable' && own.visibleFrom > at) cost += SIGNS.assignedLater;
    return cost;
  }

  private typeCost(use: Use, entry: SymbolEntry): number {
    const { role, name } = use.item;
    let cost = 0;
    if (entry instanceof Binding && entry.scope.file.source.language.settings.textualMacros) {
      const isArray = entry.declaration.indexable || this.usage.of(entry).some(({ item }) => item.role === 'index');
      if (role === 'index' && !isArray) cost += SIGNS.notAnArray;
      if (role !== 'index' && isArray && !isWholeArgument(use)) cost += SIGNS.wholeArray;
    }
    const member = this.usage.membersUsedOn(name).find((access) => startOf(access) > startOf(use));
    if (!member || startOf(member) > startOf(use) + name.length + LINE_LENGTH) return cost;
    const wanted = member.item.name;
    const { inference } = this.resolver;
    const meaning = inference.meaningOf(entry);
    const table = (meaning?.kind === 'function' ? inference.calls.resultOf(meaning) : meaning)?.table;
    const hasMember = table && this.resolver.closures.find(table, wanted);
    if (hasMember || this.usage.membersUsedOn(entry.name).some(({ item }) => item.name === wanted)) {
      return cost + SIGNS.hasMember;
    }
    return table ? cost + SIGNS.lacksMember : cost;
  }
}

function textBefore(use: Use): string {
  return use.scope.file.source.text.slice(Math.max(0, startOf(use) - SURROUNDINGS), startOf(use));
}

function textAfter(use: Use): string {
  const end = startOf(use) + use.item.name.length;
  return use.scope.file.source.text.slice(end, end + SURROUNDINGS);
}

function isWholeArgument(use: Use): boolean {
  return /[(,]\s*$/.test(textBefore(use)) && /^\s*[,)]/.test(textAfter(use));
}
