import type { Assets } from '../core';

/** What `grammars/<id>/language.json` holds. */
export interface CodeLanguage {
  /** Its LSP language id, and the name of its folder. */
  readonly id: string;
  readonly name: string;
  /** Other language ids and fence tags, in lower case. */
  readonly aliases: readonly string[];
  /** In lower case, with the dot. */
  readonly extensions: readonly string[];
  /** Globs on the base name, which win over extensions. */
  readonly fileNames?: readonly string[];
  /** Its parser is `dist/wasm/tree-sitter-<treeSitter>.wasm`. */
  readonly treeSitter?: string;
  /** Its files may hold JSX, whose text is prose. */
  readonly hasJsx?: boolean;
  /** A regular expression for the mark that hides a line of an example from its readers. */
  readonly hiddenLineMark?: string;
  /** The language whose folder supplies any file that this one's lacks. */
  readonly base?: string;
}

/** The programming and data languages: one for each folder under `grammars/` that holds a `language.json`. */
export class CodeLanguages {
  readonly all: readonly CodeLanguage[];

  constructor(private readonly assets: Assets) {
    this.all = assets
      .list('grammars')
      .filter((id) => assets.has(`grammars/${id}/language.json`))
      .map((id) => ({ id, ...JSON.parse(assets.text(`grammars/${id}/language.json`)) }));
  }

  /** By language id or fence tag. */
  named(name: string): CodeLanguage | undefined {
    const wanted = name.toLowerCase();
    return this.all.find((language) => language.id === wanted || language.aliases.includes(wanted));
  }

  /** The asset path of one of a language's data files, if it or its base has it. */
  dataPath(language: CodeLanguage, file: string): string | undefined {
    const path = `grammars/${language.id}/${file}`;
    if (this.assets.has(path)) return path;
    const base = language.base === undefined ? undefined : this.named(language.base);
    return base && this.dataPath(base, file);
  }
}
