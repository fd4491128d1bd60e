import type { Node, Tree } from 'web-tree-sitter';
import type { CodeLanguage } from './languages';
import type { TreeParser } from './tree-sitter';

/** A source text and its tree-sitter tree, which syntax repair, scopes and comment extraction share. */
export class SourceFile {
  private parsed: { readonly text: string; readonly tree: Tree; root?: Node } | undefined;

  /** `text` is assigned on each edit; the tree catches up when it is next read. */
  constructor(
    readonly language: CodeLanguage,
    readonly parser: TreeParser,
    public text: string,
  ) {}

  get tree(): Tree {
    const old = this.parsed;
    if (old?.text === this.text) return old.tree;
    const tree = old ? this.parser.reparse(old.tree, old.text, this.text) : this.parser.parse(this.text);
    old?.tree.delete();
    this.parsed = { text: this.text, tree };
    return tree;
  }

  /** The same node for all who ask, since it remembers its children, and listing thousands of them takes milliseconds. */
  get root(): Node {
    const { tree } = this;
    return (this.parsed!.root ??= tree.rootNode);
  }

  dispose(): void {
    this.parsed?.tree.delete();
    this.parsed = undefined;
  }
}
