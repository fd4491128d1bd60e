import type * as Acorn from 'acorn';

/** A name, perhaps qualified, with arguments and as an array. It is matched against one letter or mark a token. */
const TYPE = String.raw`[nct](?:\.n)*(?:<[^=;]*?>+)?(?:\[\])*`;
const TYPE_SYNTAX = new RegExp(String.raw`(?<=^|[^.])i(?:t|\{)[^s]*s|(?<=cn):[^=;]+(?==)|(?<=[ns}\])])a${TYPE}`, 'g');

const LETTERS: Record<string, string> = { import: 'i', type: 't', const: 'c', let: 'c', as: 'a', satisfies: 'a' };

/**
 * Blanks what TypeScript adds to a file of plain data: the types of its constants, `as` and `satisfies`. Its imports
 * by name go too, as they may name types. Whatever else there is stays, and is a syntax error.
 */
export function withoutTypeSyntax(text: string, { tokenizer, tokTypes }: typeof Acorn): string {
  const tokens = [...tokenizer(text, { ecmaVersion: 'latest', sourceType: 'module' })];
  const outline = tokens.map(({ type, start, end }) => {
    const written = text.slice(start, end);
    if (type === tokTypes.string) return 's';
    if (type === tokTypes.name || type.keyword) return Object.hasOwn(LETTERS, written) ? LETTERS[written] : 'n';
    return type.label !== 'template' && /^(?:[^\w]|>+)$/.test(written) ? written[0] : '?';
  });
  const units = text.split('');
  for (const { 0: matched, index } of outline.join('').matchAll(TYPE_SYNTAX)) {
    const [{ start }, { end }] = [tokens[index], tokens[index + matched.length - 1]];
    units.fill(' ', start, end);
    // A statement leaves a semicolon, so that its neighbours stay apart.
    if (matched.startsWith('i')) units[start] = ';';
  }
  return units.join('');
}
