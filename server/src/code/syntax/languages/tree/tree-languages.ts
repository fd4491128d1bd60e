import type { Assets } from '../../../../core';
import type { CodeLanguage, CodeLanguages } from '../../../languages';
import { Repairer } from '../../repairer';
import { OverlookedErrors } from './overlooked-errors';
import type { SyntaxProfile } from './profile';
import { proposingSyntax, type ProposingSyntax } from './syntax-language';

/** What all files of one tree-sitter language share. Its grammar loads at the first error. */
export interface TreeLanguage {
  readonly profile: SyntaxProfile;
  readonly overlooked: OverlookedErrors;
  readonly syntax: ProposingSyntax;
  readonly repairer: Repairer;
}

/** The languages in which tree-sitter decides what is valid: those whose folder holds a `syntax.json`. */
export class TreeLanguages {
  private readonly loaded = new Map<string, TreeLanguage | undefined>();

  constructor(
    private readonly assets: Assets,
    private readonly languages: CodeLanguages,
  ) {}

  get(language: CodeLanguage): TreeLanguage | undefined {
    if (!this.loaded.has(language.id)) this.loaded.set(language.id, this.load(language));
    return this.loaded.get(language.id);
  }

  private load(language: CodeLanguage): TreeLanguage | undefined {
    const { assets, languages } = this;
    const path = languages.dataPath(language, 'syntax.json');
    if (path === undefined) return undefined;
    const profile: SyntaxProfile = JSON.parse(assets.text(path));
    let syntax: ProposingSyntax | undefined;
    let repairer: Repairer | undefined;
    return {
      profile,
      overlooked: new OverlookedErrors(profile),
      get syntax() {
        return (syntax ??= proposingSyntax(assets, languages, language, profile));
      },
      get repairer() {
        return (repairer ??= new Repairer(this.syntax));
      },
    };
  }
}
