import { UNKNOWN, type Expression } from './facts';
import type { MarkedNode } from './marks';

/** What a node means, as far as is evident. Inside an import, names are members of `from`. */
export function expressionOf(node: MarkedNode | undefined, text: string, from?: Expression): Expression {
  if (!node) return UNKNOWN;
  const { form, scope, start } = node;
  if (scope && scope.kind !== 'function' && scope.kind !== 'unbound' && scope.kind !== 'block') {
    return { op: 'scope', start };
  }
  // The first parts of a path mean a module or a type, even where a variable has the same name.
  const role = node.role === 'path' ? node.role : undefined;
  if (!form) {
    if (!node.name) return UNKNOWN;
    const name = nameOf(node, text);
    return from ? { op: 'member', of: from, name, role } : { op: 'name', name, start, role };
  }
  switch (form.op) {
    case 'same':
      return expressionOf(form.of, text, fromWithin(node, text, from));
    case 'module':
      return { op: 'module', specifier: unquoted(node, text).name };
    case 'member': {
      const of = receiverOf(form.of, text, from);
      const member: Expression = { op: 'member', of, name: nameOf(form.name, text), role };
      if (of === UNKNOWN) return UNKNOWN;
      return form.called ? { op: 'call', of: member } : member;
    }
    case 'call':
    case 'instance':
      return applied(form.op, expressionOf(form.of, text));
    case 'pointee':
      return pointee(expressionOf(form.of, text), form.overload);
    case 'literal':
      return form;
    case 'unknown':
      return UNKNOWN;
    default:
      return { op: form.op };
  }
}

export function receiverOf(node: MarkedNode, text: string, from: Expression | undefined): Expression {
  const receiver = expressionOf(node, text, from);
  return node.followed === undefined ? receiver : pointee(receiver, node.followed);
}

/** What the names inside a node are members of. */
export function fromWithin(node: MarkedNode, text: string, from: Expression | undefined): Expression | undefined {
  if (!node.from) return from;
  return node.from === 'root' ? { op: 'module', specifier: '' } : expressionOf(node.from, text, from);
}

function pointee(of: Expression, overload: string): Expression {
  return of === UNKNOWN || of.op === 'self' ? of : { op: 'pointee', of, overload };
}

export function applied(op: 'call' | 'instance' | 'expansion', of: Expression): Expression {
  return of === UNKNOWN ? UNKNOWN : { op, of };
}

export function nameOf(node: MarkedNode, text: string): string {
  return text.slice(node.start, node.end);
}

export function unquoted(node: MarkedNode, text: string): { name: string; start: number } {
  const quotes = /["'`<]/.test(text[node.start]) ? 1 : 0;
  return { name: text.slice(node.start + quotes, node.end - quotes), start: node.start + quotes };
}
