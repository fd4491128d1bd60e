import { lineFrom, lineStartAt } from '../../../core/lines';
import type { Work } from '../../../core/work';
import { IMPORTABLE, KNOWN_MEMBERS } from '../resolution/library';
import type { Resolver } from '../resolution/resolver';
import { Scope, type Binding, type FileScopes } from '../resolution/scopes';
import type { Workspace } from '../workspace/workspace';
import { startOf, type Searched, type Use } from './candidates';
import type { Certainty } from './certainty';
import type { Usage } from './usage';

/** Where a name may be right, one that is written more often than this is taken to be. */
const MAX_REPEATS = 2;
/** How far back from an argument the call that takes it is looked for. */
const CALL_REACH = 2000;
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
  constructor(
    private readonly resolver: Resolver,
    private readonly usage: Usage,
    private readonly workspace: Workspace,
  ) {}

  /** Those that need no look at other files. */
  atHand({ use, searched, certainty, owner }: Suspect): boolean {
    const { name, role } = use.item;
    const { file } = this.resolver;
    const { settings, library } = file.source.language;
    if (searched.some(({ table }) => !(table instanceof Scope) && table.admits?.test(name))) return true;
    const unseenPattern = owner ? settings.unseenMembers : settings.unseenNames;
    if (unseenPattern !== undefined && new RegExp(unseenPattern).test(name)) return true;
    if (mentionedWords(file).has(name)) return true;
    if (certainty === 'doubtful' && this.repeats(use) > MAX_REPEATS) return true;
    if (owner) {
      if (settings.assignmentAddsMembers && role !== 'import' && file.written.has(name)) return true;
      if (settings.textualMacros && this.resolver.lookup(name, file.root, 0, 'macro')) return true;
      const mayBeElsewhere = settings.membersFromElsewhere && !owner.isModule;
      const isStandard = searched.some(({ table }) => !(table instanceof Scope) && table.names.size > 0);
      if ((mayBeElsewhere || isStandard) && library.lists(KNOWN_MEMBERS, name)) return true;
      return mayBeElsewhere && this.usage.declared(name).some(isMember);
    }
    if (library.lists(IMPORTABLE, name) && role !== 'index' && role !== 'write' && (role !== 'value' || /^\p{Lu}/u.test(name))) return true;
    // A syntax error or a macro can put a declaration in a scope other than the one that it seems to be in.
    const scopesAreSound = !file.source.hasErrors && role !== 'macro' && certainty !== 'doubtful';
    return !scopesAreSound && this.usage.declared(name).length > 0;
  }

  /** The costly ones, which are sought only for a name that has a suggestion. */
  *elsewhere(suspect: Suspect): Work<boolean> {
    const { use, searched, certainty, owner } = suspect;
    const { name, role } = use.item;
    const { file } = this.resolver;
    const { settings } = file.source.language;
    const vouchers = owner ? settings.memberVouchers : settings.nameVouchers;
    if (role !== 'import' && vouchers.some((voucher) => patternFor(voucher, name).test(file.source.text))) return true;
    if (settings.textualMacros && this.mayBeMadeByMacro(suspect)) return true;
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

  private repeats({ item }: Use): number {
    return this.usage.named(item.name).filter((other) => !other.item.receiver === !item.receiver).length;
  }

  /** Headers are too full of macros to parse exactly, so any word in one counts. A macro may declare its argument. */
  private mayBeMadeByMacro({ use }: Suspect): boolean {
    const { file } = this.resolver;
    const word = patternFor('\\bNAME\\b', use.item.name);
    const headers = this.resolver.closure(file.root).filter((table) => table instanceof Scope && table !== file.root);
    if (headers.some((header) => word.test((header as Scope).file.source.text))) return true;
    const uses = this.usage.named(use.item.name);
    return uses.some((other) => {
      const macros = calleesAround(file.source.text, startOf(other)).flatMap(
        (callee) => this.resolver.lookup(callee, other.scope, startOf(other), 'macro') ?? [],
      );
      return macros.some((macro) => 'declaration' in macro && (uses.length > 1 || !takesValues(macro)));
    });
  }
}

/** Whether another file could use it by importing it, or by being loaded beside it. */
export function isOffered({ home, name }: Binding): boolean {
  const { file } = home;
  const { fragmentFiles, ambientGlobals } = file.source.language.settings;
  if (file.isProgram || (fragmentFiles !== undefined && !new RegExp(fragmentFiles).test(file.source.path!))) return false;
  if (home.kind === 'module' || file.exports.names.has(name)) return home.kind !== 'class' || home.inline;
  return ambientGlobals && home === file.root && (file.exports.names.size === 0 || /\bdeclare\b/.test(file.source.text));
}

function isMember({ home }: Binding): boolean {
  return home.kind === 'class' || home.kind === 'object';
}

function addsMember(file: FileScopes, name: string): boolean {
  return file.source.language.settings.assignmentAddsMembers && file.written.has(name);
}

function patternFor(template: string, name: string): RegExp {
  return new RegExp(template.replaceAll('NAME', () => name.replaceAll('$', '\\$')), 'm');
}

/** Whether a macro plainly uses its arguments as values: it pastes none, and takes none for a member or a label. */
function takesValues({ scope, start }: Binding): boolean {
  const definition = /(?:.*\\\r?\n)*.*/y;
  definition.lastIndex = start;
  const [, parameters = '', body = ''] = /^\w+\(([^)]*)\)([^]*)/.exec(definition.exec(scope.file.source.text)![0]) ?? [];
  const anyParameter = parameters.match(/\w+/g)?.join('|');
  return !new RegExp(`#|offsetof|(?:\\.|->|\\w[ *]+)\\s*(?:${anyParameter})\\b`).test(body);
}

/** The names before the open brackets round an offset, within its statement. */
function calleesAround(text: string, offset: number): string[] {
  const callees: string[] = [];
  let closed = 0;
  for (let at = offset; at > Math.max(0, offset - CALL_REACH) && text[at] !== ';'; at--) {
    if (text[at] === ')') closed++;
    if (text[at] !== '(') continue;
    if (closed > 0) closed--;
    else callees.push(/(\w*)\s*$/.exec(text.slice(Math.max(0, at - 80), at))![1]);
  }
  return callees;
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
