import type * as Acorn from 'acorn';
import { messageOf } from '../../../core/errors';
import type { Span } from '../../../core/problem';
import type { DataFile, Remark } from './data-file';
import { withoutTypeSyntax } from './type-syntax';

/** A value, with where it and its parts are written. */
interface Placed {
  readonly node: Span;
  readonly key?: Span;
  readonly plain?: unknown;
  readonly items?: readonly Placed[];
  readonly members?: ReadonlyMap<string, Placed>;
}

/** Constants that repeat each other can make a short file stand for a vast value. */
const MAX_VALUES = 1_000_000;

/** They give back their argument. */
const WRAPPER = /^(?:(?:\w+\.)?defineConfig|Object\.freeze)$/;

/** What a JavaScript or TypeScript module exports, as far as that is plain data. None of it is run. */
export function parseScript(path: string, text: string): DataFile {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- few projects need it, and it is slow to load
  const acorn = require('acorn') as typeof Acorn;
  let program: Acorn.Program;
  try {
    const code = /ts$/i.test(path) ? withoutTypeSyntax(text, acorn) : text;
    program = acorn.parse(code, { ecmaVersion: 'latest', sourceType: 'module' });
  } catch (error) {
    const start = (error as { pos?: number }).pos ?? 0;
    const cause = messageOf(error).replace(/ \(\d+:\d+\)$/, '');
    return passedOver({ start, end: start }, `it cannot be read as plain data (${cause})`);
  }
  return new ScriptReader(text).read(program);
}

function passedOver({ start, end }: Span, cause: string): DataFile {
  const message = `Emend never runs settings, and this file is passed over: ${cause}.`;
  return { value: undefined, remarks: [{ start, end, message }], locate: () => undefined };
}

class ScriptReader {
  private readonly constants = new Map<string, Acorn.Expression>();
  private readonly remarks = new Map<number, Remark>();
  private values = 0;

  constructor(private readonly text: string) {}

  read(program: Acorn.Program): DataFile {
    let exported: Acorn.AnyNode | undefined;
    for (const statement of program.body) {
      const value = this.exportOf(statement);
      exported = value ?? exported;
      if (!value && !this.declares(statement)) return passedOver(statement, 'this statement could change them');
    }
    if (!exported) return passedOver({ start: 0, end: 0 }, 'it has no "export default" or "module.exports"');
    const root = this.evaluate(exported);
    if (!root?.members) return passedOver(exported, 'what it exports is not a plain object');
    return {
      value: valueOf(root),
      remarks: [...this.remarks.values()],
      locate(at, part) {
        let placed: Placed | undefined = root;
        for (const key of at) placed = placed?.items?.[Number(key)] ?? placed?.members?.get(String(key));
        return part === 'key' ? placed?.key : placed?.node;
      },
    };
  }

  private exportOf(statement: Acorn.AnyNode): Acorn.AnyNode | undefined {
    if (statement.type === 'ExportDefaultDeclaration') return statement.declaration;
    if (statement.type !== 'ExpressionStatement' || statement.expression.type !== 'AssignmentExpression') return;
    const { left, right } = statement.expression;
    return this.written(left) === 'module.exports' ? right : undefined;
  }

  /** Whether the statement only gives names to things. Those of constants are kept. */
  private declares(statement: Acorn.AnyNode): boolean {
    if (statement.type === 'ExportNamedDeclaration') {
      return !statement.declaration || this.declares(statement.declaration);
    }
    if (statement.type === 'ExpressionStatement') return statement.expression.type === 'Literal';
    if (statement.type !== 'VariableDeclaration') return /^(?:Import|Function)Declaration|^Empty/.test(statement.type);
    for (const { id, init } of statement.declarations) {
      if (id.type === 'Identifier' && init) this.constants.set(id.name, init);
    }
    return true;
  }

  /** Gives `undefined`, with a remark, for what would have to be run. */
  private evaluate(node: Acorn.AnyNode): Placed | undefined {
    if (++this.values > MAX_VALUES) throw new Error('It stands for too many values.');
    switch (node.type) {
      case 'Literal':
        return { node, plain: node.regex ? `/${node.regex.pattern}/${node.regex.flags.replace('d', '')}` : node.value };
      case 'TemplateLiteral':
        if (node.quasis.length === 1) return { node, plain: node.quasis[0].value.cooked };
        break;
      case 'TaggedTemplateExpression':
        if (this.written(node.tag) !== 'String.raw' || node.quasi.quasis.length > 1) break;
        return { node, plain: node.quasi.quasis[0].value.raw };
      case 'BinaryExpression': {
        const sides = node.operator === '+' ? [node.left, node.right].map((side) => this.evaluate(side)) : [];
        if (sides.includes(undefined)) return undefined;
        if (sides.some((side) => typeof side!.plain === 'string')) {
          return { node, plain: sides.map((side) => side!.plain).join('') };
        }
        break;
      }
      case 'ArrayExpression':
        return { node, items: node.elements.flatMap((element) => (element ? this.itemsOf(element) : [])) };
      case 'ObjectExpression':
        return { node, members: new Map(node.properties.flatMap((property) => this.membersOf(property))) };
      case 'Identifier':
        if (this.constants.has(node.name)) return this.evaluate(this.constants.get(node.name)!);
        if (node.name === 'undefined') return undefined;
        break;
      case 'CallExpression':
        if (WRAPPER.test(this.written(node.callee)) && node.arguments.length === 1) {
          return this.evaluate(node.arguments[0]);
        }
    }
    return this.passOver(node);
  }

  private itemsOf(element: Acorn.AnyNode): readonly Placed[] {
    if (element.type === 'SpreadElement') return this.evaluate(element.argument)?.items ?? [];
    const item = this.evaluate(element);
    return item ? [item] : [];
  }

  private membersOf(property: Acorn.Property | Acorn.SpreadElement): [string, Placed][] {
    if (property.type === 'SpreadElement') return [...(this.evaluate(property.argument)?.members ?? [])];
    const { key, computed } = property;
    const name = key.type === 'Identifier' && !computed ? key.name : this.evaluate(key)?.plain;
    const member = name === undefined ? undefined : this.evaluate(property.value);
    return member ? [[String(name), { ...member, key }]] : [];
  }

  private passOver({ start, end }: Span): undefined {
    const message = 'Emend never runs settings, so this value, which is not plain data, is passed over.';
    this.remarks.set(start, { start, end, message });
  }

  private written({ start, end }: Span): string {
    return this.text.slice(start, end);
  }
}

function valueOf({ plain, items, members }: Placed): unknown {
  if (members) return Object.fromEntries([...members].map(([name, member]) => [name, valueOf(member)]));
  return items ? items.map(valueOf) : plain;
}
