import { type AST, parseRegExpLiteral } from '@eslint-community/regexpp';

/** Tried in turn where a pattern allows several characters: the plainest come first. */
const CHARACTERS = ['x', '0', '1', ...'abcdefghijklmnopqrstuvwyzXABCDEFGHIJKLMNOPQRSTUVWYZ23456789_ \n\t'];
for (let code = 0x21; code < 0x7f; code++) CHARACTERS.push(String.fromCharCode(code));

/** Keeps a pattern such as /(a{999}){999}/ from filling memory. */
const MAX_LENGTH = 200;

/**
 * Short texts that the pattern probably matches, plainest first. Assertions and back-references are passed over, so the
 * caller checks them. Later ones differ, for when the first is a keyword or belongs to another pattern.
 */
export function* patternExamples(pattern: RegExp): Generator<string, void, void> {
  const flags = pattern.flags.replace(/[gy]/g, '');
  const tree = parseRegExpLiteral(pattern).pattern;
  for (let variant = 0; variant < 12; variant++) yield spell(tree, variant, flags);
}

function spell(node: AST.Node, variant: number, flags: string): string {
  switch (node.type) {
    case 'Pattern':
    case 'Group':
    case 'CapturingGroup':
      return spell(node.alternatives[variant % node.alternatives.length], variant, flags);
    case 'Alternative':
      return node.elements.map((element) => spell(element, variant, flags)).join('');
    case 'Quantifier': {
      const times = Math.min(node.min + (variant >> 2), node.max, MAX_LENGTH);
      return spell(node.element, variant, flags).repeat(times).slice(0, MAX_LENGTH);
    }
    case 'Character':
      return String.fromCodePoint(node.value);
    case 'CharacterClass':
    case 'CharacterSet': {
      const member = new RegExp(node.raw, flags);
      const members = CHARACTERS.filter((character) => member.test(character));
      if (members.length > 0) return members[variant % members.length];
      return node.type === 'CharacterClass' && node.elements.length > 0 ? spell(node.elements[0], variant, flags) : '';
    }
    case 'CharacterClassRange':
      return spell(node.min, variant, flags);
    default:
      return '';
  }
}
