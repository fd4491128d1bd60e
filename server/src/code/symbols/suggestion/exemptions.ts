import type { Work } from '../../../core';
import { type FileScopes, Binding, Scope, type Use, type SymbolEntry } from '../resolution/scopes';
import { IMPORTABLE, KNOWN_MEMBERS } from '../resolution/library';
import type { Resolver } from '../resolution/resolver';
import { UNSEEN } from '../resolution/tables';
import type { Workspace } from '../workspace/workspace';
import { mentionedWords, patternFor, wordsOf } from './mentions';
import type { Misspellings } from './misspellings';
import { Preprocessor } from './preprocessor';
import type { Suspect } from './suspects';
import type { Usage } from './usage';

/** Where a name may be right, one that is written more often than this is taken to be. */
const MAX_REPEATS = 2;
/** A method that this many other files call exists. */
const IDIOM_FILES = 2;
const INSTALLED = /\/(node_modules|site-packages|registry\/src)\//;

/** The reasons for which a name that was not found may be right after all. */
export class NameExemptions {
  private readonly preprocessor: Preprocessor | undefined;

  constructor(
    private readonly resolver: Resolver,
    private readonly usage: Usage,
    private readonly workspace: Workspace,
    misspellings: Misspellings,
  ) {
    if (resolver.file.source.language.settings.textualMacros) {
      this.preprocessor = new Preprocessor(resolver, usage, misspellings);
    }
  }

  /** Those that need no look at other files. */
  atHand(suspect: Suspect): boolean {
    const { use, certainty, owner } = suspect;
    const { file } = this.resolver;
    const pattern = owner ? file.source.language.settings.unseenMembers : file.source.language.settings.unseenNames;
    if (pattern !== undefined && new RegExp(pattern).test(use.item.name)) return true;
    if (mentionedWords(file).has(use.item.name) && !this.preprocessor?.isLoneUse(use)) return true;
    if (certainty === 'doubtful' && this.repeats(use) > MAX_REPEATS) return true;
    return owner ? this.isMemberAtHand(suspect) : this.isNameAtHand(suspect);
  }

  /** The costly ones, which are sought only for a name that has a suggestion. */
  *elsewhere(suspect: Suspect, suggestion: SymbolEntry): Work<boolean> {
    const { use, searched, listings, certainty, owner } = suspect;
    const { name, role } = use.item;
    const { text, language } = this.resolver.file.source;
    const vouchers = owner ? language.settings.memberVouchers : language.settings.nameVouchers;
    if (role !== 'import' && role !== 'label' && vouchers.some((voucher) => patternFor(voucher, name).test(text))) {
      return true;
    }
    if (this.preprocessor?.mayDeclare(suspect, suggestion)) return true;
    for (const { expands } of isSurelyLocal(use) ? [] : listings) {
      if (expands !== undefined && (yield* this.mayBeExpandedFrom(expands, name))) return true;
    }
    const sources = searched.flatMap(({ table }) => (table instanceof Scope ? table.file : []));
    const isMentioned = (source: FileScopes): boolean =>
      source !== this.resolver.file && mentionedWords(source).has(name);
    if (sources.some((source) => isMentioned(source) || (owner && source.addsMember(name)))) return true;
    if (owner && this.mayBeInPackage(name, sources)) return true;
    if (certainty === 'certain' || role === 'label') return false;
    const isOfLibrary = owner && !owner.isModule && !(suggestion instanceof Binding) && use.item.role === 'call';
    if (isOfLibrary && (yield* this.isProjectIdiom(use))) return true;
    if (owner) return yield* this.isMemberElsewhere(suspect);
    // What lacks only its import is no slip, unless a variable of the same function is so near.
    if (suggestion instanceof Binding && suggestion.home.isLocal && role !== 'call') return false;
    return (yield* this.workspace.declarationsOf(name, this.resolver.file)).some(({ isOffered }) => isOffered);
  }

  /** An installed package may declare a name in ways that are not followed, and a project may add to its types. */
  private mayBeInPackage(name: string, sources: readonly FileScopes[]): boolean {
    const { resolver, workspace } = this;
    const installed = sources.filter((source) => source !== resolver.file && INSTALLED.test(source.source.path ?? ''));
    if (installed.length === 0) return false;
    const augmentation = patternFor('\\bdeclare\\s+(module|global)\\b[^]*\\bNAME\\b', name);
    const isAdded = (path: string): boolean => augmentation.test(workspace.text(path) ?? '');
    return installed.some((source) => wordsOf(source).has(name)) || workspace.neighbours(resolver.file).some(isAdded);
  }

  mayComeFromUnseen({ use, listings, owner }: Suspect): boolean {
    const { name, role, receiver, doubtful } = use.item;
    if (owner && this.resolver.file.source.language.settings.membersFromElsewhere === 'traits') {
      // A trait adds no fields to a literal.
      if (role === 'label') return false;
      const isMethodCall = role === 'call' && !('role' in receiver! && receiver.role === 'path');
      if (isMethodCall && this.importsTraitWith(name)) return true;
    }
    if (doubtful && role === 'path' && listings.some(({ admitsCrates }) => admitsCrates)) return true;
    const unseen = listings.filter(
      ({ admits, admitsOnlyMembers }) => admits?.test(name) && (owner || !admitsOnlyMembers),
    );
    if (unseen.length === 0 || isSurelyLocal(use)) return false;
    // The preprocessor has rules of its own for a header that only another header includes.
    const isOneHeader = !owner && unseen.length === 1 && unseen[0] === UNSEEN;
    return !(isOneHeader && this.preprocessor?.lacksOnlyIndirectHeaders());
  }

