import {
  type FileScopes,
  Binding,
  Scope,
  startOf,
  type PlacedBase,
  type Use,
  type SymbolEntry,
} from '../resolution/scopes';
import type { Resolver } from '../resolution/resolver';
import { UNSEEN } from '../resolution/tables';
import { timesWritten, wordsOf } from './mentions';
import type { Misspellings } from './misspellings';
import { isPasted } from './pasted-names';
import type { Suspect } from './suspects';
import { Typo } from './typo';
import type { Usage } from './usage';

/** How far back from an argument the calls that take it are looked for. */
const CALL_REACH = 2000;
const AFTER_USE = /->|[ \t]+(?:[A-Z_]+[ \t]+)?(?:\*+ ?[A-Za-z_]|[a-z])/y;
const MACRO_STYLE = /^[A-Z][A-Z\d_]+$/;

/** What headers and textual macros may do to a name in C and C++. */
export class Preprocessor {
  constructor(
    private readonly resolver: Resolver,
    private readonly usage: Usage,
    private readonly misspellings: Misspellings,
  ) {}

  /** Some header cannot be read, but all that the file itself includes on every platform can. */
  lacksOnlyIndirectHeaders(): boolean {
    const { file, modules, closures } = this.resolver;
    const isFound = ({ item: { of, optional }, scope }: PlacedBase): boolean =>
      optional || (of.op === 'module' && modules.table(of.specifier, scope) !== undefined);
    return closures.of(file.root).includes(UNSEEN) && (file.root.bases ?? []).every(isFound);
  }

  /**
   * A line that a macro such as `FAR` keeps from parsing may declare any name in it. But a name that is written only
   * once is not declared where a declarator or `->` follows it, or just inside a bracket.
   */
  isLoneUse(use: Use): boolean {
    const { isHeader, source } = this.resolver.file;
    const { name, receiver } = use.item;
    AFTER_USE.lastIndex = startOf(use) + name.length;
    const isUse = source.text[startOf(use) - 1] === '(' || AFTER_USE.test(source.text);
    return isUse && !receiver && !isHeader && !MACRO_STYLE.test(name) && timesWritten(name, source.text) === 1;
  }

  mayDeclare({ use, listings }: Suspect, suggestion: SymbolEntry): boolean {
    const { file } = this.resolver;
    const { name, receiver, doubtful } = use.item;
    const uses = this.usage.named(name);
    const tables = this.resolver.closures.of(file.root);
    // Headers are too full of macros to parse exactly, so any word in one counts.
    const files = translationUnit(this.resolver);
    if (files.some((header) => header !== file && wordsOf(header).has(name)) || isPasted(name, files)) return true;
    // Outside a function, a call is the use of a macro, or an old-style definition.
    if (file.source.hasErrors && uses.some(({ item, scope }) => item.role === 'call' && scope === file.root)) {
      return true;
    }
    const macros = uses.flatMap((other) => this.macrosAround(other));
    if (macros.length > 0 && uses.length > 1) return true;
    // A macro or a header may supply any name, but hardly a single slip of one of the function's own variables,
    // or a misspelling of a name that the file uses.
    const isOwnVariable = suggestion instanceof Binding && suggestion.home.isLocal && use.item.role !== 'call';
    const isMisspelling =
      this.usage.named(suggestion.name).length > 0 && this.misspellings.isEvidentSlip(new Typo(name), suggestion.name);
    if ((isOwnVariable || isMisspelling) && uses.length === 1) return macros.some((body) => body.includes('##'));
    const isForOtherPlatform = doubtful && listings.some(({ partial }) => partial);
    // A constant that a macro declared would be used again.
    const isConstant = MACRO_STYLE.test(name) && !macros.some((body) => body.includes('#'));
    return (!isConstant && macros.some(isIntricate)) || (!receiver && (tables.includes(UNSEEN) || isForOtherPlatform));
  }

  /** The definitions of the macros that take a use as an argument; empty for one that is only spelt like a macro. */
  private macrosAround(use: Use): string[] {
    return calleesAround(this.resolver.file.source.text, startOf(use)).flatMap((callee) => {
      const macros = this.resolver.lookup(callee, use.scope, startOf(use), 'macro');
      if (!macros) return MACRO_STYLE.test(callee) ? '' : [];
      return macros.flatMap((macro) => (macro instanceof Binding ? definitionOf(macro) : []));
    });
  }
}

/** The file under check, and the headers that it includes. */
export function translationUnit({ file, closures }: Resolver): FileScopes[] {
  return [...new Set(closures.of(file.root).flatMap((table) => (table instanceof Scope ? table.file : [])))];
}

/** From the macro's name on. */
export function definitionOf({ scope, start }: Binding): string {
  const continuedLines = /(?:.*\\\r?\n)*.*/y;
  continuedLines.lastIndex = start;
  return continuedLines.exec(scope.file.source.text)![0];
}

/** It may paste an argument, declare it, take it for a member, or hand it to another macro that does. */
function isIntricate(definition: string): boolean {
  const [, parameters, body] = /^\w+\(([^)]*)\)([^]*)/.exec(definition) ?? [];
  if (body === undefined) return true;
  const parameter = parameters.match(/\w+/g)?.join('|');
  return new RegExp(`#|offsetof|[A-Z_]\\s*\\(|(?:\\.|->|\\w[ *]+)\\s*(?:${parameter})\\b`).test(body);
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
