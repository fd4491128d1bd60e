import { join } from 'node:path';
import ts from 'typescript';
import {
  GLOBALS,
  KNOWN_MEMBERS,
  KNOWN_NAMES,
  MODULE_PREFIX,
  OPEN,
} from '../../../server/src/code/symbols/resolution/library';
import { readText } from '../files';
import type { BuildContext } from '../step';
import { LibraryText } from './library-text';

/** The names of these environments are suggested too; those of the others are only accepted. */
const COMMON_ENVIRONMENTS = ['commonjs', 'jest', 'mocha'];
/** Their commands are plain words, which in a program are more likely slips. */
const CONSOLES = ['devtools', 'shelljs'];

const PRIMITIVE =
  ts.TypeFlags.StringLike |
  ts.TypeFlags.NumberLike |
  ts.TypeFlags.BooleanLike |
  ts.TypeFlags.Undefined |
  ts.TypeFlags.Null;

/** The window's `onfocus` is hardly ever written bare, and a page's own `onFocus` often comes from another script. */
const EVENT_HANDLER = /^on[a-z]+$/;

/** From TypeScript's declarations of the language and the DOM, Node's declarations, and the `globals` package. */
export function javascriptLibrary(context: BuildContext): LibraryText {
  const entry = join(context.source('@types/node'), 'index.d.ts');
  const program = ts.createProgram([entry], { lib: ['lib.esnext.full.d.ts'], types: [], strict: true });
  const checker = program.getTypeChecker();
  const copier = new TypeCopier(checker);
  const { library } = copier;
  const globals = checker.getSymbolsInScope(program.getSourceFile(entry)!, ts.SymbolFlags.All);
  for (const symbol of globals) {
    if (EVENT_HANDLER.test(symbol.name)) library.add(KNOWN_NAMES, symbol.name, 'variable');
    else if (!symbol.name.startsWith('"')) copier.addSymbol(GLOBALS, symbol);
  }
  for (const module of checker.getAmbientModules().filter(({ name }) => name.startsWith('"node:'))) {
    const id = MODULE_PREFIX + module.name.slice('"node:'.length, -1);
    const assigned = module.exports?.get(ts.InternalSymbolName.ExportEquals);
    const members = assigned ? checker.getTypeOfSymbol(assigned).getProperties() : [];
    for (const symbol of new Set([...checker.getExportsOfModule(module), ...members])) copier.addSymbol(id, symbol);
    library.add(id, 'default', 'module', id);
  }
  const declared = new Set(globals.map(({ name }) => name));
  const environments: Record<string, object> = JSON.parse(readText(join(context.source('globals'), 'globals.json')));
  for (const [environment, names] of Object.entries(environments)) {
    if (CONSOLES.includes(environment)) continue;
    for (const name of Object.keys(names).filter((name) => !declared.has(name))) {
      const isOffered = COMMON_ENVIRONMENTS.includes(environment) && !EVENT_HANDLER.test(name);
      library.add(isOffered ? GLOBALS : KNOWN_NAMES, name, 'variable');
    }
  }
  return library;
}

class TypeCopier {
  readonly library = new LibraryText();
  private readonly ids = new Map<ts.Symbol, string>();

  constructor(private readonly checker: ts.TypeChecker) {}

