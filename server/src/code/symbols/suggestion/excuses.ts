import { lineFrom, lineStartAt } from '../../../core/lines';
import type { Work } from '../../../core/work';
import { IMPORTABLE, KNOWN_MEMBERS } from '../resolution/library';
import type { Resolver } from '../resolution/resolver';
import { Scope, type Binding, type FileScopes } from '../resolution/scopes';
import { UNSEEN, type Entry, type Listing } from '../resolution/tables';
import type { Workspace } from '../workspace/workspace';
import type { Searched, Use } from './candidates';
import type { Certainty } from './certainty';
import { Preprocessor } from './preprocessor';
import type { Usage } from './usage';

/** Where a name may be right, one that is written more often than this is taken to be. */
const MAX_REPEATS = 2;
const WORD = /[\p{L}_$][\p{L}\p{N}_$]*/gu;

/** A use whose name was not found. */
export interface Suspect {
  readonly use: Use;
  readonly searched: readonly Searched[];
  readonly certainty: Certainty;
  /** For a member: the receiver's name, and whether it is a module. */
  readonly owner?: { readonly label: string; readonly isModule: boolean };
}

/** The reasons for which a name that was not found may be right after all. */
export class Excuses {
  private readonly preprocessor: Preprocessor | undefined;

  constructor(
    private readonly resolver: Resolver,
    private readonly usage: Usage,
    private readonly workspace: Workspace,
  ) {
    if (resolver.file.source.language.settings.textualMacros) this.preprocessor = new Preprocessor(resolver, usage);
  }

  /** Those that need no look at other files. */
  atHand({ use, searched, certainty, owner }: Suspect): boolean {
    const { name, role } = use.item;
    const { file } = this.resolver;
    const { settings, library } = file.source.language;
    const listings = listingsOf(searched);
    const isUnseen = listings.some(({ admits }) => admits?.test(name));
    if (isUnseen && !isSurelyLocal(use) && !this.isOnlyIndirectlyUnseen(use, searched)) return true;
    const unseenPattern = owner ? settings.unseenMembers : settings.unseenNames;
    if (unseenPattern !== undefined && new RegExp(unseenPattern).test(name)) return true;
    if (mentionedWords(file).has(name)) return true;
    if (certainty === 'doubtful' && this.repeats(use) > MAX_REPEATS) return true;
    if (owner) {
      if (settings.assignmentAddsMembers && role !== 'import' && file.written.has(name)) return true;
      if (settings.textualMacros && this.resolver.lookup(name, file.root, 0, 'macro')) return true;
      const mayBeElsewhere = settings.membersFromElsewhere && !owner.isModule;
      const isStandard = listings.some(({ names }) => names.size > 0);
      if ((mayBeElsewhere || isStandard) && library.lists(KNOWN_MEMBERS, name)) return true;
      return mayBeElsewhere && this.usage.declared(name).some(isMember);
    }
    if (Object.values(settings.keywords).some((keywords) => keywords.includes(name))) return true;
    if (
      library.lists(IMPORTABLE, name) &&
      role !== 'index' &&
      role !== 'write' &&
      (role !== 'value' || /^\p{Lu}/u.test(name))
    )
      return true;
    // A syntax error or a macro can put a declaration in a scope other than the one that it seems to be in.
    const scopesAreSound = !file.source.hasErrors && role !== 'macro' && certainty !== 'doubtful';
    return !scopesAreSound && this.usage.declared(name).length > 0;
  }

  /** The costly ones, which are sought only for a name that has a suggestion. */
  *elsewhere(suspect: Suspect, suggestion: Entry): Work<boolean> {
    const { use, searched, certainty, owner } = suspect;
    const { name, role } = use.item;
    const { file } = this.resolver;
    const { settings } = file.source.language;
    const vouchers = owner ? settings.memberVouchers : settings.nameVouchers;
    if (role !== 'import' && vouchers.some((voucher) => patternFor(voucher, name).test(file.source.text))) return true;
    if (this.preprocessor?.mayDeclare(use, suggestion, isPartial(searched))) return true;
    for (const { expands } of isSurelyLocal(use) ? [] : listingsOf(searched)) {
      if (expands !== undefined && (yield* this.mayDeclare(expands, name))) return true;
    }
    const sources = searched.flatMap(({ table }) => (table instanceof Scope ? table.file : []));
    if (sources.some((source) => mentionedWords(source).has(name) || (owner && addsMember(source, name)))) return true;
    if (certainty === 'certain') return false;
    if (!owner) return (yield* this.workspace.declarationsOf(name, file)).some(isOffered);
    if (certainty === 'likely' && (owner.isModule || !settings.membersFromElsewhere)) return false;
    const declarations = yield* this.workspace.declarationsOf(name, file);
    if (declarations.some((binding) => isMember(binding) || owner.isModule)) return true;
    const assignment = patternFor('\\.NAME\\s*=[^=]', name);
    const neighbours = settings.assignmentAddsMembers ? this.workspace.neighbours(file) : [];
    return neighbours.some((path) => assignment.test(this.workspace.text(path) ?? ''));
  }

