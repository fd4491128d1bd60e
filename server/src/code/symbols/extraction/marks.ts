import type { Node } from 'web-tree-sitter';
import { KINDS, type Destination, type Expression, type Kind, type Part, type UseRole, type ScopeKind } from './facts';

/** A copy of a tree-sitter node, with what the query's captures say about it. See docs/contributing/language-data.md. */
export class MarkedNode {
  children: MarkedNode[] = NO_CHILDREN;
  /** Set instead of `children` on a long list. */
  unread: { readonly node: Node; readonly depth: number } | undefined;
  name: 'value' | 'type' | 'field' | undefined;
  mode: Mode | undefined;
  /** A second thing that the name declares, whatever its mode. */
  also: Declaring | undefined;
  role: UseRole | undefined;
  form: ExpressionForm | undefined;
  scope: ScopeMark | undefined;
  base: BaseMark | undefined;
  /** The child that names the module which the other children import from. */
  from: MarkedNode | 'root' | undefined;
  declarator: 'plain' | 'function' | 'indexable' | undefined;
  /** As a receiver, it is followed like a pointer, unless its class has this member. */
  followed: string | undefined;
  subject: SubjectMark | undefined;
  /** The name by which it takes a member out of its subject, for its children. */
  key: MarkedNode | undefined;
  /** Its type arguments, or the items of a union or a tuple. */
  items: MarkedNode[] | undefined;
  typeParameters: MarkedNode[] | undefined;
  /** Kept, so that the expressions of a chain of calls share their parts. */
  expression: Expression | undefined;
  flags = 0;

  constructor(
    readonly type: string,
    readonly field: string | undefined,
    readonly start: number,
    readonly end: number,
  ) {}
}

const NO_CHILDREN: MarkedNode[] = [];

export const FLAGS = {
  outer: 1,
  export: 2,
  doubtful: 4,
  inline: 8,
  sealed: 16,
  unqualified: 32,
  passes: 64,
  positional: 128,
};

/**
 * A node's subject is the value that a pattern takes apart, or the type that a literal or a callback is expected to
 * have. It starts from a type, a value, a call's parameters, `origin` or else the parent's subject, and follows `path`.
 */
export interface SubjectMark {
  readonly type?: MarkedNode;
  readonly value?: MarkedNode;
  readonly call?: MarkedNode;
  readonly origin?: Expression;
  readonly path: readonly Step[];
}

export type Step = Part | 'parameters' | 'result' | `.${string}`;

/** How the names inside a node are read, down to the next node with a mode of its own. */
export type Mode = { readonly is: 'use' | 'write' | 'skip' | 'mention' | 'tokens' | 'label' } | Declaring | Importing;

export interface Declaring extends SubjectMark {
  readonly is: 'declare';
  readonly kind: Kind;
  /** The whole declaration, which may have a signature or type parameters. */
  readonly whole: MarkedNode;
  /** In place of the node's own text. */
  readonly name?: string;
  readonly after?: MarkedNode;
  readonly owner?: MarkedNode;
  readonly destination?: Destination;
  readonly indexable?: boolean;
  /** Names that match are uses of constants, as in a pattern. */
  readonly except?: RegExp;
}

export interface Importing {
  readonly is: 'import';
  /** `first`: a dotted path binds its first part. `whole`, `default`: the node is a local name for the module. */
  readonly style: 'last' | 'first' | 'whole' | 'default' | 'parent';
  readonly alias?: MarkedNode;
  readonly destination?: Destination;
}

/** How a node reads as an expression. */
export type ExpressionForm =
  | {
      readonly op:
        'self' | 'super' | 'null' | 'quoted' | 'thisModule' | 'parentModule' | 'module' | 'unknown' | 'union' | 'tuple';
    }
  | { readonly op: 'call' | 'instance' | 'same' | 'typeof'; readonly of: MarkedNode }
  | { readonly op: 'pointee'; readonly of: MarkedNode; readonly overload: string }
  | { readonly op: 'part'; readonly of: MarkedNode; readonly path: readonly Step[] }
  | { readonly op: 'literal'; readonly type: string }
  | MemberForm
  | FunctionForm;

