import { Hunspell } from 'hunspell-wasm';
import startRuntime from 'hunspell-wasm/wasm/hunspell.js';
import type { Assets } from '../../core';
import type { HunspellDictionary } from '../settings/settings';

const WASM_PATH = 'dist/wasm/hunspell.wasm';
const ENCODING = /^SET[ \t]+(\S+)/m;

/** What Hunspell is told has passed each time that it looks at the clock. Its limits start at 50 ms. */
const MILLISECONDS_PER_LOOK = 0.002;

type Imports = Record<string, Record<string, unknown>>;

// Node has this global, but only the DOM's typings declare it.
declare const WebAssembly: { instantiate(bytes: Uint8Array, imports: Imports): Promise<{ instance: object }> };

export interface Engine {
  readonly hunspell: Hunspell;
  /** Groups of letters that are taken for each other, such as "eéèê". */
  readonly relatedLetters: readonly string[];
}

/** Each has a runtime of its own, so that its memory goes when its settings do. */
export async function startHunspell(assets: Assets, { affixes, words }: HunspellDictionary): Promise<Engine> {
  const runtime = await runtimeOf(assets.bytes(WASM_PATH));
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
  // Hunspell tries every combination of related letters, which for a long word does not end.
  const relatedLetters = Array.from(rules.matchAll(/^MAP\s+(\p{L}+)/gmu), ([, letters]) => letters);
  const kept = rules.replace(/^(?:MAXNGRAMSUGS|MAP)\s.*/gm, '');
  return { hunspell: new Hunspell(runtime, [...header, kept].join('\n'), decoder.decode(words)), relatedLetters };
}

/** Hunspell cuts a search short by the clock. Its clock here counts steps, so that a busy machine finds the same. */
function runtimeOf(wasm: Uint8Array): Promise<unknown> {
  let now = 0;
  const clock = (): number => (now += MILLISECONDS_PER_LOOK);
  return new Promise((resolve, reject) => {
    const instantiateWasm = (imports: Imports, done: (instance: object) => void): object => {
      for (const functions of Object.values(imports)) {
        for (const [key, value] of Object.entries(functions)) {
          if (typeof value === 'function' && /_(?:get|date)_now$/.test(value.name)) functions[key] = clock;
        }
      }
      WebAssembly.instantiate(wasm, imports).then(({ instance }) => done(instance), reject);
      return {};
    };
    const options = { instantiateWasm, locateFile: () => WASM_PATH, printErr: () => {} };
    (startRuntime as (options: object) => Promise<unknown>)(options).then(resolve, reject);
  });
}
