import type { SymbolSettings } from '../language-settings';
import {
  applied,
  expressionOf,
  follow,
  fromWithin,
  nameOf,
  receiverOf,
  subjectOf,
  typeParametersOf,
  unquoted,
} from './expressions';
import { lastName, UNKNOWN, type Expression, type Fact, type Nested, type UseRole } from './facts';
import { FLAGS, isNamed, type Declaring, type Importing, type MarkedNode, type MemberForm, type Mode } from './marks';

/** What a node inherits from those above it. */
export interface FactContext {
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

  /** `given` is the subject that the node's parent has for it. */
  write(node: MarkedNode, inherited: FactContext, role: UseRole | undefined = node.role, given = UNKNOWN): void {
    const context = this.contextAt(node, inherited);
    if (node.base) this.writeBase(node, context);
    if (node.also) this.declare(node, node.also, context);
    let subject = node.mode?.is === 'declare' ? subjectOf(node.mode, given, this.text) : given;
    if (node.subject) subject = subjectOf(node.subject, subject, this.text);
    if (node.key) subject = this.writeKey(node, node.key, subject, context);
    this.writeInMode(node, context, role, subject);
  }

  /** Gives the member of the subject that the key names. */
  private writeKey(node: MarkedNode, key: MarkedNode, subject: Expression, context: FactContext): Expression {
    const declaresName = key === node || key.mode?.is === 'declare';
    if (subject !== UNKNOWN || !declaresName) this.refer(key, context, 'label', subject, key === node);
    return subject === UNKNOWN ? UNKNOWN : { op: 'member', of: subject, name: nameOf(key, this.text), role: 'label' };
  }

  private writeInMode(node: MarkedNode, context: FactContext, role: UseRole | undefined, subject = UNKNOWN): void {
    const { mode } = context;
    if (mode.is === 'skip') return;
    if (mode.is === 'mention') {
      context.facts.push({ fact: 'mention', start: node.start, end: node.end });
    } else if (mode.is === 'import') {
      this.writeImport(node, mode, context);
    } else if (node.form?.op === 'module') {
      const { name, start } = unquoted(node, this.text);
      context.facts.push({ fact: 'module', specifier: name, start, doubtful: (context.flags & FLAGS.doubtful) !== 0 });
    } else if (node.form?.op === 'member') {
      this.writeMember(node, node.form, context, role, subject);
    } else if (node.name) {
      this.writeName(node, context, role, subject);
    } else {
      this.writeChildren(node, node.scope ? this.openScope(node, context, subject) : context, role, subject);
    }
  }

  private contextAt(node: MarkedNode, context: FactContext): FactContext {
    if (!node.mode && node.flags === 0) return context;
    return {
      outerFacts: context.outerFacts,
      facts: node.flags & FLAGS.outer ? context.outerFacts : context.facts,
      mode: node.mode ?? context.mode,
      flags: context.flags | (node.flags & INHERITED_FLAGS),
      from: node.flags & FLAGS.unqualified ? undefined : context.from,
    };
  }

  private writeChildren(node: MarkedNode, context: FactContext, role: UseRole | undefined, subject: Expression): void {
    const isPositional = (node.flags & FLAGS.positional) !== 0;
    const passes = (node.flags & FLAGS.passes) !== 0 || node.declarator !== undefined || node.key !== undefined;
    if (node.unread) {
      const ofEach = isPositional ? follow(subject, 'index') : passes ? subject : UNKNOWN;
      const nested: Nested = { fact: 'nested', subject: ofEach === UNKNOWN ? undefined : ofEach, parts: [] };
      context.facts.push(nested);
      this.unread.push({ list: node.unread, nested, flags: context.flags | (nested.subject ? FLAGS.passes : 0) });
      return;
    }
    let inner = context;
    if (context.mode.is === 'declare') inner = { ...context, mode: throughDeclarator(context.mode, node) };
    if (node.from) inner = { ...inner, from: fromWithin(node, this.text, context.from) };
    let position = 0;
    for (const child of node.children) {
      const standsForParent = node.form?.op === 'same' && node.form.of === child;
      let given = passes || child.subject ? subject : UNKNOWN;
      if (isPositional && isNamed(child) && child.field !== 'type') {
        given = child.key ? subject : follow(subject, position++);
      }
      const childRole = standsForParent ? (child.role ?? role) : child.role;
      this.write(child, child === node.from ? context : inner, childRole, given);
    }
  }

