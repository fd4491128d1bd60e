import { append } from '../../../core';
import { UNKNOWN, type Expression, type Kind, type Parameter } from '../extraction/facts';

/** What `generics.txt` says of one of a library's tables. */
export interface GenericTable {
  readonly typeParameters: readonly string[];
  readonly members: ReadonlyMap<string, GenericMember>;
}

interface GenericMember {
  readonly value: Expression;
  /** Both are set for an alias of a type. */
  readonly kind?: Kind;
  readonly typeParameters?: readonly string[];
}

const TYPE_VARIABLE = /\b[A-Z]\b/g;
const TYPE_TOKEN = /->|[\w.:@/']+|\S/g;

/** The types of the library's members that depend on type arguments. See docs/contributing/language-data.md. */
export class Generics {
  /** By table: its type parameters, then the lines of its members. */
  private sections: Map<string, string[][]> | undefined;

  constructor(private readonly readText: () => string) {}

  of(id: string): GenericTable | undefined {
    const sections = (this.sections ??= readSections(this.readText())).get(id);
    if (!sections) return undefined;
    const typeParameters = variablesIn(sections[0][0]);
    const lines = sections.flatMap((section) => section.slice(1));
    return { typeParameters, members: new Map(lines.flatMap((line) => readMembers(line, typeParameters))) };
  }
}

function readSections(text: string): Map<string, string[][]> {
  const sections = new Map<string, string[][]>();
  for (const section of text.replace(/^\s*#.*/gm, '').split(/\n(?=\S)/)) {
    const [header, ...lines] = section.trim().split(/\s*\n\s*/);
    const [, ids, typeParameters] = /^([^<]*)(.*)/.exec(header)!;
    for (const id of ids.trim().split(' ')) append(sections, id, [typeParameters, ...lines]);
  }
  return sections;
}

function readMembers(line: string, bound: readonly string[]): [string, GenericMember][] {
  const [, names, aliasParameters = '', mark, type] = /^(.*?)( ?<.*?>)?(:| =) (.*)/.exec(line)!;
  let value = readType(type.match(TYPE_TOKEN)!.reverse());
  if (value.op === 'function' && mark === ':') {
    value = { ...value, typeParameters: variablesIn(type).filter((name) => !bound.includes(name)) };
  }
  const alias = mark === ':' ? undefined : { kind: 'type' as const, typeParameters: variablesIn(aliasParameters) };
  return names.split(' ').map((name) => [name, { value, ...alias }]);
}

function variablesIn(text: string): string[] {
  return [...new Set(text.match(TYPE_VARIABLE))];
}

/** `tokens` is a stack, with the next token on top. */
function readType(tokens: string[]): Expression {
  const skip = (token: string): boolean => tokens.at(-1) === token && tokens.pop() !== undefined;
  const listUpTo = (closer: string): Parameter[] => {
    const list: Parameter[] = [];
    while (!skip(closer)) {
      const name = tokens.at(-2) === '=' ? tokens.splice(-2)[1] : '';
      list.push({ name, value: readType(tokens) });
      skip(',');
    }
    return list;
  };
  const valuesOf = (list: readonly Parameter[]): Expression[] => list.map(({ value }) => value);
  const token = tokens.pop()!;
  let type: Expression;
  if (token === '(') {
    const parameters = listUpTo(')');
    if (skip('->')) return { op: 'function', parameters, result: readType(tokens) };
    type = { op: 'tuple', items: valuesOf(parameters) };
  } else if (/^([A-Z]|Self)$/.test(token)) {
    type = { op: 'typeVariable', name: token };
  } else {
    type = token === '?' ? UNKNOWN : token === 'null' ? { op: token } : { op: 'table', type: token };
    if (skip('<')) type = { op: 'generic', of: type, items: valuesOf(listUpTo('>')) };
  }
  return skip('|') ? { op: 'union', items: [type, readType(tokens)] } : type;
}
