import { pick } from '../../server/src/core/random';

/** Picks uses of names to misspell. It goes by the syntax tree alone, so it also picks those that Emend overlooks. */

const SHORTEST = 4;
const LETTERS = 'abcdefghijklmnopqrstuvwxyz';

const NAME_TYPES = ['identifier', 'type_identifier', 'field_identifier', 'property_identifier'];
const MEMBER_FIELDS = {
  attribute: 'attribute',
  member_expression: 'property',
  field_expression: 'field',
  selector_expression: 'field',
  field_access: 'field',
  scoped_identifier: 'name',
  scoped_type_identifier: 'name',
  qualified_identifier: 'name',
  qualified_type: 'name',
};
/** A name in one of these places is a use in every language. */
const USE_FIELDS = ['function', 'object', 'argument', 'operand', 'right', 'value', 'condition', 'index', 'constructor'];
const USE_PARENTS =
  /^(argument_list|arguments|return_statement|binary_\w+|comparison_operator|type_annotation|(sub|index)\w*_expression)$/;

export interface Seed {
  readonly kind: 'names' | 'members' | 'keys';
  readonly start: number;
  readonly name: string;
  readonly typo: string;
}

export function seedsIn(tree, text: string, kind: Seed['kind'], count: number, random: () => number): Seed[] {
  const nodes = tree.rootNode
    .descendantsOfType(NAME_TYPES)
    .filter((node) => node.text.length >= SHORTEST && useAt(node) === kind);
  const seeds: Seed[] = [];
  const words = new Set(text.match(/[\w$]+/g));
  for (let tries = 0; tries < count * 20 && seeds.length < Math.min(count, nodes.length); tries++) {
    const node = pick(nodes, random);
    const name = node.text;
    const typo = misspell(name, random);
    if (!words.has(typo) && /^[A-Za-z_]/.test(typo)) {
      seeds.push({ kind, start: node.startIndex, name, typo });
    }
  }
  return seeds;
}

function useAt(node): Seed['kind'] | undefined {
  const { parent } = node;
  const isField = (field) => parent.childForFieldName(field)?.id === node.id;
  for (let above = parent; above; above = above.parent) {
    if (/^(import|package|use|module)_(declaration|statement|from_statement|clause)|attribute_item/.test(above.type)) {
      return undefined;
    }
  }
  if (/preproc/.test(`${parent.type} ${parent.parent?.type} ${parent.parent?.parent?.type}`)) return undefined;
  if (isKey(node)) return 'keys';
  // In `TEST(Suite, Name) {…}` the arguments parse as the types of parameters.
  if (parent.type === 'parameter_declaration' && parent.namedChildCount === 1) return undefined;
  if (parent.type === 'method_invocation' && isField('name')) {
    return parent.childForFieldName('object') ? 'members' : 'names';
  }
  if (parent.type in MEMBER_FIELDS && isField(MEMBER_FIELDS[parent.type])) return 'members';
  if (!node.type.match(/^(type_)?identifier$/)) return undefined;
  return isField('type') || USE_FIELDS.some(isField) || USE_PARENTS.test(parent.type) ? 'names' : undefined;
}

/** A keyword argument, a prop, or the key of a literal that is passed, or that has a declared type. */
function isKey(node): boolean {
  const { parent } = node;
  if (parent.firstNamedChild?.id !== node.id) return false;
  if (/^(keyword_argument|jsx_attribute|field_initializer|element_value_pair)$/.test(parent.type)) return true;
  if (parent.type === 'literal_element') return parent.parent.childForFieldName('key')?.id === parent.id;
  if (parent.type !== 'pair' || node.type !== 'property_identifier') return false;
  let holder = parent;
  while (/^(pair|object|array|parenthesized_expression)$/.test(holder.type)) holder = holder.parent;
  if (holder.type === 'arguments' || holder.childForFieldName('type')) return true;
  if (holder.type === 'return_statement') while (holder && !/function|method/.test(holder.type)) holder = holder.parent;
  return Boolean(holder?.childForFieldName('return_type'));
}

/** One slip: a letter dropped, added, replaced or swapped. One long name in five gets two. */
function misspell(name: string, random: () => number): string {
  const slip = (word: string): string => {
    const at = Math.floor(random() * (word.length - 1)) + (random() < 0.9 ? 1 : 0);
    const letter = pick([...LETTERS], random);
    const cased = word === word.toUpperCase() ? letter.toUpperCase() : letter;
    const before = word.slice(0, at);
    return [
      before + word.slice(at + 1),
      before + cased + word.slice(at),
      before + cased + word.slice(at + 1),
      before + word.charAt(at + 1) + word[at] + word.slice(at + 2),
    ][Math.floor(random() * 4)];
  };
  return name.length >= 8 && random() < 0.2 ? slip(slip(name)) : slip(name);
}

export function withSeed(text: string, { start, name, typo }: Seed): string {
  return text.slice(0, start) + typo + text.slice(start + name.length);
}
