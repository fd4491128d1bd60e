import type { SyntaxNode } from '@lezer/common';
import { LIMITS, skipped, lineFrom, lineStartAt, passagesIn, type PassageKind, type Work } from '../../core';
import {
  SectionExtractor,
  append,
  emptyExtract,
  emptySection,
  type Extract,
  type Extractor,
  type Section,
} from './extract';
import { fenceOf } from './fence';
import { maskHtml } from './html';
import { collectLandmarks } from './landmarks';
import { breakAtLineEnds } from './line-ends';
import { maskBlock } from './markdown-inline';
import { markdownParser, type MarkdownFlavour } from './markdown-syntax';

/** How much is parsed at a time, unless the blocks are longer. */
const WINDOW_LENGTH = 4096;
/** How far past an edit a window reaches, in the hope of holding the blocks that settle the edited one. */
const WINDOW_MARGIN = 512;
/** The end of a window may cut its last block short, and change where the one before it ends. */
const UNSETTLED_BLOCKS = 2;

const FRONT_MATTER =
  /^(---|\+\+\+)[ \t]*[\r\n]+(?=["'#[]|[\w-]+[ \t]*[:=])[^]{0,50000}?[\r\n](?:\1|\.\.\.)[ \t]*(?![^\r\n])/;
const FRONT_MATTER_PROSE = /^((?:title|subtitle|description|summary) ?[:=][ \t]+["']?)([^\r\n]*?)["']? ?$/gm;
const PROSE_BLOCK = /^(?:Paragraph|Task|TableCell|(?:ATX|Setext)Heading\d)$/;

export class MarkdownExtractor implements Extractor {
  private readonly body: SectionExtractor;

  constructor(flavour: MarkdownFlavour) {
    this.body = new SectionExtractor((text, from, until) => readSections(flavour, text, from, until));
  }

  *extract(text: string): Work<Extract> {
    const frontMatter = FRONT_MATTER.exec(text)?.[0] ?? '';
    const body = yield* this.body.extract(text.slice(frontMatter.length));
    if (!frontMatter) return body;
    const whole = emptyExtract();
    for (const { index, 1: key, 2: value } of frontMatter.matchAll(FRONT_MATTER_PROSE)) {
      const apostrophe = key.endsWith("'") ? "''" : undefined;
      for (const passage of passagesIn(value, 'heading', index + key.length)) {
        whole.passages.push({ ...passage, apostrophe });
      }
    }
    append(whole, body, frontMatter.length);
    return whole;
  }
}

function readSections(flavour: MarkdownFlavour, text: string, from: number, until: number): Section[] {
  const wanted = from <= until ? until - from + WINDOW_MARGIN : Infinity;
  for (let length = Math.min(wanted, WINDOW_LENGTH); ; length *= 4) {
    const to = lineFrom(text, Math.min(from + length, text.length)).next;
    const source = text.slice(from, to);
    const tree = markdownParser(flavour).parse(tidied(source));
    const blocks = outerBlocks(tree.topNode);
    const settled = to === text.length ? blocks.length : blocks.length - UNSETTLED_BLOCKS;
    if (settled <= 0 && to < text.length) continue;
    if (settled === 0) return [emptySection(source.length)];
    const starts = [0, ...blocks.slice(1).map((block) => lineStartAt(source, block.from)), source.length];
    return blocks.slice(0, settled).map((block, index) => {
      const inWindow = emptyExtract();
      collect(source, block, inWindow);
      collectLandmarks(source, block, inWindow.landmarks);
      const section = emptySection(starts[index + 1] - starts[index]);
      append(section, inWindow, -starts[index]);
      return section;
    });
  }
}

/** The parser knows no CR, nor a space after a table's ruled row. Mending both keeps the offsets. */
function tidied(source: string): string {
  return source
    .replaceAll('\r\n', ' \n')
    .replaceAll('\r', '\n')
    .replace(/(?<=-:? ?)\|([ \t]+)$/gm, '$1|');
}

/** A list counts as its items, so that an edit in a long change log reads only a few of them again. */
function outerBlocks(document: SyntaxNode): SyntaxNode[] {
  return childrenOf(document).flatMap((block) => (block.name.endsWith('List') ? childrenOf(block) : [block]));
}

function collect(source: string, node: SyntaxNode, into: Extract): void {
  const span = { start: node.from, end: node.to };
  const addProse = (masked: string, kind: PassageKind): void => {
    for (const passage of passagesIn(breakAtLineEnds(masked), kind, node.from)) into.passages.push(passage);
  };
  if (node.name === 'FencedCode') {
    const start = lineStartAt(source, node.from);
    into.fences.push(fenceOf(source.slice(start, node.to), start));
  } else if (node.name === 'TooDeep') {
    into.skipped.push(skipped(span, 'a nest', LIMITS.blockDepth, 'levels of quotes and lists'));
  } else if (node.getChild('TooManyMarks')) {
    into.skipped.push(skipped(span, 'a paragraph', LIMITS.inlineMarks, 'brackets and other marks'));
  } else if (node.name === 'HTMLBlock') {
    addProse(maskHtml(source.slice(node.from, node.to)), 'cell');
  } else if (PROSE_BLOCK.test(node.name)) {
    addProse(maskBlock(source, node), kindOf(node));
  } else {
    for (const child of childrenOf(node)) collect(source, child, into);
  }
}

function kindOf({ name, parent }: SyntaxNode): PassageKind {
  if (name.includes('Heading')) return 'heading';
  if (name === 'TableCell') return 'cell';
  return parent?.name === 'ListItem' ? 'item' : 'paragraph';
}

function childrenOf(parent: SyntaxNode): SyntaxNode[] {
  const children: SyntaxNode[] = [];
  for (let child = parent.firstChild; child; child = child.nextSibling) children.push(child);
  return children;
}