  /** A macro whose definition can be read declares only words that are written in it, or given to it. */
  private *mayDeclare(macro: string, name: string): Work<boolean> {
    const { file } = this.resolver;
    const isMacro = ({ kind }: Entry): boolean => kind === 'macro';
    if (this.resolver.lookup(macro, file.root, 0, 'macro')?.some(isMacro) && !this.usage.declared(macro).some(isMacro))
      return false;
    const own = this.usage.declared(macro).filter(isMacro);
    const definitions = own.length > 0 ? own : (yield* this.workspace.declarationsOf(macro, file)).filter(isMacro);
    const words = definitions.map(({ scope }) => mentionedWords(scope.file));
    return words.length === 0 || words.some((written) => written.has(name) || written.has('paste'));
  }

  /** The unseen header is one that some other header includes. The preprocessor's rules decide then. */
  private isOnlyIndirectlyUnseen({ item }: Use, searched: readonly Searched[]): boolean {
    if (!this.preprocessor || item.receiver || this.preprocessor.lacksHeader) return false;
    const included = this.resolver.closure(this.resolver.file.root);
    return included.includes(UNSEEN) && searched.filter(({ table }) => table === UNSEEN).length === 1;
  }

  private repeats({ item }: Use): number {
    return this.usage.named(item.name).filter((other) => !other.item.receiver === !item.receiver).length;
  }
}

/** Whether another file could use it by importing it, or by being loaded beside it. */
export function isOffered({ home, name }: Binding): boolean {
  const { file } = home;
  const { fragmentFiles, ambientGlobals } = file.source.language.settings;
  if (file.isProgram || (fragmentFiles !== undefined && !new RegExp(fragmentFiles).test(file.source.path!)))
    return false;
  if (home.kind === 'module' || file.exports.names.has(name)) return home.kind !== 'class' || home.inline;
  return (
    ambientGlobals && home === file.root && (file.exports.names.size === 0 || /\bdeclare\b/.test(file.source.text))
  );
}

export function isPartial(searched: readonly Searched[]): boolean {
  return listingsOf(searched).some(({ partial }) => partial);
}

function listingsOf(searched: readonly Searched[]): Listing[] {
  return searched.flatMap(({ table }) => (table instanceof Scope ? [] : table));
}

/** By the language's naming rules, only a local variable can stand here under such a name. */
function isSurelyLocal({ item: { name, role, receiver }, scope }: Use): boolean {
  const { localNames } = scope.file.source.language.settings;
  const needsObject = role === 'receiver' || role === 'index' || role === 'write';
  return localNames !== undefined && !receiver && needsObject && new RegExp(localNames).test(name);
}

function isMember({ home }: Binding): boolean {
  return home.kind === 'class' || home.kind === 'object';
}

function addsMember(file: FileScopes, name: string): boolean {
  return file.source.language.settings.assignmentAddsMembers && file.written.has(name);
}

function patternFor(template: string, name: string): RegExp {
  return new RegExp(
    template.replaceAll('NAME', () => name.replaceAll('$', '\\$')),
    'm',
  );
}

const wordsByFile = new WeakMap<FileScopes, ReadonlySet<string>>();

/** The words of a file's macros, and of its lines that did not parse. */
function mentionedWords(file: FileScopes): ReadonlySet<string> {
  const known = wordsByFile.get(file);
  if (known) return known;
  const { text } = file.source;
  const pieces = file.mentions.map(({ start, end }) => text.slice(start, end));
  let covered = -1;
  for (const { start, end } of file.damage.toSorted((a, b) => a.start - b.start)) {
    if (end <= covered) continue;
    const from = start <= covered ? covered : lineStartAt(text, start);
    covered = lineFrom(text, end).end;
    pieces.push(text.slice(from, covered));
  }
  const words = new Set(pieces.join(' ').match(WORD));
  wordsByFile.set(file, words);
  return words;
}
