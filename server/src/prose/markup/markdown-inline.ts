import type { SyntaxNode } from '@lezer/common';
import { asCharacter, asMarkup, asStandIn } from '../../core';
import { withCodeOnsets } from './code-onsets';
import { maskHtml } from './html';

const STAND_INS = new Set(['InlineCode', 'Autolink', 'Opaque', 'ProcessingInstruction']);
const CONTAINERS = new Set(['Emphasis', 'StrongEmphasis', 'Strikethrough', 'Link', 'Image']);
/** Left for `maskHtml`, which sees a tag together with its closing tag. */
const HTML = new Set(['HTMLTag', 'Entity']);

/** The source of a block with its inline syntax masked. */
export function maskBlock(source: string, block: SyntaxNode): string {
  return withCodeOnsets(maskHtml(maskChildren(source, block)), source.slice(block.from, block.to));
}

function maskChildren(source: string, parent: SyntaxNode): string {
  let masked = '';
  let copied = parent.from;
  for (let node = parent.firstChild; node; node = node.nextSibling) {
    if (node.from < copied) continue;
    masked += source.slice(copied, node.from);
    if (node.name === 'LinkMark' && source[node.from] === ']') {
      return masked + asMarkup(source.slice(node.from, parent.to));
    }
    masked += maskNode(source, node);
    copied = node.to;
  }
  return masked + source.slice(copied, parent.to);
}

function maskNode(source: string, node: SyntaxNode): string {
  const { name } = node;
  const text = source.slice(node.from, node.to);
  if (STAND_INS.has(name)) return asStandIn(text);
  if (HTML.has(name) || name === 'Spaces') return text;
  if (name === 'Escape') return asCharacter(text, text[1]);
  if (name === 'HardBreak') return text[0] === '\\' ? asMarkup('\\') + text.slice(1) : text;
  if (name === 'QuoteMark') return ' ';
  if (!CONTAINERS.has(name)) return asMarkup(text);
  // The text of "[label]" is also its key: correcting it would break the link.
  if (/^(?:Link|Image)$/.test(name) && isOwnLabel(node)) return asStandIn(text);
  if (name === 'Image') return isAlone(node) ? maskChildren(source, node) : asStandIn(text);
  return maskChildren(source, node);
}

function isOwnLabel(link: SyntaxNode): boolean {
  const label = link.getChild('LinkLabel');
  return label ? label.to - label.from <= '[]'.length : link.getChildren('LinkMark').length <= 2;
}

/** The description of a picture is prose, but that of a badge or an icon would run into its neighbours. */
function isAlone({ from, to, parent }: SyntaxNode): boolean {
  return parent?.name === 'Paragraph' && parent.from === from && to >= parent.to - 1;
}
