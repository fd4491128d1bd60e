import type { Readings } from '../../server/src/lsp/protocol';
import { drawLattice } from './lattice-drawing';
import { type Markup, html } from './markup';
import { drawTrees } from './tree-drawing';

/** A page that may load its style sheet, from `styleOrigin`, and nothing else. */
export function readingsPage({ text, lattice, readings }: Readings, styleSheet: string, styleOrigin: string): string {
  return html`<!DOCTYPE html>
    <html lang="en">
      <head>
        <meta charset="utf-8">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src ${styleOrigin}">
        <link rel="stylesheet" href="${styleSheet}">
        <title>Parse tree</title>
      </head>
      <body>
        <blockquote>${text}</blockquote>
        <h2>Lattice</h2>
        <p>The text as written runs along the top. Below it are the alternatives, each with the cost of its edit.</p>
        <figure>${drawLattice(lattice)}</figure>
        <h2>Readings</h2>
        <p>${readings.length > 0 ? 'The cheapest, and so the most probable, comes first.' : 'None was found.'}</p>
        ${readings.map(readingSection)}
      </body>
    </html>`.source;
}

function readingSection({ text, cost, trees }: Readings['readings'][number], index: number): Markup {
  return html`<details ${index === 0 ? 'open' : ''}>
    <summary>${index + 1}. <span class="text">${text}</span> <span class="cost">cost ${cost.toFixed(2)}</span></summary>
    ${trees.length > 0 ? html`<figure>${drawTrees(trees)}</figure>` : html`<p>This reading has no parse.</p>`}
  </details>`;
}