  private openScope(node: MarkedNode, context: FactContext, subject: Expression): FactContext {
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
      result: node.form?.op === 'function' ? this.resultOf(node.form.result, subject) : undefined,
      facts,
    });
    return { facts, outerFacts: context.facts, mode: USE, flags: context.flags };
  }

  private resultOf(declared: MarkedNode | undefined, expected: Expression): Expression {
    return declared ? applied('instance', this.expression(declared)) : follow(expected, 'result');
  }

  private writeBase(node: MarkedNode, context: FactContext): void {
    const { is, destination, only } = node.base!;
    const named = is === 'open' ? UNKNOWN : expressionOf(node, this.text, context.from);
    const of = is === 'expansion' ? applied('expansion', named) : named;
    const optional = of.op === 'module' && (context.flags & FLAGS.doubtful) !== 0;
    context.facts.push({ fact: 'base', of, destination, only, optional });
  }

  private writeName(node: MarkedNode, context: FactContext, role: UseRole | undefined, subject: Expression): void {
    const { mode, from } = context;
    const name = nameOf(node, this.text);
    if (name === '' || name === '_') return;
    if (mode.is === 'declare' && !mode.except?.test(name)) {
      this.declare(node, mode, context, subject);
    } else if (mode.is === 'label') {
      this.refer(node, context, 'label', subject);
    } else if (mode.is === 'tokens') {
      PLAIN_TOKEN.lastIndex = node.start;
      const called = this.text[node.end] === '(';
      this.refer(node, context, called ? 'call' : 'value', PLAIN_TOKEN.test(this.text) ? undefined : UNKNOWN);
    } else if (node.name !== 'field' || from) {
      const usual = node.name === 'type' ? 'type' : mode.is === 'write' ? 'write' : 'value';
      this.refer(node, context, role ?? usual, from);
    }
  }

  private writeMember(
    node: MarkedNode,
    form: MemberForm,
    context: FactContext,
    role: UseRole | undefined,
    subject: Expression,
  ): void {
    const { mode } = context;
    const receiver = receiverOf(form.of, this.text, context.from);
    const inner = mode === USE ? context : { ...context, mode: USE };
    for (const child of node.children) {
      if (child !== form.name) this.write(child, inner, child.role ?? (child === form.of ? 'receiver' : undefined));
    }
    if (form.isKey) return this.refer(form.name, context, 'label', receiver);
    if (form.name.also) this.declare(form.name, form.name.also, context);
    const written = mode.is === 'write' || mode.is === 'declare';
    if (written && receiver.op === 'self' && this.settings.assignmentAddsMembers) {
      const assigned = mode.is === 'declare' ? mode : { whole: node, path: [] };
      this.declare(form.name, { ...assigned, is: 'declare', kind: 'field', destination: 'class' }, context, subject);
    } else {
      const usual = form.name.name === 'type' ? 'type' : 'value';
      this.refer(form.name, context, written ? 'write' : form.called ? 'call' : (role ?? usual), receiver);
    }
  }

  private writeImport(node: MarkedNode, { style, alias, destination }: Importing, context: FactContext): void {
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

  private declare(
    node: MarkedNode,
    mode: Declaring,
    context: FactContext,
    subject = subjectOf(mode, UNKNOWN, this.text),
  ): void {
    const { kind, whole } = mode;
    let value = subject;
    if (kind === 'function' || kind === 'method') {
      value = whole.form?.op === 'function' ? this.expression(whole) : { op: 'function', result: subject };
    }
    context.facts.push({
      fact: 'declaration',
      name: mode.name ?? nameOf(node, this.text),
      start: node.start,
      kind,
      value,
      typeParameters: typeParametersOf(whole, this.text),
      annotated: mode.type !== undefined,
      indexable: mode.indexable,
      visibleFrom: mode.after?.end,
      exported: (context.flags & FLAGS.export) !== 0,
      destination: mode.destination,
      owner: mode.owner && this.expression(mode.owner),
    });
  }

  private refer(
    node: MarkedNode,
    context: FactContext,
    role: UseRole,
    receiver: Expression | undefined,
    isShorthand = false,
  ): void {
    const doubtful = (context.flags & FLAGS.doubtful) !== 0;
    context.facts.push({
      fact: 'reference',
      name: nameOf(node, this.text),
      start: node.start,
      role,
      receiver,
      doubtful,
      isShorthand,
    });
  }

  private expression(node: MarkedNode | undefined): Expression {
    return expressionOf(node, this.text);
  }
}

/** `a::b` and `a`, for `a::b::c`. */
function qualifiersOf(name: Expression): Expression[] {
  if (name.op === 'generic') return qualifiersOf(name.of);
  if (name.op === 'member') return [name.of, ...qualifiersOf(name.of)];
  return name.op === 'name' ? [] : [UNKNOWN];
}

/** A declarator changes what the name in it is declared as. */
function throughDeclarator(mode: Declaring, node: MarkedNode): Declaring {
  if (node.declarator === 'function') return { ...mode, kind: mode.kind === 'field' ? 'method' : 'function' };
  return node.declarator === 'indexable' ? { ...mode, indexable: true } : mode;
}
