import type { SymbolSettings } from '../language-settings';
import { applied, expressionOf, fromWithin, nameOf, receiverOf, unquoted } from './expressions';
import { lastName, UNKNOWN, type Expression, type Fact, type Nested, type Role } from './facts';
import { FLAGS, type Declaring, type Form, type Importing, type MarkedNode, type Mode } from './marks';

/** What a node inherits from those above it. */
export interface Context {
  /** Those of the innermost scope, and of the one round it. */
  readonly facts: Fact[];
  readonly outerFacts: Fact[];
  readonly mode: Mode;
  /** The `export` and `doubtful` flags. */
  readonly flags: number;
  readonly from?: Expression;
}

/** A long list that has a place among the facts, but has yet to be read. */
export interface UnreadList {
  readonly list: NonNullable<MarkedNode['unread']>;
  readonly nested: Nested;
  readonly flags: number;
}

export const USE: Mode = { is: 'use' };
const INHERITED_FLAGS = FLAGS.export | FLAGS.doubtful;

/** A name in a macro's raw tokens that is no member, path, label, lifetime or macro. */
const PLAIN_TOKEN = /(?<!(?:[^.]\.|::|['$#])\s*)[\p{L}_][\p{L}\p{N}_]*\b(?!\s*(?::|[!=][^=]))/uy;

/** Turns the marked nodes of one fragment into facts. */
export class FactWriter {
  readonly unread: UnreadList[] = [];

  constructor(
    private readonly text: string,
    private readonly settings: SymbolSettings,
  ) {}

  write(node: MarkedNode, inherited: Context, role: Role | undefined = node.role): void {
    const context = this.contextAt(node, inherited);
    if (node.base) this.writeBase(node, context);
    if (node.also) this.declare(node, node.also, context);
    this.writeInMode(node, context, role);
  }

  private writeInMode(node: MarkedNode, context: Context, role: Role | undefined): void {
    const { mode } = context;
    if (mode.is === 'skip') return;
    if (mode.is === 'mention') {
      context.facts.push({ fact: 'mention', start: node.start, end: node.end });
    } else if (mode.is === 'import') {
      this.writeImport(node, mode, context);
    } else if (node.form?.op === 'module') {
      const { name, start } = unquoted(node, this.text);
      context.facts.push({ fact: 'module', specifier: name, start });
    } else if (node.form?.op === 'member') {
      this.writeMember(node, node.form, context, role);
    } else if (node.name) {
      this.writeName(node, context, role);
    } else {
      this.writeChildren(node, node.scope ? this.openScope(node, context) : context, role);
    }
  }

  private contextAt(node: MarkedNode, context: Context): Context {
    if (!node.mode && node.flags === 0) return context;
    return {
      outerFacts: context.outerFacts,
      facts: node.flags & FLAGS.outer ? context.outerFacts : context.facts,
      mode: node.mode ?? context.mode,
      flags: context.flags | (node.flags & INHERITED_FLAGS),
      from: node.flags & FLAGS.unqualified ? undefined : context.from,
    };
  }

  private writeChildren(node: MarkedNode, context: Context, role: Role | undefined): void {
    if (node.unread) {
      const nested: Nested = { fact: 'nested', parts: [] };
      context.facts.push(nested);
      this.unread.push({ list: node.unread, nested, flags: context.flags });
      return;
    }
    let inner = context;
    if (context.mode.is === 'declare') inner = { ...context, mode: throughDeclarator(context.mode, node) };
    if (node.from) inner = { ...inner, from: fromWithin(node, this.text, context.from) };
    for (const child of node.children) {
      const standsForParent = node.form?.op === 'same' && node.form.of === child;
      this.write(child, child === node.from ? context : inner, standsForParent ? (child.role ?? role) : child.role);
    }
  }

  private openScope(node: MarkedNode, context: Context): Context {
    const { kind, owner, qualified, bases } = node.scope!;
    const qualifiers = qualified ? qualifiersOf(this.expression(qualified)) : [];
    const base = (of: MarkedNode | string): Expression =>
      typeof of === 'string' ? { op: 'literal', type: of } : this.expression(of);
    const facts: Fact[] = [];
    context.facts.push({
      fact: 'scope',
      kind,
      start: node.start,
      end: node.end,
      inline: (node.flags & FLAGS.inline) !== 0,
      sealed: (node.flags & FLAGS.sealed) !== 0,
      owner: owner ? this.expression(owner) : qualifiers[0],
      bases: [...bases.map(base), ...qualifiers],
      facts,
    });
    return { facts, outerFacts: context.facts, mode: USE, flags: context.flags };
  }

  private writeBase(node: MarkedNode, context: Context): void {
    const { is, destination, only } = node.base!;
    const named = is === 'open' ? UNKNOWN : expressionOf(node, this.text, context.from);
    const of = is === 'expansion' ? applied('expansion', named) : named;
    const optional = of.op === 'module' && (context.flags & FLAGS.doubtful) !== 0;
    context.facts.push({ fact: 'base', of, destination, only, optional });
  }

  private writeName(node: MarkedNode, context: Context, role: Role | undefined): void {
    const { mode, from } = context;
    const name = nameOf(node, this.text);
    if (name === '' || name === '_') return;
    if (mode.is === 'declare' && !mode.except?.test(name)) {
      this.declare(node, mode, context);
    } else if (mode.is === 'label') {
      this.refer(node, context, 'label', applied('instance', this.expression(mode.type)));
    } else if (mode.is === 'tokens') {
      PLAIN_TOKEN.lastIndex = node.start;
      const called = this.text[node.end] === '(';
      this.refer(node, context, called ? 'call' : 'value', PLAIN_TOKEN.test(this.text) ? undefined : UNKNOWN);
    } else if (node.name !== 'field' || from) {
      const usual = node.name === 'type' ? 'type' : mode.is === 'write' ? 'write' : 'value';
      this.refer(node, context, role ?? usual, from);
    }
  }

  private writeMember(node: MarkedNode, form: Form & { op: 'member' }, context: Context, role: Role | undefined): void {
    const { mode } = context;
    const receiver = receiverOf(form.of, this.text, context.from);
    const inner = mode === USE ? context : { ...context, mode: USE };
    for (const child of node.children) {
      if (child !== form.name) this.write(child, inner, child.role ?? (child === form.of ? 'receiver' : undefined));
    }
    if (form.name.also) this.declare(form.name, form.name.also, context);
    const written = mode.is === 'write' || mode.is === 'declare';
    if (written && receiver.op === 'self' && this.settings.assignmentAddsMembers) {
      const assigned = mode.is === 'declare' ? mode : undefined;
      this.declare(form.name, { ...assigned, is: 'declare', kind: 'field', destination: 'class' }, context);
    } else {
      const usual = form.name.name === 'type' ? 'type' : 'value';
      this.refer(form.name, context, written ? 'write' : form.called ? 'call' : (role ?? usual), receiver);
    }
  }

  private writeImport(node: MarkedNode, { style, alias, destination }: Importing, context: Context): void {
    const from = context.from ?? UNKNOWN;
    let value = expressionOf(node, this.text, context.from);
    let name = lastName(value);
    let start = node.end - (name?.length ?? 0);
    if (style === 'whole' || style === 'parent') {
      value = from;
      if (style === 'parent') name = lastName(from);
    } else if (style === 'default') {
      value = { op: 'member', of: from, name: 'default' };
    } else {
      this.writeInMode(node, { ...context, mode: USE }, 'import');
    }
    if (alias) {
      name = nameOf(alias, this.text);
      start = alias.start;
    } else if (value.op === 'module' && (style === 'first' || style === 'last')) {
      name =
        style === 'first'
          ? value.specifier.split('.')[0]
          : value.specifier
              .replace(/\/v\d+$/, '')
              .split('/')
              .pop();
      start = node.start;
      if (style === 'first') value = { op: 'module', specifier: name! };
    }
    if (!name) return;
    const exported = (context.flags & FLAGS.export) !== 0;
    context.facts.push({ fact: 'declaration', name, start, kind: 'import', value, destination, exported });
  }

  private declare(node: MarkedNode, mode: Declaring, context: Context): void {
    context.facts.push({
      fact: 'declaration',
      name: nameOf(node, this.text),
      start: node.start,
      kind: mode.kind,
      value: mode.type ? applied('instance', this.expression(mode.type)) : this.expression(mode.value),
      annotated: mode.type !== undefined,
      indexable: mode.indexable,
      visibleFrom: mode.after?.end,
      exported: (context.flags & FLAGS.export) !== 0,
      destination: mode.destination,
      owner: mode.owner && this.expression(mode.owner),
    });
  }

  private refer(node: MarkedNode, context: Context, role: Role, receiver: Expression | undefined): void {
    const doubtful = (context.flags & FLAGS.doubtful) !== 0;
    context.facts.push({
      fact: 'reference',
      name: nameOf(node, this.text),
      start: node.start,
      role,
      receiver,
      doubtful,
    });
  }

  private expression(node: MarkedNode | undefined): Expression {
    return expressionOf(node, this.text);
  }
}

/** `a::b` and `a`, for `a::b::c`. */
function qualifiersOf(name: Expression): Expression[] {
  if (name.op === 'member') return [name.of, ...qualifiersOf(name.of)];
  return name.op === 'name' ? [] : [UNKNOWN];
}

/** A declarator passes the declared type on to the name in it; any other pattern takes the value apart. */
function throughDeclarator(mode: Declaring, node: MarkedNode): Declaring {
  if (!node.declarator) return { ...mode, type: undefined, value: undefined };
  if (node.declarator === 'function') return { ...mode, kind: mode.kind === 'field' ? 'method' : 'function' };
  return node.declarator === 'indexable' ? { ...mode, indexable: true } : mode;
}
