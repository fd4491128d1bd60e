import { UNKNOWN, type Expression, type Parameter, type Part, type Signature } from './facts';
import { isNamed, type FunctionForm, type MarkedNode, type Step, type SubjectMark } from './marks';

/** What a node means, as far as is evident. Inside an import, names are members of `from`. */
export function expressionOf(node: MarkedNode | undefined, text: string, from?: Expression): Expression {
  if (!node) return UNKNOWN;
  return from ? readExpression(node, text, from) : (node.expression ??= readExpression(node, text));
}

function readExpression(node: MarkedNode, text: string, from?: Expression): Expression {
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
  const items = node.items?.map((item) => expressionOf(item, text));
  const withItems = (of: Expression): Expression => (items && of !== UNKNOWN ? { op: 'generic', of, items } : of);
  switch (form.op) {
    case 'same':
      return withItems(expressionOf(form.of, text, fromWithin(node, text, from)));
    case 'module':
      return { op: 'module', specifier: unquoted(node, text).name };
    case 'quoted': {
      const [name, ...members] = unquoted(node, text).name.split('.');
      return members.reduce<Expression>((of, member) => follow(of, `.${member}`), { op: 'name', name, start });
    }
    case 'member': {
      const of = receiverOf(form.of, text, from);
      if (of === UNKNOWN) return UNKNOWN;
      const member: Expression = { op: 'member', of, name: nameOf(form.name, text), role: form.isKey ? 'label' : role };
      return form.called ? callOf(member, node, text) : member;
    }
    case 'call':
      return callOf(withItems(expressionOf(form.of, text)), node, text);
    case 'instance':
    case 'typeof':
      return applied(form.op, withItems(expressionOf(form.of, text)));
    case 'pointee':
      return pointee(expressionOf(form.of, text), form.overload);
    case 'part':
      return form.path.reduce(follow, expressionOf(form.of, text));
    case 'union':
    case 'tuple':
      return items ? { op: form.op, items } : UNKNOWN;
    case 'function':
      return signatureOf(node, form, text);
    case 'literal':
      return withItems(form);
    case 'self':
    case 'super':
      return { op: form.op, start };
    case 'unknown':
      return UNKNOWN;
    default:
      return { op: form.op };
  }
}

function callOf(of: Expression, node: MarkedNode, text: string): Expression {
  if (of === UNKNOWN) return UNKNOWN;
  const list = node.children.find(({ subject }) => subject?.call === node);
  return { op: 'call', of, arguments: list?.children.filter(isNamed).map((each) => expressionOf(each, text)) };
}

const PARAMETER_START = /(\*\*|\*|\.\.\.)?([\p{L}\p{N}_$]*)/uy;
const RECEIVERS = ['this', 'self', 'cls'];

function instanceOf(type: MarkedNode | undefined, text: string): Expression {
  return applied('instance', expressionOf(type, text));
}

function parameterOf(node: MarkedNode, text: string): Parameter {
  PARAMETER_START.lastIndex = node.start;
  const [, mark, name] = PARAMETER_START.exec(text)!;
  const type = node.children.find(({ field }) => field === 'type');
  const value = type ? instanceOf(type, text) : keysTakenBy(node, text);
  return { name, value, rest: mark === undefined ? undefined : mark === '**' ? 'keywords' : 'positions' };
}

/** Without a type, a parameter written `{ a, b }` takes its keys much as a function takes keyword arguments. */
function keysTakenBy(node: MarkedNode, text: string): Expression {
  const pattern = node.children[0]?.start === node.start ? node.children[0] : node;
  if (text[pattern.start] !== '{') return UNKNOWN;
  const parameters = pattern.children.filter(isNamed).map((key) => parameterOf(key, text));
  if (parameters.some(({ name, rest }) => rest || !name)) return UNKNOWN;
  return { op: 'parameters', of: { op: 'function', parameters, result: UNKNOWN } };
}

function signatureOf(node: MarkedNode, form: FunctionForm, text: string): Signature {
  const parameters = (form.types ?? form.parameters)?.children
    .filter(isNamed)
    .map((each) => (form.types ? { name: '', value: instanceOf(each, text) } : parameterOf(each, text)));
  if (RECEIVERS.includes(parameters?.[0]?.name ?? '')) parameters!.shift();
  return {
    op: 'function',
    typeParameters: typeParametersOf(node, text),
    parameters,
    result: form.body ? expressionOf(form.body, text) : instanceOf(form.result, text),
    bodyScope: form.body && node.start,
    isOverload: form.isOverload,
  };
}

export function typeParametersOf(node: MarkedNode, text: string): string[] | undefined {
  return node.typeParameters?.map((parameter) => nameOf(parameter, text));
}

/** `inherited` is the subject of the node's parent. */
export function subjectOf(
  { type, value, call, origin, path }: SubjectMark,
  inherited: Expression,
  text: string,
): Expression {
  if (call) return parametersOf(expressionOf(call, text));
  const start = type ? instanceOf(type, text) : value ? expressionOf(value, text) : (origin ?? inherited);
  return path.reduce(follow, start);
}

function parametersOf(call: Expression): Expression {
  return call.op === 'call' || call.op === 'instance' ? { ...call, op: 'parameters' } : UNKNOWN;
}

export function follow(of: Expression, step: Step): Expression {
  if (of === UNKNOWN) return UNKNOWN;
  if (step === 'parameters' || step === 'result') return { op: step === 'result' ? 'call' : step, of };
  if (typeof step === 'string' && step.startsWith('.')) return { op: 'member', of, name: step.slice(1) };
  return { op: 'part', of, part: step as Part };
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

export function applied(op: 'instance' | 'typeof' | 'expansion', of: Expression): Expression {
  return of === UNKNOWN ? UNKNOWN : { op, of };
}

export function nameOf(node: MarkedNode, text: string): string {
  return text.slice(node.start, node.end);
}

export function unquoted(node: MarkedNode, text: string): { name: string; start: number } {
  const quotes = /["'`<]/.test(text[node.start]) ? 1 : 0;
  return { name: text.slice(node.start + quotes, node.end - quotes), start: node.start + quotes };
}
