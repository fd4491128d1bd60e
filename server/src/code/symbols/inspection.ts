import type { Fix, Problem, Span, Work } from '../../core';
import { usesOf } from './declared-names';
import type { ModuleReference } from './extraction/facts';
import type { Resolver } from './resolution/resolver';
import { Binding, startOf, type Placed, type Use, type SymbolEntry } from './resolution/scopes';
import { bareEntry } from './resolution/tables';
import { UNKNOWN_IMPORT, UNKNOWN_MEMBER, UNKNOWN_MODULE } from './rules';
import type { Certainty } from './suggestion/certainty';
import { NameExemptions } from './suggestion/exemptions';
import { LoneMembers } from './suggestion/lone-members';
import { Misspellings, type IsWord } from './suggestion/misspellings';
import { moduleTypo } from './suggestion/module-typos';
import { SettledUses } from './suggestion/settled-uses';
import { Suggester } from './suggestion/suggester';
import { suspectOf, type Suspect } from './suggestion/suspects';
import { Typo } from './suggestion/typo';
import { Usage } from './suggestion/usage';
import { didYouMean, faultOf, replacement } from './suggestion/wording';
import type { Workspace } from './workspace/workspace';

/** About two milliseconds of resolving. */
const REFERENCES_PER_STEP = 4000;
/** A file with more uses in question than this is noise: the rest are left alone. */
const MAX_QUESTIONED = 1000;
/** One with more names than this that are near nothing is a piece of something unseen, and slow to recheck. */
const MAX_UNEXPLAINED = 60;

/** One pass over a file's references. */
export class Inspection {
  private readonly usage: Usage;
  private readonly exemptions: NameExemptions;
  private readonly suggester: Suggester;
  private readonly misspellings: Misspellings;
  /** Names that may be right in one place, or that a misspelt import was meant to bind. */
  private readonly accepted = new Set<string>();

  constructor(
    private readonly resolver: Resolver,
    private readonly workspace: Workspace,
    isWord: IsWord = () => true,
  ) {
    this.usage = new Usage(resolver.file);
    this.misspellings = new Misspellings(resolver, this.usage, isWord);
    this.exemptions = new NameExemptions(resolver, this.usage, workspace, this.misspellings);
    this.suggester = new Suggester(resolver, this.usage, workspace);
  }

  /** With `part`, only those of the names that touch it. */
  *problems(part?: Span): Work<Problem[]> {
    const { references, source } = this.resolver.file;
    const whole = part ?? { start: 0, end: source.text.length };
    const uses = part ? references.filter((use) => adjoins(use, part)) : references;
    const problems = [...this.moduleProblems('likely', whole), ...(yield* this.unresolved(uses))];
    const starts = new Set(problems.map(({ start }) => start));
    return withoutOverlaps([
      ...problems,
      ...(yield* this.misspeltMembers(uses.filter((use) => !starts.has(startOf(use))))),
    ]);
  }

  private *unresolved(references: readonly Use[]): Work<Problem[]> {
    const { resolver, workspace, accepted } = this;
    const problems: Problem[] = [];
    const settled = new SettledUses(resolver.file);
    const unexplained = new Set<string>();
    let questioned = 0;
    for (let index = 0; index < references.length && questioned < MAX_QUESTIONED; index++) {
      const use = references[index];
      const { filesParsed } = workspace;
      const isSettled = settled.has(use) || accepted.has(use.item.name);
      const suspect = isSettled ? undefined : suspectOf(use, resolver);
      if (!isSettled && !suspect) settled.add(use);
      if (filesParsed !== workspace.filesParsed || (index + 1) % REFERENCES_PER_STEP === 0) yield;
      if (!suspect) continue;
      const isUnseen = this.exemptions.mayComeFromUnseen(suspect);
      const entries = isUnseen ? this.evidentSlips(suspect) : [];
      if ((isUnseen && entries.length === 0) || this.exemptions.atHand(suspect)) {
        accepted.add(use.item.name);
        continue;
      }
      questioned++;
      if (!isUnseen) entries.push(...(yield* this.suggester.unasked(suspect)));
      if (entries.length === 0) unexplained.add(use.item.name);
      else if (yield* this.exemptions.elsewhere(suspect, entries[0])) accepted.add(use.item.name);
      else problems.push(this.problem(suspect, entries));
      if (unexplained.size > MAX_UNEXPLAINED) break;
      yield;
    }
    return problems;
  }

  private *misspeltMembers(references: readonly Use[]): Work<Problem[]> {
    const loneMembers = new LoneMembers(this.resolver, this.usage, this.misspellings, this.workspace);
    const problems: Problem[] = [];
    for (const use of references.filter((each) => loneMembers.isOdd(each)).slice(0, MAX_QUESTIONED)) {
      const entries = yield* this.suggester.byLooks(use, loneMembers);
      if (entries.length === 0) continue;
      const message = `'${use.item.name}' is written nowhere else, and looks misspelt. Did you mean '${entries[0].name}'?`;
      const span = spanOf(use);
      problems.push({
        ...span,
        rule: UNKNOWN_MEMBER,
        category: 'symbol',
        message,
        fixes: this.fixes(span, entries, use),
      });
    }
    return problems;
  }