  addSymbol(id: string, given: ts.Symbol): void {
    const { checker, library } = this;
    const { name } = given;
    const symbol = given.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(given) : given;
    const is = (flags: ts.SymbolFlags): boolean => (symbol.flags & flags) !== 0;
    if (!/^[\w$]+$/.test(name) || name === 'prototype') return;
    if (is(ts.SymbolFlags.Type)) {
      const kind = is(ts.SymbolFlags.Class) ? 'class' : 'type';
      const isAlias = is(ts.SymbolFlags.TypeAlias);
      library.add(id, name, kind, isAlias ? undefined : this.idOf(checker.getDeclaredTypeOfSymbol(symbol)));
    }
    if (is(ts.SymbolFlags.Class)) return;
    if (is(ts.SymbolFlags.Function | ts.SymbolFlags.Method)) {
      const signatures = checker.getTypeOfSymbol(symbol).getCallSignatures();
      const results = new Set(signatures.map((signature) => this.idOf(signature.getReturnType())));
      library.add(id, name, 'function', results.size === 1 ? [...results][0] : undefined, this.optionsOf(signatures));
    } else if (is(ts.SymbolFlags.Module) && !is(ts.SymbolFlags.Variable)) {
      library.add(
        id,
        name,
        'module',
        name === 'globalThis' ? undefined : this.copy(symbol, checker.getExportsOfModule(symbol)),
      );
    } else if (is(ts.SymbolFlags.Value)) {
      library.add(
        id,
        name,
        is(ts.SymbolFlags.Variable) ? 'variable' : 'field',
        this.idOf(checker.getTypeOfSymbol(symbol), name),
      );
    }
  }

  /** By position: the table of the one kind of object that the overloads take there, if it is a bag of options. */
  private optionsOf(signatures: readonly ts.Signature[]): string[] {
    const count = Math.max(0, ...signatures.map(({ parameters }) => parameters.length));
    return Array.from({ length: count }, (_, position) => {
      const objects = signatures
        .flatMap(({ parameters }) => parameters[position] ?? [])
        .map((parameter) => this.checker.getTypeOfSymbol(parameter))
        .flatMap((type) => (type.isUnion() ? type.types : type))
        .filter((type) => !(type.flags & PRIMITIVE) && type.getCallSignatures().length === 0);
      const isOptions = (type: ts.Type): boolean =>
        type.getProperties().some(({ flags }) => flags & ts.SymbolFlags.Optional);
      const id = new Set(objects).size === 1 && isOptions(objects[0]) ? this.idOf(objects[0]) : undefined;
      return id === undefined ? '' : `:${id}`;
    });
  }

  /** Only named object types get a table, and the unnamed type of a global such as `URL`. */
  private idOf(given: ts.Type, variable?: string): string | undefined {
    const { checker } = this;
    if (given.flags & (ts.TypeFlags.TypeVariable | ts.TypeFlags.Boolean | ts.TypeFlags.Unknown)) return undefined;
    const { symbol } = checker.getApparentType(given.getNonNullableType());
    if (!symbol || symbol.name === 'Object' || symbol.name === 'Function') return undefined;
    if (symbol.flags & ts.SymbolFlags.TypeLiteral && given.getProperty('prototype') && variable) {
      return this.copy(symbol, given.getProperties(), `${variable}Constructor`);
    }
    if (!(symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface))) return undefined;
    if (this.ids.has(symbol)) return this.ids.get(symbol);
    const type = checker.getDeclaredTypeOfSymbol(symbol);
    // Node's declarations make their globals extend `{}` where the DOM has them too.
    const bases = (type.getBaseTypes() ?? []).filter((base) => base.getProperties().length > 0);
    const statics = symbol.flags & ts.SymbolFlags.Class ? checker.getTypeOfSymbol(symbol).getProperties() : [];
    const own = type.getProperties().filter(({ name }) => !bases.some((base) => base.getProperty(name)));
    const id = this.copy(symbol, [...own, ...statics]);
    for (const base of bases) this.library.addBase(id, this.idOf(base) ?? OPEN);
    if (type.getStringIndexType()) this.library.addBase(id, OPEN);
    // A value is often of a narrower type than its declared one.
    if (bases.length > 0) for (const { name } of own) this.library.add(KNOWN_MEMBERS, name);
    return id;
  }

  private copy(symbol: ts.Symbol, members: readonly ts.Symbol[], name = symbol.name.replace(/"|node:/g, '')): string {
    if (this.ids.has(symbol)) return this.ids.get(symbol)!;
    let id = name;
    while (this.library.has(id)) id += "'";
    this.ids.set(symbol, id);
    this.library.table(id);
    for (const member of members) this.addSymbol(id, member);
    return id;
  }
}
