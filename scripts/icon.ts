/** Renders the extension's icon from its source, since an extension may not have an SVG icon. */
import { readFileSync, writeFileSync } from 'node:fs';
import { Resvg, initWasm } from '@resvg/resvg-wasm';
import { icon } from '../package.json';

/** Twice the size at which the extension's page shows it, for dense screens. */
const PIXELS = 256;

async function main(): Promise<void> {
  await initWasm(readFileSync(require.resolve('@resvg/resvg-wasm/index_bg.wasm')));
  const source = readFileSync(icon.replace(/\.png$/, '.svg'));
  writeFileSync(icon, new Resvg(source, { fitTo: { mode: 'width', value: PIXELS } }).render().asPng());
}

void main();
