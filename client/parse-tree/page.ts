import type { RankedReading, Readings } from '../../server/src/lsp/protocol';
import { drawLattice } from './lattice-drawing';
import { type Markup, html } from './markup';
import { drawTree } from './tree-drawing';

/** A page that may load its style sheet, from `styleOrigin`, and nothing else. */
export function readingsPage({ text, lattice, readings }: Readings, styleSheet: string, styleOrigin: string): string {
  return html`<!DOCTYPE html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src ${styleOrigin}" />
        <link rel="stylesheet" href="${styleSheet}" />
        <title>Parse tree</title>
      </head>
      <body>
        <blockquote>${text}</blockquote>
        <h2>Lattice</h2>
        <p>The text as written runs along the top. An alternative shows how much more its best reading costs.</p>
        <figure>${drawLattice(lattice)}</figure>
        <h2>Readings</h2>
        <p>${readings.length > 0 ? 'The most probable comes first.' : 'None was found.'}</p>
        ${readings.map(readingSection)}
      </body>
    </html>`.source;
}

function readingSection({ text, cost, tree }: RankedReading, index: number): Markup {
  const price = cost === undefined ? '' : html`<span class="cost">cost ${cost.toFixed(2)}</span>`;
  return html`<details ${index === 0 ? 'open' : ''}>
    <summary>${index + 1}. <span class="text">${text}</span> ${price}</summary>
    <figure>${drawTree(tree)}</figure>
  </details>`;
}
