import { expect } from 'vitest';
import { CodeLanguages } from '../../../server/src/code/languages';
import { SourceFile } from '../../../server/src/code/source-file';
import { Symbols } from '../../../server/src/code/symbols/symbols';
import { TreeParsers } from '../../../server/src/code/tree-sitter';
import { applyEdits } from '../../../server/src/core/edits';
import { finish } from '../../../server/src/core/work';
import { packageAssets } from '../../../server/src/host/assets';

export const assets = packageAssets();
export const languages = new CodeLanguages(assets);
export const parsers = new TreeParsers(assets);

const ROOT = '/project';
const WORDS = ['create', 'created', 'client', 'requests', 'timeout', 'buffer', 'stat'];
const SLIP = /«(.*?)→(.*?)»/g;

/** Files in memory, which the workspace reads as it would a disk. */
export class Project {
  readonly reads: string[] = [];
  readonly symbols: Symbols;

  constructor(readonly disk: Record<string, string> = {}) {
    const paths = () => Object.keys(disk).map(pathOf);
    this.symbols = new Symbols(assets, languages, parsers, {
      read: (path) => {
        this.reads.push(path.slice(ROOT.length + 1));
        return disk[path.slice(ROOT.length + 1)];
      },
      list: (folder) =>
        paths()
          .filter((path) => path.startsWith(`${folder}/`))
          .map((path) => /^[^/]*\/?/.exec(path.slice(folder.length + 1))[0]),
      isIgnored: (path) => path.includes('/ignored/'),
      rootOf: () => ROOT,
      installed: {
        headers: [pathOf('ignored/include')],
        goModules: pathOf('ignored/go'),
        cargo: pathOf('ignored/cargo'),
      },
    });
  }

  async open(name: string, text = this.disk[name]) {
    const language = languages.all.find(({ extensions }) => extensions.some((extension) => name.endsWith(extension)));
    const file = new SourceFile(language, await parsers.load(language.treeSitter), text);
    this.symbols.workspace.update(pathOf(name), text);
    return { file, document: await this.symbols.open(file, pathOf(name)) };
  }

  async problems(name: string, text = this.disk[name]) {
    return finish((await this.open(name, text)).document.check((word) => WORDS.includes(word)));
  }

  async fixed(name: string, text = this.disk[name]) {
    const problems = await this.problems(name, text);
    return applyEdits(
      text,
      problems.flatMap(({ fixes }) => fixes[0].edits),
    );
  }
}

export function pathOf(name: string): string {
  return `${ROOT}/${name}`;
}

/** `«wrong→right»` marks a slip. The first fixes must put every one right, and the right text must draw nothing. */
export async function expectFixes(name: string, marked: string, others: Record<string, string> = {}) {
  const project = new Project(others);
  const right = marked.replace(SLIP, '$2');
  expect(await project.problems(name, right)).toEqual([]);
  expect(await project.fixed(name, marked.replace(SLIP, '$1'))).toBe(right);
}

/** The marked `cause` alone keeps the file silent: without it, there is a finding. */
export async function expectSilenced(name: string, marked: string, others: Record<string, string> = {}) {
  const project = new Project(others);
  expect(await project.problems(name, marked.replace(/[⟦⟧]/g, ''))).toEqual([]);
  expect(await project.problems(name, marked.replace(/⟦[^]*?⟧/g, ''))).not.toEqual([]);
}