export interface MemberForm {
  readonly op: 'member';
  readonly of: MarkedNode;
  readonly name: MarkedNode;
  readonly called: boolean;
  /** It is written as a subscript. */
  readonly isKey: boolean;
}

export interface FunctionForm {
  readonly op: 'function';
  /** A list of parameters, each with its type in the field `type`; or a list of their types alone. */
  readonly parameters?: MarkedNode;
  readonly types?: MarkedNode;
  /** The type of the result, or the expression that gives it. */
  readonly result?: MarkedNode;
  readonly body?: MarkedNode;
  readonly isOverload: boolean;
}

interface ScopeMark {
  kind: ScopeKind;
  owner?: MarkedNode;
  /** The name under which it is defined, whose qualifiers are its owner and its bases. */
  qualified?: MarkedNode;
  readonly bases: (MarkedNode | string)[];
}

interface BaseMark {
  readonly is: 'all' | 'expansion' | 'open';
  readonly destination?: Destination;
  readonly only?: RegExp;
}

export interface QueryMatch {
  readonly root: MarkedNode;
  readonly settings: Readonly<Record<string, string | undefined>>;
  captured(name: string): MarkedNode | undefined;
}

export type Marker = (node: MarkedNode, match: QueryMatch) => void;

/** Captures that only complete another capture of the same match, or feed a test. */
const COMPANIONS = /^(_.*|value|after|owner|qualified|alias|receiver|called|list|parameters|types|result|body)$/;

/** What a capture does to its node. A later rule overrides an earlier one, and an outer rule an inner one. */
export function markerFor(capture: string, settings: QueryMatch['settings']): Marker | undefined {
  if (COMPANIONS.test(capture)) return undefined;
  const [head, detail] = capture.split('.') as [string, string | undefined];
  const marker =
    nameMarker(head, detail, settings) ??
    formMarker(head, detail) ??
    typeMarker(head, detail, settings) ??
    scopeMarker(head, detail, settings);
  if (!marker) throw new Error(`Unknown capture @${capture} in a scope query`);
  return marker;
}

function nameMarker(head: string, detail: string | undefined, settings: QueryMatch['settings']): Marker | undefined {
  const destination = settings.in as Destination | undefined;
  switch (head) {
    case 'name':
      return (node) => (node.name = (detail ?? 'value') as MarkedNode['name']);
    case 'use':
    case 'write':
    case 'skip':
    case 'mention':
    case 'tokens':
    case 'label':
      return (node) => {
        node.mode = { is: head };
        if (detail) node.role = detail as UseRole;
      };
    case 'type':
      return (node) => (node.role = 'type');
    case 'indexed':
      return (node) => (node.role = 'index');
    case 'declare':
    case 'also': {
      const kind = KINDS.find((known) => known === detail);
      const except = settings.except === undefined ? undefined : new RegExp(settings.except);
      const slot = head === 'also' ? 'also' : 'mode';
      const path = pathOf(settings);
      return kind && ((node, match) => (node[slot] = declaring(kind, match, path, except)));
    }
    case 'declarator':
      return (node) => (node.declarator = (detail ?? 'plain') as MarkedNode['declarator']);
    case 'import': {
      const style = (detail ?? 'last') as Importing['style'];
      return (node, match) => (node.mode = { is: 'import', style, alias: match.captured('alias'), destination });
    }
    case 'from':
      return (node, { root }) => (root.from = node === root ? 'root' : node);
    default:
      return undefined;
  }
}

function declaring(kind: Kind, match: QueryMatch, path: readonly Step[], except?: RegExp): Declaring {
  return {
    is: 'declare',
    kind,
    whole: match.root,
    name: match.settings.name,
    path,
    type: match.captured('type'),
    value: match.captured('value'),
    after: match.captured('after'),
    owner: match.captured('owner'),
    destination: match.settings.in as Destination | undefined,
    except,
  };
}

