import type { Fix, Problem, Span } from '../../core/problem';
import { MAX_FIXES } from '../../core/problem';
import type { Work } from '../../core/work';
import { usesOf } from './declared-names';
import { UNKNOWN } from './extraction/facts';
import { EVERY_OBJECT } from './resolution/library';
import type { Resolver } from './resolution/resolver';
import { Binding, Scope, type FileScopes } from './resolution/scopes';
import type { Entry } from './resolution/tables';
import { UNKNOWN_IMPORT, UNKNOWN_MEMBER, UNKNOWN_MODULE, UNKNOWN_NAME } from './rules';
import {
  candidatesIn,
  DISTANCE,
  keywordCandidates,
  startOf,
  tablesForMember,
  tablesForName,
  type Candidate,
  type Use,
} from './suggestion/candidates';
import type { Certainty } from './suggestion/certainty';
import { Excuses, isOffered, isPartial, type Suspect } from './suggestion/excuses';
import { moduleTypo } from './suggestion/module-typos';
import { Ranking } from './suggestion/ranking';
import { Typo } from './suggestion/typo';
import { Usage } from './suggestion/usage';
import { didYouMean, replacement } from './suggestion/wording';
import type { Workspace } from './workspace/workspace';

/** About two milliseconds of resolving. */
const REFERENCES_PER_STEP = 4000;
/** A file with more unresolved names than this is noise, or a fragment of something else: the rest are left alone. */
const MAX_SUSPECTS = 1000;
/** A shorter name is not sought among the declarations that the file does not import. */
const SHORTEST_FROM_WORKSPACE = 6;

/** One pass over a file's references. */
export class Inspection {
  private readonly file: FileScopes;
  private readonly usage: Usage;
  private readonly excuses: Excuses;
  private readonly ranking: Ranking;
  /** What misspelt imports were meant to bind: uses of these names are right. */
  private readonly meant = new Set<string>();
  private certaintyOfFile: Certainty | undefined;

  constructor(
    private readonly resolver: Resolver,
    private readonly workspace: Workspace,
  ) {
    this.file = resolver.file;
    this.usage = new Usage(this.file);
    this.excuses = new Excuses(resolver, this.usage, workspace);
    this.ranking = new Ranking(resolver, this.usage);
  }

  *problems(): Work<Problem[]> {
    const { resolver, file } = this;
    yield* resolver.reach(file.root);
    yield* resolver.reach(resolver.outside(file));
    const problems = this.moduleProblems('likely');
    let suspects = 0;
    let parsed = this.workspace.filesParsed;
    for (let index = 0; index < file.references.length && suspects < MAX_SUSPECTS; index++) {
      const suspect = this.suspect(file.references[index]);
      if (suspect || parsed !== this.workspace.filesParsed || (index + 1) % REFERENCES_PER_STEP === 0) yield;
      parsed = this.workspace.filesParsed;
      if (!suspect) continue;
      suspects++;
      if (this.meant.has(suspect.use.item.name) || this.excuses.atHand(suspect)) continue;
      const entries = yield* this.suggestions(suspect, suspect.certainty, 'remote');
      if (entries.length > 0 && !(yield* this.excuses.elsewhere(suspect, entries[0])))
        problems.push(this.problem(suspect, entries));
    }
    return withoutOverlaps(problems);
  }

  /** Another tool has found the name wrong, so no excuse holds, and any receiver's members may be meant. */
  *fixesWithin({ start, end }: Span): Work<Fix[]> {
    const overlaps = (span: Span): boolean =>
      span.start <= end && span.end >= start && (start === end || (span.start < end && span.end > start));
    const module = this.moduleProblems('certain').find(overlaps);
    if (module) return [...module.fixes];
    for (const use of this.file.references.filter((reference) => overlaps(spanOf(reference)))) {
      const suspect = this.suspect(use);
      let entries = suspect ? yield* this.suggestions(suspect, 'certain', 'likely') : [];
      // A wider range may be about anything in it, and a member of an unknown receiver is not known to be wrong.
      const isMarked = spanOf(use).end >= end && use.item.receiver && (suspect || !this.receiverTable(use));
      if (entries.length === 0 && isMarked) entries = yield* this.anyMembers(use);
      if (entries.length > 0) return this.fixes(spanOf(use), entries);
    }
    return [];
  }

  private suspect(use: Use): Suspect | undefined {
    const { resolver } = this;
    const { name, receiver, doubtful } = use.item;
    if (!receiver) {
      const entries = resolver.lookup(name, use.scope, startOf(use));
      if (entries && !isMistakenForLibrary(use, entries)) return undefined;
      const searched = tablesForName(use, resolver);
      return { use, searched, certainty: doubtful || isPartial(searched) ? 'doubtful' : this.fileCertainty() };
    }
    const meaning = receiver === UNKNOWN ? undefined : resolver.membersOf(receiver, use);
    if (!meaning || resolver.find(meaning.table, name)) return undefined;
    const { library, settings } = this.file.source.language;
    const common = library.table(EVERY_OBJECT);
    if (common && resolver.find(common, name)) return undefined;
    const isModule = meaning.kind === 'module';
    const searched = tablesForMember(meaning.table, resolver);
    // Any header may add to a namespace.
    if (isModule && settings.textualMacros) {
      searched.push(
        ...resolver.closure(this.file.root).flatMap((table) => ('admits' in table ? { table, distance: 0 } : [])),
      );
    }
    const isLoose =
      doubtful || isPartial(searched) || (meaning.table instanceof Scope && meaning.table.kind === 'object');
    const inherited =
      settings.textualMacros && (isModule || this.fileCertainty() === 'certain') ? this.fileCertainty() : 'likely';
    return {
      use,
      searched,
      certainty: isLoose ? 'doubtful' : inherited,
      owner: { label: meaning.table.label, isModule },
    };
  }

