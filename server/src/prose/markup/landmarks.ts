/** Where the links of a Markdown document lead, and the places in it that they can lead to. */
import type { SyntaxNode } from '@lezer/common';
import { detached } from '../../core';
import type { Landmark } from './extract';
import { SLUGGERS, shown } from './headings';

/** By each anchor that some renderer gives a place, in lower case: the one to write, which is GitHub's. */
export type Anchors = ReadonlyMap<string, string>;

const IN_TAG = /\s(?:(href|src)|id|name)=(["'])([^"'\r\n]{1,1000})\2/g;
/** `{#id}`, as site generators take it. */
const OWN_ID = /\\?\{(?::? ?|\/\* ?)#([^\s{}*]{1,300})[^{}]{0,200}\}/g;
const TAGS = new Set(['HTMLTag', 'HTMLBlock', 'OpaqueBlock']);
const MAY_HOLD_LANDMARKS = /[#<[]|^[=-]/m;

export function collectLandmarks(source: string, block: SyntaxNode, into: Landmark[]): void {
  if (block.name === 'FencedCode' || !MAY_HOLD_LANDMARKS.test(source.slice(block.from, block.to))) return;
  block.cursor().iterate(({ name, from, to }) => {
    const add = (kind: Landmark['kind'], text: string, offset = 0): number =>
      into.push({ kind, start: from + offset, text: detached(text) });
    const text = (): string => source.slice(from, to);
    if (name === 'URL') {
      const [, bracket, target] = /^(<?)(.*?)>?$/s.exec(text())!;
      add('link', target, bracket.length);
    } else if (name.includes('Heading')) {
      add(
        'heading',
        text()
          .replace(/^#+|\s#+\s*$|[\r\n][\s>]*[=-]+\s*$/g, '')
          .replace(OWN_ID, ''),
      );
      for (const [, id] of text().matchAll(OWN_ID)) add('id', id);
    } else if (name === 'Invisible') {
      for (const [, id] of text().matchAll(OWN_ID)) add('id', id);
    } else if (TAGS.has(name) && /^<(?!!--|pre\b|script\b)/i.test(text())) {
      for (const { index, 0: whole, 1: isLink, 3: value } of text().matchAll(IN_TAG)) {
        add(isLink ? 'link' : 'id', value, index + whole.length - value.length - 1);
      }
    }
  });
}

export function anchorsOf(landmarks: readonly Landmark[]): Anchors {
  const anchors = new Map<string, string>();
  const twins = new Map<string, number>();
  for (const { kind, text } of landmarks) {
    if (kind === 'id') anchors.set(text.toLowerCase(), text);
    if (kind !== 'heading') continue;
    const title = shown(text);
    // Jupyter keeps the punctuation.
    const slugs = [...SLUGGERS.map((slug) => slug(title)), title.replaceAll(' ', '-')];
    const before = twins.get(slugs[0]) ?? 0;
    twins.set(slugs[0], before + 1);
    const suffixes = before === 0 ? [''] : [`-${before}`, `_${before}`];
    for (const anchor of slugs.flatMap((slug) => suffixes.map((suffix) => slug + suffix))) {
      if (!anchors.has(anchor)) anchors.set(anchor, slugs[0] + suffixes[0]);
    }
  }
  return anchors;
}