  private isNameAtHand({ use, certainty }: Suspect): boolean {
    const { name, role } = use.item;
    const { hasErrors, language } = this.resolver.file.source;
    if (Object.values(language.settings.keywords).some((keywords) => keywords.includes(name))) return true;
    const isUsedAsVariable = role === 'index' || role === 'write' || (role === 'value' && !/^\p{Lu}/u.test(name));
    if (!isUsedAsVariable && language.library.lists(IMPORTABLE, name)) return true;
    // A syntax error or a macro can put a declaration in a scope other than the one that it seems to be in.
    const scopesAreSound = !hasErrors && role !== 'macro' && certainty !== 'doubtful';
    const mayBeInScope = ({ home }: Binding): boolean =>
      home.kind !== 'object' && (hasErrors || home.kind !== 'class' || language.settings.implicitMembers);
    return !scopesAreSound && this.usage.declared(name).some(mayBeInScope);
  }

  private isMemberAtHand({ use, listings, owner }: Suspect): boolean {
    const { name, role } = use.item;
    const { file } = this.resolver;
    const { settings, library } = file.source.language;
    if (role === 'label' && !settings.textualMacros) return false;
    if (role !== 'import' && file.addsMember(name)) return true;
    if (settings.textualMacros && this.resolver.lookup(name, file.root, 0, 'macro')) return true;
    const mayBeElsewhere = settings.membersFromElsewhere !== undefined && !owner!.isModule;
    const isStandard = listings.some(({ label, names }) => label !== '' && names.size > 0);
    // Another platform's headers give its structures other fields.
    if (isStandard && settings.textualMacros && use.item.doubtful && !owner!.isModule) return true;
    if ((isStandard || settings.membersFromElsewhere === 'traits') && library.lists(KNOWN_MEMBERS, name)) return true;
    return (mayBeElsewhere || file.source.hasErrors) && this.usage.declared(name).some(({ home }) => home.holdsMembers);
  }

  /** One that cannot be read may come by a wildcard, or by a name that is imported and never written again. */
  private importsTraitWith(method: string): boolean {
    const { resolver, usage } = this;
    const mayHave = (binding: Binding): boolean => {
      if (binding.kind !== 'import' || !/^[\p{Lu}_]/u.test(binding.name)) return false;
      const meaning = resolver.inference.meaningOf(binding);
      if (!meaning) return usage.named(binding.name).length <= 1;
      return resolver.closures.find(meaning.table, method)?.[0] instanceof Binding;
    };
    return resolver.closures.of(resolver.file.root).includes(UNSEEN) || resolver.file.bindings.some(mayHave);
  }

  /** A library's type can gain members in ways that are not followed, and nobody makes one slip in file after file. */
  private *isProjectIdiom({ item: { name } }: Use): Work<boolean> {
    const call = patternFor('\\.NAME(?:\\(|::<)', name);
    let files = 0;
    for (const path of this.workspace.neighbours(this.resolver.file)) {
      if (call.test(this.workspace.text(path) ?? '') && ++files === IDIOM_FILES) return true;
      yield;
    }
    return false;
  }

  private *isMemberElsewhere({ use, certainty, owner }: Suspect): Work<boolean> {
    const { name } = use.item;
    const { label, isModule } = owner!;
    const { file } = this.resolver;
    const { membersFromElsewhere, assignmentAddsMembers } = file.source.language.settings;
    if (certainty === 'likely' && (isModule || membersFromElsewhere === undefined)) return false;
    // A subclass or a mixin names the class, or is named here; a trait can reach any type.
    const mayReach = ({ home }: Binding): boolean =>
      membersFromElsewhere !== 'subclasses' ||
      home.file.source.text.includes(label) ||
      file.source.text.includes(home.label);
    const declarations = yield* this.workspace.declarationsOf(name, file);
    if (declarations.some((binding) => isModule || (binding.home.holdsMembers && mayReach(binding)))) return true;
    const assignment = patternFor('\\.NAME\\s*=[^=]', name);
    const neighbours = assignmentAddsMembers ? this.workspace.neighbours(file) : [];
    return neighbours.some((path) => assignment.test(this.workspace.text(path) ?? ''));
  }

  /** A macro that can be read declares only the words that are written in it or given to it, unless it pastes them. */
  private *mayBeExpandedFrom(macro: string, name: string): Work<boolean> {
    const { file } = this.resolver;
    const isMacro = ({ kind }: SymbolEntry): boolean => kind === 'macro';
    if (this.resolver.closures.find(file.source.language.library.names, macro)) return false;
    const own = this.usage.declared(macro).filter(isMacro);
    const definitions = own.length > 0 ? own : (yield* this.workspace.declarationsOf(macro, file)).filter(isMacro);
    const words = definitions.map(({ scope }) => mentionedWords(scope.file));
    return words.length === 0 || words.some((written) => written.has(name) || written.has('paste'));
  }

  private repeats({ item }: Use): number {
    return this.usage.named(item.name).filter((other) => !other.item.receiver === !item.receiver).length;
  }
}

/** By the language's naming rules, only a local variable can stand here under such a name. */
function isSurelyLocal({ item: { name, role, receiver }, scope }: Use): boolean {
  const { localNames } = scope.file.source.language.settings;
  const needsObject = role === 'receiver' || role === 'index' || role === 'write';
  return localNames !== undefined && !receiver && needsObject && new RegExp(localNames).test(name);
}
