import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { extractCorpus } from './corpus/corpora';
import { Fetcher } from './fetcher';
import { readText } from './files';
import type { BuildContext } from './step';

const MODELS_FOLDER = join(__dirname, '..');

export interface BuildFolders {
  readonly cache: string;
  readonly training?: string;
}

export function createContext(folders: BuildFolders): BuildContext {
  const cache = resolve(folders.cache);
  const fetcher = new Fetcher(cache, MODELS_FOLDER);
  const fetched = new Map<string, string>();
  const context: BuildContext = {
    source(name) {
      if (!fetched.has(name)) fetched.set(name, fetcher.folderOf(name));
      return fetched.get(name)!;
    },
    training(file) {
      if (folders.training === undefined) throw new Error(`this step needs ${file}: name its folder with --training`);
      const path = join(folders.training, file);
      if (!existsSync(path)) throw new Error(`${file} is not in the training folder, ${folders.training}`);
      return path;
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