  private receiverTable(use: Use): unknown {
    return this.resolver.membersOf(use.item.receiver!, use);
  }

  private fileCertainty(): Certainty {
    const { path, language } = this.file.source;
    const { ambientGlobals, fragmentFiles } = language.settings;
    const isFragment = fragmentFiles !== undefined && new RegExp(fragmentFiles).test(path ?? '');
    return (this.certaintyOfFile ??=
      ambientGlobals || isFragment ? 'doubtful' : this.file.isProgram ? 'certain' : 'likely');
  }

  /** The workspace is asked only when nothing in scope is near: what it offers has yet to be imported. */
  private *suggestions(
    { use, searched, owner }: Suspect,
    certainty: Certainty,
    fromWorkspace: Certainty,
  ): Work<Entry[]> {
    const typo = new Typo(use.item.name);
    const candidates = [...candidatesIn(searched, typo), ...(owner ? [] : keywordCandidates(use, typo))];
    const entries = this.ranking.best(use, typo, candidates, certainty);
    const isTooShort = fromWorkspace === 'remote' && typo.name.length < SHORTEST_FROM_WORKSPACE;
    if (entries.length > 0 || owner || isTooShort) return entries;
    const offered = (yield* this.workspace.declarationsNear(typo, this.file)).filter(isOffered);
    return this.ranking.best(use, typo, asCandidates(offered, typo, DISTANCE.workspace), fromWorkspace);
  }

  private *anyMembers(use: Use): Work<Entry[]> {
    const typo = new Typo(use.item.name);
    const isMember = ({ home }: Binding): boolean => !home.isLocal && home.kind !== 'file';
    const declared = [...this.file.bindings, ...(yield* this.workspace.declarationsNear(typo, this.file))].filter(
      isMember,
    );
    const used = this.file.references
      .filter(({ item }) => item.receiver && typo.nearnessTo(item.name))
      .map(({ item }): Entry => ({ name: item.name, kind: 'import', origin: '', table: () => undefined }));
    const standard = this.file.source.language.library.commonTypes();
    const candidates = [
      ...asCandidates([...declared, ...used], typo, DISTANCE.file),
      ...candidatesIn(
        standard.map((table) => ({ table, distance: DISTANCE.library })),
        typo,
      ),
    ];
    return this.ranking.best(use, typo, candidates, 'likely');
  }

  private problem({ use, owner }: Suspect, entries: readonly Entry[]): Problem {
    const { name, role } = use.item;
    const span = spanOf(use);
    const subject = owner?.label ? `'${owner.label}'` : owner?.isModule ? 'This module' : 'This object';
    const [rule, fault] = !owner
      ? [UNKNOWN_NAME, `'${name}' is not declared here.`]
      : role === 'import'
        ? [UNKNOWN_IMPORT, `${subject} does not provide '${name}'.`]
        : [UNKNOWN_MEMBER, `${subject} has no member '${name}'.`];
    const message = `${fault} ${didYouMean(entries[0], this.file)}`;
    return { ...span, rule, category: 'symbol', message, fixes: this.fixes(span, entries) };
  }

  private moduleProblems(certainty: Certainty): Problem[] {
    return this.file.moduleReferences.flatMap((reference) => {
      const typo = moduleTypo(reference, this.resolver.modules, certainty);
      if (!typo) return [];
      const { span, entries } = typo;
      const message = `Cannot find '${reference.item.specifier}'. ${didYouMean(entries[0], this.file)}`;
      return { ...span, rule: UNKNOWN_MODULE, category: 'symbol', message, fixes: this.fixes(span, entries) };
    });
  }

  /** A misspelt import that binds its own name is renamed together with its uses. */
  private fixes(span: Span, entries: readonly Entry[]): Fix[] {
    const name = this.file.source.text.slice(span.start, span.end);
    const binding = this.usage.declared(name).find(({ start, kind }) => start === span.start && kind === 'import');
    if (binding) this.meant.add(entries[0].name);
    const spans = binding ? usesOf(binding, this.resolver) : [span];
    return entries.slice(0, MAX_FIXES).map((entry) => replacement(entry.name, spans));
  }
}

function spanOf(use: Use): Span {
  return { start: startOf(use), end: startOf(use) + use.item.name.length };
}

/** In C, `time = 0` with no such variable finds the library's function. */
function isMistakenForLibrary({ item: { role }, scope }: Use, entries: readonly Entry[]): boolean {
  if ((role !== 'write' && role !== 'index') || !scope.file.source.language.settings.textualMacros) return false;
  return entries.every((entry) => entry.kind === 'function' && !(entry instanceof Binding)) && scope.file.isProgram;
}

function asCandidates(entries: readonly Entry[], typo: Typo, distance: number): Candidate[] {
  return entries.flatMap((entry) => {
    const nearness = typo.nearnessTo(entry.name);
    return nearness ? { entry, nearness, distance } : [];
  });
}

/** Two imports of one misspelt name would both rename it. */
function withoutOverlaps(problems: readonly Problem[]): Problem[] {
  const edited = new Set<number>();
  return problems
    .toSorted((a, b) => a.start - b.start)
    .filter(({ start, fixes }) => !edited.has(start) && fixes[0].edits.every((edit) => edited.add(edit.start)));
}
