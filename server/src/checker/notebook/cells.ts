import { findNodeAtLocation, parseTree, type Node, type ParseError } from 'jsonc-parser';
import { type Edit, type Span, countBefore } from '../../core';

const PIECE = /\\u[\da-fA-F]{4}|\\.|[^\\]+/g;

/** The cells of a notebook in Jupyter's format 4, or why it has none. */
export function readCells(text: string): Cell[] | 'not JSON' | 'not a notebook' {
  const root = treeOf(text);
  if (!root) return 'not JSON';
  const cells = findNodeAtLocation(root, ['cells']);
  if (cells?.type !== 'array') return 'not a notebook';
  const kernel =
    stringAt(root, 'metadata', 'language_info', 'name') ?? stringAt(root, 'metadata', 'kernelspec', 'language');
  return cells.children!.flatMap((cell, index) => {
    const type = stringAt(cell, 'cell_type');
    const source = findNodeAtLocation(cell, ['source']);
    if (!source || (type !== 'markdown' && type !== 'code')) return [];
    const language =
      type === 'markdown' ? type : (stringAt(cell, 'metadata', 'vscode', 'languageId') ?? kernel ?? 'python');
    const strings = (source.children ?? [source]).filter((node) => node.type === 'string');
    return strings.length > 0 ? new Cell(index + 1, language, text, strings) : [];
  });
}

function treeOf(text: string): Node | undefined {
  const errors: ParseError[] = [];
  try {
    const root = parseTree(text, errors, { disallowComments: true });
    return errors.length === 0 ? root : undefined;
  } catch {
    // The parser recurses, and gives out where thousands of brackets are open.
    return undefined;
  }
}

function stringAt(node: Node, ...path: string[]): string | undefined {
  const found = findNodeAtLocation(node, path);
  return found?.type === 'string' ? found.value : undefined;
}

/** A cell's source as its writer sees it, with the way back to the JSON strings that hold it. */
export class Cell {
  readonly source: string;
  /** Runs of plain characters, and single escapes, with their place in the file. */
  private readonly pieces: (Span & { readonly inCell: number; readonly string: number })[] = [];

  constructor(
    readonly number: number,
    readonly language: string,
    private readonly file: string,
    strings: readonly Node[],
  ) {
    let inCell = 0;
    for (const [string, { offset, length }] of strings.entries()) {
      this.pieces.push({ start: offset + 1, end: offset + 1, inCell, string });
      for (const { index, 0: piece } of file.slice(offset + 1, offset + length - 1).matchAll(PIECE)) {
        const start = offset + 1 + index;
        this.pieces.push({ start, end: start + piece.length, inCell, string });
        inCell += piece[0] === '\\' ? 1 : piece.length;
      }
    }
    this.source = strings.map(({ value }) => value).join('');
  }

  spanInFile(span: Span): Span {
    const parts = this.partsOf(span);
    return { start: parts[0].start, end: parts.at(-1)!.end };
  }

  /** What lies between two strings of the source stays as it is. */
  editsInFile(edit: Edit): Edit[] {
    const text = JSON.stringify(edit.text).slice(1, -1);
    return this.partsOf(edit).map((part, index) => ({ ...part, text: index === 0 ? text : '' }));
  }

  /** One for each string that it touches. */
  private partsOf({ start, end }: Span): Span[] {
    const { pieces } = this;
    const first = countBefore(pieces, ({ inCell }) => inCell <= start) - 1;
    const last = Math.max(first, countBefore(pieces, ({ inCell }) => inCell < end) - 1);
    const parts = new Map<number, Span>();
    for (const piece of pieces.slice(first, last + 1)) {
      const inFile = (offset: number): number => {
        const within = Math.max(0, offset - piece.inCell);
        return within > 0 && this.file[piece.start] === '\\' ? piece.end : Math.min(piece.start + within, piece.end);
      };
      parts.set(piece.string, { start: parts.get(piece.string)?.start ?? inFile(start), end: inFile(end) });
    }
    return [...parts.values()];
  }
}
