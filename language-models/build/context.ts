import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { extractCorpus } from './corpus/corpora';
import { Fetcher } from './fetcher';
import { readText } from './files';
import { Receipts } from './receipts';
import type { BuildContext } from './step';

const MODELS_FOLDER = join(__dirname, '..');

export interface BuildOptions {
  readonly cache: string;
  readonly training?: string;
  readonly originals?: string;
  readonly accept?: readonly string[];
}

export function createContext(options: BuildOptions): BuildContext {
  const cache = resolve(options.cache);
  const receipts = new Receipts(join(MODELS_FOLDER, 'sources.json'), options.accept ?? []);
  const fetcher = new Fetcher(cache, MODELS_FOLDER, receipts);
  const fetched = new Map<string, string>();
  const verified = new Set<string>();
  const context: BuildContext = {
    source(name) {
      if (!fetched.has(name)) fetched.set(name, fetcher.folderOf(name));
      return fetched.get(name)!;
    },
    training(file) {
      const path = context.trainingPath(file);
      if (!existsSync(path)) {
        throw new Error(`${file} is not in the training folder, ${options.training}: --originals makes it`);
      }
      if (!verified.has(file)) receipts.verify(file, path);
      verified.add(file);
      return path;
    },
    trainingPath(file) {
      if (options.training === undefined) throw new Error(`this step needs ${file}: name its folder with --training`);
      return join(options.training, file);
    },
    original(path) {
      if (options.originals === undefined) throw new Error(`this step needs ${path}: name its folder with --originals`);
      const whole = join(options.originals, path);
      if (!existsSync(whole)) throw new Error(`${whole} is missing: language-models/README.md says how to fetch it`);
      return whole;
    },
    corpus(name) {
      const path = join(cache, 'corpus', `${name}.txt`);
      if (!existsSync(path)) writeWithFolders(path, `${extractCorpus(name, context).join('\n')}\n`);
      return readText(path).trimEnd().split('\n');
    },
    cached(path) {
      mkdirSync(dirname(join(cache, path)), { recursive: true });
      return join(cache, path);
    },
    write(path, content) {
      writeWithFolders(join(MODELS_FOLDER, path), content);
      context.log(`wrote ${path}, ${Buffer.byteLength(content).toLocaleString('en')} bytes`);
    },
    log: (message) => console.log(`  ${message}`),
  };
  return context;
}

function writeWithFolders(path: string, content: Uint8Array | string): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}