function formMarker(head: string, detail: string | undefined): Marker | undefined {
  switch (head) {
    case 'member':
      return (name, match) => {
        const called = match.captured('called') !== undefined;
        match.root.form = { op: 'member', of: match.captured('receiver')!, name, called, isKey: detail === 'key' };
      };
    case 'callee':
      return (of, { root }) => {
        of.role = 'call';
        root.form = { op: 'call', of };
      };
    case 'instance':
      return (of, { root }) => {
        of.role = 'type';
        root.form = { op: 'instance', of };
      };
    case 'pointee':
      return (of, { root, settings }) => (root.form = { op: head, of, overload: settings.overload! });
    case 'followed':
      return (node, { settings }) => (node.followed = settings.overload);
    case 'same':
    case 'typeof':
      return (of, { root }) => (root.form = { op: head, of });
    case 'literal':
      return (node) => (node.form = { op: 'literal', type: detail! });
    case 'self':
    case 'super':
    case 'null':
    case 'quoted':
    case 'union':
    case 'tuple':
    case 'unknown':
      return (node) => (node.form = { op: head });
    case 'module': {
      const op = detail === 'this' ? 'thisModule' : detail === 'parent' ? 'parentModule' : 'module';
      return (node) => (node.form = { op });
    }
    default:
      return undefined;
  }
}

function typeMarker(head: string, detail: string | undefined, settings: QueryMatch['settings']): Marker | undefined {
  const path = pathOf(settings);
  switch (head) {
    case 'subject':
      return (node, match) => {
        // What a node says of itself holds wherever it stands.
        if (node.subject && node !== match.root) return;
        const module = settings.module && ({ op: 'module', specifier: settings.module } as const);
        const origin = detail === 'returned' ? ({ op: detail, start: match.root.start } as const) : module || undefined;
        node.subject = { type: match.captured('type'), value: match.captured('value'), origin, path };
      };
    case 'key':
      return (node, { root }) => (root.key = node);
    case 'part':
      return (of, { root }) => (root.form = { op: head, of, path });
    case 'item':
      return (node, { root }) => (root.items ??= []).push(node);
    case 'generic':
      return (node, { root }) => (root.typeParameters ??= []).push(node);
    case 'arguments':
      return (node, { root }) => {
        node.subject = { call: root, path };
        node.flags |= FLAGS.positional;
      };
    case 'signature':
      return (node, match) => {
        const [parameters, types, result, body] = ['parameters', 'types', 'result', 'body'].map(match.captured, match);
        node.form = { op: 'function', parameters, types, result, body, isOverload: detail === 'overload' };
      };
    default:
      return undefined;
  }
}

function pathOf({ path }: QueryMatch['settings']): Step[] {
  return path?.split(' ').map((step) => (/^\d/.test(step) ? Number(step) : (step as Step))) ?? [];
}

function scopeMarker(head: string, detail: string | undefined, settings: QueryMatch['settings']): Marker | undefined {
  if (Object.hasOwn(FLAGS, head)) return (node) => (node.flags |= FLAGS[head as keyof typeof FLAGS]);
  switch (head) {
    case 'scope':
      return (node, match) => {
        node.scope ??= { kind: 'block', bases: [] };
        node.scope.kind = detail as ScopeKind;
        node.scope.owner ??= match.captured('owner');
        node.scope.qualified ??= match.captured('qualified');
        const base = match.captured('base') ?? settings.base;
        if (base !== undefined) node.scope.bases.push(base);
      };
    case 'base':
      return (node) => (node.role = 'type');
    case 'all':
    case 'expansion':
    case 'open': {
      const only = settings.only === undefined ? undefined : new RegExp(settings.only);
      return (node) => (node.base = { is: head, destination: settings.in as Destination | undefined, only });
    }
    default:
      return undefined;
  }
}

export function isNamed(node: MarkedNode): boolean {
  return !node.type.startsWith('"');
}
