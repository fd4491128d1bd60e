/** Capitals, and names reserved for the compiler, are macros by convention: `API`, `Py_DEPRECATED`, `__THROW`. */
const MACRO_SHAPE =
  /^(?:_[_A-Z]|[A-Z][A-Z\d]{2,}$|[A-Z][A-Z\d]*_)|_[A-Z]{2}|[A-Z]{2}_|for_?each|_(?:const|inline|restrict)$|^(?:emit|N?_|_declspec)$|^(?:PRI|SCN)[diouxX]/;

/** The standard library's constants, which are as good as any other operand. */
const CONSTANT = /^(?:NULL|EOF|[A-Z]+_(?:MIN|MAX)|EXIT_[A-Z]+|M_PI)$/;

const DEFINITION = /^[ \t]*#[ \t]*define[ \t]+(\w+)(.*)/gm;
const LITERAL = /^[ \t]+\(?(?:-?\d[\w.]*|'.+')\)?[ \t]*(?:\/[/*].*)?$/;

/** Uses that no function could have. Each pattern starts at its rare part and looks back, since it runs on every key. */
const MACRO_USES = [
  // An operator as the last argument: `timercmp(a, b, >)`.
  /, ?(?:[<>]=?|[=!]=)\)(?<=\b(\w+)\([^();]{1,200}, ?[<>=!]+\))/g,
  // An attribute between a type and a name: `void printflike(1, 2) warn(…)`.
  /\((?=\d+(?:, ?\d+)*\)\s+\w+\()(?<=^\w[\w *]{0,80}[ *](\w+)\()/gm,
];

/** Tells which names of a C or C++ text may expand to anything at all. */
export class Macros {
  /** By defined name: whether each of its definitions is a plain number or character. */
  private readonly isConstant = new Map<string, boolean>();

  constructor(text: string) {
    for (const [, name] of MACRO_USES.flatMap((use) => [...text.matchAll(use)])) this.isConstant.set(name, false);
    for (const [, name, body] of text.matchAll(DEFINITION)) {
      this.isConstant.set(name, LITERAL.test(body) && this.isConstant.get(name) !== false);
    }
  }

  has(name: string): boolean {
    const isConstant = this.isConstant.get(name);
    return isConstant === undefined ? MACRO_SHAPE.test(name) && !CONSTANT.test(name) : !isConstant;
  }

  /** Directives that give the same answers for these names. */
  definitionsFor(names: readonly string[]): string {
    const defined = names.filter((name) => this.isConstant.has(name));
    return defined.map((name) => `#define ${name}${this.isConstant.get(name) ? ' 0' : ''}\n`).join('');
  }
}

/** Arguments that run on for longer have probably lost their closing bracket. */
const MAX_ARGUMENTS_LENGTH = 4000;

const BRACKET_OR_QUOTED = /[()]|"(?:[^"\\\r\n]|\\[^])*"|'(?:[^'\\\r\n]|\\.)*'|\/\/.*|\/\*[^]*?\*\//g;

/** A macro's arguments may be any tokens. Gives where they end, or `nameEnd` if there are none or they are not closed. */
export function argumentsEnd(text: string, nameEnd: number): number {
  const rest = text.slice(nameEnd, nameEnd + MAX_ARGUMENTS_LENGTH);
  if (!/^\s*\(/.test(rest)) return nameEnd;
  let depth = 0;
  for (const { 0: mark, index } of rest.matchAll(BRACKET_OR_QUOTED)) {
    if (mark === '(') depth++;
    else if (mark === ')' && --depth === 0) return nameEnd + index + 1;
  }
  return nameEnd;
}