  /** Another tool has found a name in the range wrong, so no exemption holds. */
  *fixesWithin(range: Span): Work<Fix[]> {
    const { resolver, suggester } = this;
    const module = this.moduleProblems('certain', range).find((problem) => touches(problem, range));
    if (module) return [...module.fixes];
    for (const use of resolver.file.references.filter((reference) => touches(spanOf(reference), range))) {
      const { receiver } = use.item;
      const suspect = suspectOf(use, resolver);
      let entries = suspect ? yield* suggester.onRequest(suspect) : [];
      // A range that goes on past a member is about something else.
      const mayBeWrong =
        receiver && spanOf(use).end >= range.end && (suspect || !resolver.inference.receiver(receiver, use));
      if (entries.length === 0 && mayBeWrong) entries = yield* suggester.anyMember(use);
      if (entries.length > 0) return this.fixes(spanOf(use), entries, use);
    }
    return [];
  }

  /**
   * A base that cannot be read may add any member, `**options` any keyword and a wildcard import any name, but hardly
   * a misspelling of one that is declared.
   */
  private evidentSlips(suspect: Suspect): SymbolEntry[] {
    const { use, owner } = suspect;
    const { misspellings } = this;
    const { name } = use.item;
    const nonWords = owner?.isModule ? 0 : misspellings.nonWordsIn(name);
    if (nonWords === 0 || this.usage.named(name).length > 1) return [];
    const isDeclared = (entry: SymbolEntry): boolean => {
      if (owner) return entry instanceof Binding || owner.isCall;
      const isOwn = entry instanceof Binding && entry.scope.file === this.resolver.file;
      return isOwn && (entry.home.isLocal || misspellings.isEvidentSlip(new Typo(name), entry.name));
    };
    return this.suggester
      .inScope(suspect, 'doubtful')
      .filter((entry) => misspellings.nonWordsIn(entry.name) < nonWords && isDeclared(entry));
  }

  private problem(suspect: Suspect, entries: readonly SymbolEntry[]): Problem {
    const { name } = suspect.use.item;
    const [best] = entries;
    if (this.misspellings.isMisdeclared(best, name)) {
      const span = { start: best.start, end: best.start + best.name.length };
      const [rule, verb] = best.kind === 'import' ? [UNKNOWN_IMPORT, 'imported'] : [UNKNOWN_MEMBER, 'assigned'];
      const message = `'${best.name}' is ${verb} and never used, and '${name}' is used and never declared.`;
      return { ...span, rule, category: 'symbol', message, fixes: this.fixes(span, [bareEntry(name, 'import')]) };
    }
    const span = spanOf(suspect.use);
    const { rule, fault } = faultOf(suspect);
    const message = `${fault} ${didYouMean(entries[0], this.resolver.file)}`;
    return { ...span, rule, category: 'symbol', message, fixes: this.fixes(span, entries, suspect.use) };
  }

  private moduleProblems(certainty: Certainty, { start, end }: Span): Problem[] {
    const { file, modules } = this.resolver;
    // With its quotes.
    const isNear = ({ item, offset }: Placed<ModuleReference>): boolean =>
      offset + item.start - 1 <= end && start <= offset + item.start + item.specifier.length + 1;
    return file.moduleReferences
      .filter(isNear)
      .slice(0, MAX_QUESTIONED)
      .flatMap((reference) => {
        const typo = moduleTypo(reference, modules, certainty);
        if (!typo) return [];
        const { span, entries } = typo;
        const message = `Cannot find '${reference.item.specifier}'. ${didYouMean(entries[0], file)}`;
        return { ...span, rule: UNKNOWN_MODULE, category: 'symbol', message, fixes: this.fixes(span, entries) };
      });
  }

  /** A misspelt import or key that binds its own name is renamed together with its uses. */
  private fixes(span: Span, entries: readonly SymbolEntry[], use?: Use): Fix[] {
    const name = this.resolver.file.source.text.slice(span.start, span.end);
    const binding = this.usage.declared(name).find(({ start, home }) => start === span.start && home.kind !== 'object');
    if (binding) this.accepted.add(entries[0].name);
    // In `{ nmae }`, the variable may be right although the key is not.
    const keepsValue = !binding && use?.item.isShorthand && this.resolver.lookup(name, use.scope, span.start);
    const spans = binding ? usesOf(binding, this.resolver) : [span];
    return entries.map((entry) => replacement(keepsValue ? `${entry.name}: ${name}` : entry.name, spans));
  }
}

function spanOf(use: Use): Span {
  return { start: startOf(use), end: startOf(use) + use.item.name.length };
}

function adjoins(use: Use, { start, end }: Span): boolean {
  return startOf(use) <= end && start <= startOf(use) + use.item.name.length;
}

/** An empty range marks the name that it stands in or beside. */
function touches(name: Span, { start, end }: Span): boolean {
  return start === end ? name.start <= start && start <= name.end : name.start < end && start < name.end;
}

/** Two imports of one misspelt name would both rename it. */
function withoutOverlaps(problems: readonly Problem[]): Problem[] {
  const edited = new Set<number>();
  const kept: Problem[] = [];
  for (const problem of problems.toSorted((a, b) => a.start - b.start)) {
    if (edited.has(problem.start)) continue;
    for (const { start } of problem.fixes[0].edits) edited.add(start);
    kept.push(problem);
  }
  return kept;
}
