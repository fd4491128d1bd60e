import { CodeLanguages } from '../code/languages';
import { TreeParsers } from '../code/tree-sitter';
import type { Assets } from '../core/assets';
import type { Rule } from '../core/problem';
import { Formats } from './formats';

/** What all documents share. Each part loads its data on first use. */
export class Engines {
  readonly languages: CodeLanguages;
  readonly formats: Formats;
  readonly parsers: TreeParsers;

  constructor(
    readonly assets: Assets,
    readonly log: (message: string) => void,
  ) {
    this.languages = new CodeLanguages(assets);
    this.formats = new Formats(this.languages);
    this.parsers = new TreeParsers(assets);
  }

  get rules(): readonly Rule[] {
    return [];
  }
}
