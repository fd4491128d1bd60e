import { append, type Span } from '../../../core';
import {
  lastName,
  UNKNOWN,
  type Declaration,
  type Destination,
  type Expression,
  type Fact,
  type Fragment,
  type ModuleReference,
  type ScopeFact,
} from '../extraction/facts';
import { Binding, classAround, Scope, type Placed, type Use, type FileScopes, type ScopedSource } from './scopes';

/** Joins a file's facts. An outline keeps only what other files can use. */
export function linkScopes(source: ScopedSource, fragment: Fragment, isOutline: boolean): FileScopes {
  return new LinkedScopes(source, fragment, isOutline);
}

class LinkedScopes implements FileScopes {
  readonly root: Scope;
  readonly exports: Scope;
  readonly bindings: Binding[] = [];
  readonly references: Use[] = [];
  readonly moduleReferences: Placed<ModuleReference>[] = [];
  readonly scopeAt = new Map<number, Scope>();
  readonly functionAt = new Map<number, Scope>();
  readonly subjectAt = new Map<number, Placed<Expression>>();
  readonly extensions = new Map<string, Scope[]>();
  readonly mentions: Span[] = [];
  readonly damage: Span[] = [];
  readonly written = new Set<string>();
  readonly isProgram: boolean;
  readonly isHeader: boolean;

  constructor(
    readonly source: ScopedSource,
    fragment: Fragment,
    private readonly isOutline: boolean,
  ) {
    const { exports, entryPoint, headers } = source.language.settings;
    this.root = new Scope(this, undefined, 'file', 0, source.text.length);
    this.exports = exports === 'all' ? this.root : new Scope(this, this.root, 'module', 0, source.text.length);
    this.exports.label = source.path?.slice(source.path.lastIndexOf('/') + 1) ?? '';
    this.linkFragment(fragment, this.root, 0);
    for (const { name, declaration, offset } of this.bindings) {
      const body = declaration.value.op === 'scope' && this.scopeAt.get(offset + declaration.value.start);
      if (body) body.label ||= name;
    }
    this.isProgram = this.root.names.get(entryPoint ?? '')?.some(({ kind }) => kind === 'function') ?? false;
    this.isHeader = headers !== undefined && new RegExp(headers, 'i').test(source.path ?? '');
    // A script that exports nothing by name may hand out anything.
    if (exports === 'marked' && this.exports.names.size === 0 && !this.exports.bases) {
      this.exports.addBase({ item: { of: UNKNOWN }, scope: this.root, offset: 0 });
    }
  }

  addsMember(name: string): boolean {
    return this.source.language.settings.assignmentAddsMembers && this.written.has(name);
  }

  private linkFragment(fragment: Fragment, scope: Scope, offset: number): void {
    for (const { start, end } of fragment.damage) this.damage.push({ start: offset + start, end: offset + end });
    this.link(fragment.facts, scope, offset);
  }

  private link(facts: readonly Fact[], scope: Scope, offset: number): void {
    for (const fact of facts) {
      switch (fact.fact) {
        case 'reference':
          if (fact.role === 'write') this.written.add(fact.name);
          if (!this.isOutline) this.references.push({ item: fact, scope, offset });
          break;
        case 'declaration':
          this.declare(fact, scope, offset);
          break;
        case 'scope':
          this.link(fact.facts, this.open(fact, scope, offset), offset);
          break;
        case 'nested':
          for (const part of fact.parts) {
            if (fact.subject) this.subjectAt.set(offset + part.offset, { item: fact.subject, scope, offset });
            this.linkFragment(part.fragment, scope, offset + part.offset);
          }
          break;
        case 'base':
          this.destination(fact.destination, scope)?.addBase({ item: fact, scope, offset });
          break;
        case 'module':
          if (!this.isOutline) this.moduleReferences.push({ item: fact, scope, offset });
          break;
        case 'mention':
          this.mentions.push({ start: offset + fact.start, end: offset + fact.end });
          break;
      }
    }
  }

  private open(fact: ScopeFact, parent: Scope, offset: number): Scope {
    const scope = new Scope(this, parent, fact.kind, offset + fact.start, offset + fact.end);
    scope.inline = fact.inline;
    scope.sealed = fact.sealed;
    for (const of of fact.bases) scope.addBase({ item: { of }, scope: parent, offset });
    if (fact.owner) scope.owner = { item: fact.owner, scope, offset };
    if (fact.result) {
      scope.result = { item: fact.result, scope, offset };
      this.functionAt.set(scope.start, scope);
    }
    if (scope.isLocal) return scope;
    this.scopeAt.set(scope.start, scope);
    const owner = lastName(fact.owner);
    if (owner !== undefined) append(this.extensions, owner, scope);
    return scope;
  }

  private declare(declaration: Declaration, scope: Scope, offset: number): void {
    const home = declaration.owner
      ? this.extensionOf(lastName(declaration.owner) ?? '')
      : this.destination(declaration.destination, scope);
    if (!home) {
      this.written.add(declaration.name);
      return;
    }
    const binding = new Binding(declaration, home, scope, offset);
    if (!(this.isOutline && home.isLocal)) this.bindings.push(binding);
    let holder = home;
    for (holder.add(binding); holder.inline; holder.add(binding)) holder = holder.parent!;
    if (holder !== this.root) return;
    const { exports } = this.source.language.settings;
    if (exports === 'marked' ? declaration.exported : exports === 'declared' && declaration.kind !== 'import') {
      this.exports.add(binding);
    }
  }

  private extensionOf(owner: string): Scope {
    if (!this.extensions.has(owner)) append(this.extensions, owner, new Scope(this, this.root, 'class', 0, 0));
    return this.extensions.get(owner)![0];
  }

  private destination(destination: Destination | undefined, from: Scope): Scope | undefined {
    if (destination === undefined) return from;
    if (destination === 'outer') return from.parent;
    if (destination === 'object') return from.kind === 'object' ? from : undefined;
    if (destination === 'items') return from.isLocal ? undefined : from;
    if (destination === 'file') return this.root;
    if (destination === 'exports') return from.isLocal || from === this.root ? this.exports : from;
    if (destination === 'class') return classAround(from);
    let scope = from;
    while (scope.kind === 'block') scope = scope.parent!;
    return scope;
  }
}
