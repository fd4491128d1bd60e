import type { Node } from 'web-tree-sitter';
import { lineStartAt, type Span } from '../../../../core';

/** Nodes that stand in lists without a separator. */
const LIST_ITEM = /(?:statement|declaration|definition|signature|_item|_case|_arm|_group|_rule)$|^preproc_|^jsx_/;

/** Shorter nodes are kept whole: looking into them costs more than reading them. */
const MIN_LENGTH = 200;

/** A child that fills its lines, with the separator after it. */
interface Item {
  readonly node: Node;
  readonly lineStart: number;
  readonly indent: number;
  readonly separator: string;
}

/**
 * Lines that have nothing to do with the errors in a tree: the inner items of each run of sound, evenly indented
 * statements or elements. Without them a long file is a short one with the same errors. Uneven indentation is kept,
 * because that is where a bracket may be missing, however far off the parser noticed.
 */
export function soundStretches(root: Node, text: string): Span[] {
  const stretches: Span[] = [];
  const pending = [root];
  for (let parent = pending.pop(); parent; parent = pending.pop()) {
    let run: Item[] = [];
    const keep = (node: Node): void => {
      if (node.endIndex - node.startIndex >= MIN_LENGTH) pending.push(node);
    };
    const endRun = (): void => {
      if (run.length > 2) stretches.push({ start: run[1].lineStart, end: run.at(-1)!.lineStart });
      for (const { node } of run.length > 2 ? [run[0], run.at(-1)!] : run) keep(node);
      run = [];
    };
    const children = parent.children.filter((child) => !child.isExtra || child.isError);
    for (let index = 0; index < children.length; index++) {
      const item = asItem(children[index], children[index + 1], text);
      if (!item || item.indent !== run[0]?.indent || (item.separator === ',') !== (run[0].separator === ',')) endRun();
      if (item) run.push(item);
      else keep(children[index]);
      if (item?.separator) index++;
    }
    endRun();
  }
  return stretches;
}

function asItem(node: Node, next: Node | undefined, text: string): Item | undefined {
  const lineStart = indentedFrom(text, node.startIndex);
  if (lineStart === undefined || !node.isNamed || node.hasError) return undefined;
  const separator = next && !next.isMissing && /^[,;]$/.test(next.type) ? next.type : '';
  if (!separator && !LIST_ITEM.test(node.type)) return undefined;
  const indent = node.startIndex - lineStart;
  const lastLine = text.slice(lineStartAt(text, node.endIndex), node.endIndex);
  const closerIndent = /^[ \t]*(?=\})/.exec(lastLine)?.[0].length ?? indent;
  return closerIndent === indent ? { node, lineStart, indent, separator } : undefined;
}

/** The start of the line, if only white space lies between it and `offset`. */
function indentedFrom(text: string, offset: number): number | undefined {
  let start = offset;
  while (text[start - 1] === ' ' || text[start - 1] === '\t') start--;
  return start === 0 || text[start - 1] === '\n' || text[start - 1] === '\r' ? start : undefined;
}
