import type * as Acorn from 'acorn';
import type { Span } from '../../../core';
import type { ImportData, Remark } from './data-file';

/** A value, with where it and its parts are written. */
export interface PlacedValue {
  readonly node: Span;
  readonly key?: Span;
  readonly plain?: unknown;
  readonly items?: readonly PlacedValue[];
  readonly members?: ReadonlyMap<string, PlacedValue>;
}

/** Constants that repeat each other can make a short file stand for a vast value. */
const MAX_VALUES = 1_000_000;

/** They give back their argument. */
const WRAPPER = /^(?:(?:\w+\.)?defineConfig|Object\.freeze)$/;

/** Works out a module's expressions, as far as they are plain data. */
export class PlainValues {
  /** A name that is imported stands for its declaration. */
  readonly constants = new Map<string, Acorn.AnyNode>();
  /** By place. */
  readonly remarks = new Map<number, Remark>();
  private values = 0;

  constructor(
    private readonly text: string,
    private readonly importData: ImportData | undefined,
  ) {}

  /** Gives `undefined`, with a remark, for what would have to be run. */
  evaluate(node: Acorn.AnyNode): PlacedValue | undefined {
    this.count();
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
      case 'MemberExpression': {
        if (node.computed) break;
        const holder = this.evaluate(node.object);
        if (!holder || holder.members) return holder?.members!.get(this.written(node.property));
        break;
      }
      case 'ChainExpression':
        return this.evaluate(node.expression);
      case 'LogicalExpression':
        if (node.operator !== '&&') return this.evaluate(node.left) ?? this.evaluate(node.right);
        break;
      case 'ImportDeclaration':
      case 'ExportNamedDeclaration':
        return this.imported(node.source!, node);
      case 'CallExpression':
        return this.called(node);
    }
    return this.passOver(node);
  }

  private called(node: Acorn.CallExpression): PlacedValue | undefined {
    const { callee, arguments: given } = node;
    const name = this.written(callee);
    if (callee.type === 'MemberExpression' && name.endsWith('.flat') && given.length === 0) {
      const items = this.evaluate(callee.object)?.items;
      return items && { node, items: items.flatMap((item) => item.items ?? item) };
    }
    if (given.length !== 1) return this.passOver(node);
    if (name === 'require') return this.imported(given[0], node);
    if (WRAPPER.test(name)) return this.evaluate(given[0]);
    if (name === 'Object.values') return { node, items: [...(this.evaluate(given[0])?.members?.values() ?? [])] };
    return this.passOver(node);
  }

  private imported(source: Acorn.AnyNode, node: Span): PlacedValue | undefined {
    const name = this.evaluate(source)?.plain;
    const value = typeof name === 'string' ? this.importData?.(name) : undefined;
    if (value !== undefined) return this.placedAt(node, value);
    return this.passOver(node, 'This module is not installed, or is not plain data, so it is passed over.');
  }

  private placedAt(node: Span, value: unknown): PlacedValue {
    this.count();
    if (Array.isArray(value)) return { node, items: value.map((item) => this.placedAt(node, item)) };
    if (typeof value !== 'object' || value === null) return { node, plain: value };
    const members = Object.entries(value).map(
      ([name, inner]) => [name, { ...this.placedAt(node, inner), key: node }] as const,
    );
    return { node, members: new Map(members) };
  }

  private count(): void {
    if (++this.values > MAX_VALUES) throw new Error('It stands for too many values.');
  }

  private itemsOf(element: Acorn.AnyNode): readonly PlacedValue[] {
    if (element.type === 'SpreadElement') return this.evaluate(element.argument)?.items ?? [];
    const item = this.evaluate(element);
    return item ? [item] : [];
  }

  private membersOf(property: Acorn.Property | Acorn.SpreadElement): [string, PlacedValue][] {
    if (property.type === 'SpreadElement') return [...(this.evaluate(property.argument)?.members ?? [])];
    const { key, computed } = property;
    const name = key.type === 'Identifier' && !computed ? key.name : this.evaluate(key)?.plain;
    const member = name === undefined ? undefined : this.evaluate(property.value);
    return member ? [[String(name), { ...member, key }]] : [];
  }

  passOver(
    { start, end }: Span,
    message = 'Emend never runs settings, so this value, which is not plain data, is passed over.',
  ): undefined {
    this.remarks.set(start, { start, end, message });
  }

  private written({ start, end }: Span): string {
    return this.text.slice(start, end);
  }
}

export function valueOf({ plain, items, members }: PlacedValue): unknown {
  if (members) return Object.fromEntries([...members].map(([name, member]) => [name, valueOf(member)]));
  return items ? items.map(valueOf) : plain;
}
