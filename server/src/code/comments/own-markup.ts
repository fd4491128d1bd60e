/** Applies the `masks` by which a language describes the markup of its own comments and strings. */
import { asBreak, asMarkup, asStandIn } from '../../core';
import type { Delimiter } from './scanner';

const MASKS = {
  word: asStandIn,
  // The lines stay, since their indentation tells examples from prose.
  markup: (source: string) => source.replace(/[^\r\n]+/g, asMarkup),
  break: asBreak,
};

const compiled = new Map<string, RegExp>();

export function maskOwnMarkup(text: string, { masks }: Delimiter, ...kinds: (keyof typeof MASKS)[]): string {
  return kinds.reduce((masked, kind) => {
    const source = masks?.[kind];
    return source === undefined ? masked : masked.replace(patternOf(source), MASKS[kind]);
  }, text);
}

export function patternOf(source: string): RegExp {
  if (!compiled.has(source)) compiled.set(source, new RegExp(source, 'gm'));
  return compiled.get(source)!;
}
