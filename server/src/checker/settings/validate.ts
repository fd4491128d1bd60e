import { type OutputUnit, type Schema, Validator } from '@cfworker/json-schema';
import emendSchema from '../../../../emend.schema.json';
import type { SettingsOptions } from './options';

/** The keys that lead to a value. */
export type KeyPath = readonly (string | number)[];

export interface Violation {
  readonly at: KeyPath;
  readonly message: string;
  /** The key is at fault, not its value. */
  readonly isUnknownKey: boolean;
}

export const EMEND_SCHEMA = emendSchema as Schema;

/** Keywords that only say that something below them failed. */
const PARENT_KEYWORDS = ['properties', 'patternProperties', 'additionalProperties', 'items', 'if', '$ref'];

const BOUNDS: Record<string, string> = {
  minimum: 'at least',
  maximum: 'at most',
  exclusiveMinimum: 'above',
  exclusiveMaximum: 'below',
};

const TYPE_NAMES: Record<string, string> = {
  array: 'a list',
  boolean: 'true or false',
  integer: 'a whole number',
  number: 'a number',
  object: 'an object',
  string: 'a string',
};

/** Throws an error that names the first bad option and the cause. */
export function assertValidOptions(options: SettingsOptions): void {
  const [violation] = violationsOf(plainCopy(options), EMEND_SCHEMA);
  if (violation) throw new TypeError(violation.message);
}

/** Without `undefined` and `null` values, which stand for settings that are not set. */
export function plainCopy(value: unknown): unknown {
  return JSON.parse(JSON.stringify(value, (_, inner) => inner ?? undefined) ?? '{}');
}

/** At most one for each value. */
export function violationsOf(value: unknown, schema: Schema): Violation[] {
  const { errors } = new Validator(schema, '7', false).validate(value);
  const leaves = errors.filter(({ keyword }) => !PARENT_KEYWORDS.includes(keyword));
  return [...new Map(leaves.toReversed().map((error) => [error.instanceLocation, error])).values()]
    .reverse()
    .map((error) => {
      const at = keysOf(error.instanceLocation);
      return { at, isUnknownKey: error.keyword === 'false', message: describe(error, at, schema) };
    });
}

/** Removes the values at fault. A list is left with a hole, so that its other entries keep their places. */
export function removeViolations(value: object, violations: readonly Violation[]): void {
  for (const { at } of violations) {
    const parent = valueAt(value, at.slice(0, -1));
    if (typeof parent === 'object' && parent !== null) Reflect.deleteProperty(parent, at.at(-1)!);
  }
}

function describe({ keyword, keywordLocation }: OutputUnit, at: KeyPath, schema: Schema): string {
  const name = at.length === 0 ? 'The settings' : `"${at.join('.')}"`;
  if (keyword === 'false') return `Unknown setting ${name}.`;
  const expected = keysOf(keywordLocation).reduce<unknown>((inner, key) => {
    const next = valueAt(inner, [key]);
    return key === '$ref' ? valueAt(schema, keysOf(next as string)) : next;
  }, schema);
  const listed = [expected].flat();
  if (keyword === 'required') return `${name} needs "${listed.join('" and "')}".`;
  if (keyword === 'type') return `${name} must be ${listed.map((type) => TYPE_NAMES[type as string]).join(' or ')}.`;
  if (keyword === 'enum') return `${name} must be one of ${listed.map((value) => JSON.stringify(value)).join(', ')}.`;
  return `${name} must be ${BOUNDS[keyword]} ${expected}.`;
}

/** Reads a JSON pointer. */
function keysOf(pointer: string): string[] {
  const keys = pointer.split('/').slice(1);
  return keys.map((key) => decodeURI(key).replaceAll('~1', '/').replaceAll('~0', '~'));
}

export function valueAt(root: unknown, keys: KeyPath): unknown {
  return keys.reduce((value, key) => (value as Record<string, unknown> | undefined)?.[key], root);
}
