/**
 * Makes a language of a user's .ecfg file, with its error productions and holes, and checks that file itself.
 * It must not know which files the settings map to a grammar.
 */
import type { Problem, Span, Work } from '../../core';
import { tokenize } from '../syntax/language';
import { lexText } from '../syntax/lex/lexed-text';
import { Repairer } from '../syntax/repairer';
import { SyntaxDocument, type SyntaxOptions } from '../syntax/syntax-document';
import { describedMistakes } from './error-productions';
import { invalidGrammar } from './grammar-file';
import { fillings } from './holes';
import { type GrammarSource, UnusableGrammar, type UserSyntax, userSyntax } from './user-syntax';

type Loaded = { readonly syntax: UserSyntax; readonly repairer: Repairer } | UnusableGrammar;

/** Settings keep one source object for as long as the grammar's file is unchanged. */
const loaded = new WeakMap<GrammarSource, Loaded>();

/** A file in a language that the user's own grammar defines. */
export class UserDocument {
  private document: SyntaxDocument | undefined;

  constructor(private readonly source: GrammarSource) {}

  /** A grammar that cannot be used is itself the one problem. */
  *check(text: string, options: SyntaxOptions): Work<Problem[]> {
    try {
      const { syntax, repairer } = this.load();
      const problems = yield* (this.document ??= new SyntaxDocument(repairer)).check(text, options);
      if (problems.length === 0 || syntax.written.rules.length === 0) return problems;
      const described = yield* describedMistakes(syntax.written, (yield* lexText(syntax, text)).tokens);
      if (described.length === 0) return problems;
      return described.map((mistake) => {
        const failure = problems.find(({ certainAt = 0 }) => certainAt > mistake.start) ?? problems.at(-1)!;
        return { ...mistake, certainAt: failure.certainAt };
      });
    } catch (error) {
      if (!(error instanceof UnusableGrammar)) throw error;
      return [invalidGrammar({ start: 0, end: 0 }, `This file is not checked. ${error.message}.`)];
    }
  }

  completeHole(text: string, offset: number): { span: Span; texts: string[] } | undefined {
    try {
      const { syntax } = this.load();
      return fillings(syntax.grammar, tokenize(syntax, text), offset);
    } catch (error) {
      if (error instanceof UnusableGrammar) return undefined;
      throw error;
    }
  }

  private load(): Exclude<Loaded, UnusableGrammar> {
    let result = loaded.get(this.source);
    if (!result) loaded.set(this.source, (result = attempt(this.source)));
    if (result instanceof UnusableGrammar) throw result;
    return result;
  }
}

function attempt(source: GrammarSource): Loaded {
  try {
    const syntax = userSyntax(source);
    return { syntax, repairer: new Repairer(syntax) };
  } catch (error) {
    if (error instanceof UnusableGrammar) return error;
    throw error;
  }
}
