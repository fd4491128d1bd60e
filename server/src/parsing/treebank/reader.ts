/** A word has no children. */
export interface TreebankNode {
  readonly label: string;
  readonly children: readonly TreebankNode[];
}

interface OpenNode {
  label: string | undefined;
  readonly children: TreebankNode[];
  readonly line: number;
}

const BRACKETS = new Map(
  Object.entries({ '-LRB-': '(', '-RRB-': ')', '-LSB-': '[', '-RSB-': ']', '-LCB-': '{', '-RCB-': '}' }),
);
const EMPTY_ELEMENT = '-NONE-';
/** A function tag or an index, as in NP-SBJ-1 or PP=2. */
const ANNOTATION = /(?<=^[^-=]+)[-=].*/;
const COMMENT = /^(?:#|\*x\*)/;

/** Reads Penn-style bracketed trees, a line at a time. Empty elements, function tags and indices are left out. */
export class TreebankReader {
  private readonly open: OpenNode[] = [];
  private line = 0;

  constructor(
    private readonly fileName: string,
    private readonly onTree: (tree: TreebankNode) => void,
  ) {}

  read(text: string): void {
    this.line++;
    if (this.open.length === 0 && COMMENT.test(text)) return;
    for (const [token] of text.matchAll(/[()]|[^\s()]+/g)) {
      const parent = this.open.at(-1);
      if (token === '(') {
        if (parent) parent.label ??= '';
        this.open.push({ label: undefined, children: [], line: this.line });
      } else if (!parent) this.refuse(this.line, `"${token.slice(0, 40)}" stands outside any tree`);
      else if (token === ')') this.close();
      else if (parent.label === undefined) parent.label = token;
      else parent.children.push({ label: BRACKETS.get(token) ?? token.replace(/\\([/*])/g, '$1'), children: [] });
    }
  }

  finish(): void {
    if (this.open.length > 0) this.refuse(this.open[0].line, 'the tree that starts here is never closed');
  }

  private close(): void {
    const { label = '', children, line } = this.open.pop()!;
    const parent = this.open.at(-1);
    if (label === EMPTY_ELEMENT || children.length === 0) return;
    if (label === '' && parent) this.refuse(line, 'a bracket has no label; the tree before it may lack a ")"');
    const node = { label: label.replace(ANNOTATION, ''), children };
    if (parent) parent.children.push(node);
    else this.onTree(node);
  }

  private refuse(line: number, cause: string): never {
    throw new Error(`${this.fileName}:${line}: ${cause}`);
  }
}
