import { Hunspell } from 'hunspell-wasm';
import startRuntime from 'hunspell-wasm/wasm/hunspell.js';
import type { Assets } from '../../core/assets';
import type { HunspellDictionary } from '../settings/settings';

const WASM_PATH = 'dist/wasm/hunspell.wasm';
const ENCODING = /^SET[ \t]+(\S+)/m;

/** Each has a runtime of its own, so that its memory goes when its settings do. */
export async function startHunspell(assets: Assets, { affixes, words }: HunspellDictionary): Promise<Hunspell> {
  const options = { wasmBinary: assets.bytes(WASM_PATH), locateFile: () => WASM_PATH, printErr: () => {} };
  const runtime = await (startRuntime as (options: object) => Promise<unknown>)(options);
  const encoding = ENCODING.exec(new TextDecoder().decode(affixes))?.[1] ?? 'ISO8859-1';
  const decoder = new TextDecoder(encoding.replace(/^microsoft-/, '').replace(/-2533$/, ''));
  const rules = decoder.decode(affixes).replace(ENCODING, '');
  const header = [
    'SET UTF-8',
    // A flag that was one byte may now be two.
    ...(decoder.encoding === 'utf-8' || /^FLAG\s/m.test(rules) ? [] : ['FLAG UTF-8']),
    // Those suggestions come from a search of the whole dictionary, and are too far off to be reported.
    'MAXNGRAMSUGS 0',
  ];
  return new Hunspell(runtime, [...header, rules.replace(/^MAXNGRAMSUGS\s.*/m, '')].join('\n'), decoder.decode(words));
}
