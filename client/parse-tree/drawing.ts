import { type Markup, html } from './markup';

/** In pixels, for the fixed-width font that style.css gives to drawings. */
const CHARACTER_WIDTH = 8;
const PADDING = 14;
/** A long string literal would otherwise push the rest of a drawing out of sight. */
const MAX_CHARACTERS = 28;
/** A drawing up to this wide shrinks to fit the panel. A wider one scrolls, because it would become unreadable. */
const MAX_FITTED_WIDTH = 900;

export function drawing(width: number, height: number, shapes: readonly Markup[]): Markup {
  const style = width <= MAX_FITTED_WIDTH ? 'fitted' : '';
  const box = `0 0 ${width} ${height}`;
  return html`<svg class="${style}" width="${width}" height="${height}" viewBox="${box}">${shapes}</svg>`;
}

export function labelWidth(text: string): number {
  return [...shortened(text)].length * CHARACTER_WIDTH + PADDING;
}

/** Text centred on a point. Its tooltip has the whole text. */
export function label(text: string, x: number, y: number, style: string): Markup {
  return html`<text class="${style}" x="${x}" y="${y}"><title>${text}</title>${shortened(text)}</text>`;
}

function shortened(text: string): string {
  const characters = [...text];
  return characters.length > MAX_CHARACTERS ? `${characters.slice(0, MAX_CHARACTERS - 1).join('')}…` : text;
}
