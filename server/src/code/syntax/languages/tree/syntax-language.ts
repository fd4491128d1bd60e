import type { Assets, Problem } from '../../../../core';
import { readGrammar, type Grammar, Lexer, reachableSymbols } from '../../../../parsing';
import type { CodeLanguage, CodeLanguages } from '../../../languages';
import { type Alternative, type SyntaxLanguage, reread } from '../../language';
import type { LanguageWithPreferences } from '../../rank/ranking';
import { quoteAlternatives } from '../../search/quotes';
import { type RepairModel, loadRepairModel } from '../../rank/repair-model';
import { terminalsOf } from '../../lex/terminals';
import { tagProblem } from './jsx-tags';
import { groupedFromLeft } from './operands';
import { preferences } from './preferences';
import type { SyntaxProfile } from './profile';
import { LenientRecognizer } from './recognizer';
import { respellings } from './respellings';
import { TokenScanner } from './scanner';
import { ScriptScanner } from './script-scanner';
import { templateProblem } from './templates';

/** These languages are so alike that they learn one set of repair weights together, under this name. */
export const SHARED_WEIGHTS = 'c-like';

/** In nats. The weights were learned on token edits alone, and make a plausible one about this much cheaper. */
const UNLEARNED_DISCOUNT = 3.5;

export interface ProposingSyntax extends LanguageWithPreferences {
  /** For faults that change how all the text after them is lexed: each gives the first, with fixes to verify. */
  readonly lexicalChecks: readonly ((text: string) => Problem | undefined)[];
}

/** A tree-sitter language as the repair pipeline sees it. Its grammar accepts more than the language does. */
export function proposingSyntax(
  assets: Assets,
  languages: CodeLanguages,
  language: CodeLanguage,
  profile: SyntaxProfile,
): ProposingSyntax {
  const grammar = groupedFromLeft(readGrammar(assets.text(languages.dataPath(language, 'grammar.ecfg')!)));
  const scanner = scannerFor(grammar, profile);
  const scan: SyntaxLanguage['scan'] = (tokens, at) => scanner.scan(tokens, at);
  let model: RepairModel | undefined;
  return {
    name: language.name,
    grammar,
    scan,
    alternatives: (tokens, index) =>
      [
        ...quoteAlternatives({ scan }, tokens, index),
        ...respellings(profile, tokens, index).flatMap((rewrite) => reread({ scan }, tokens, index, rewrite)),
      ].map(discounted),
    lexicalChecks:
      scanner instanceof ScriptScanner
        ? [(text) => templateProblem(text, { scan }), (text) => tagProblem(text, (each) => scanner.tagsIn(each))]
        : [],
    preferences,
    recognizer: (parser) => new LenientRecognizer(parser, grammar, profile.softKeywords),
    get model() {
      return (model ??= {
        ...loadRepairModel(assets, language.id),
        weights: loadRepairModel(assets, SHARED_WEIGHTS).weights,
      });
    },
  };
}

/** Escaping quotes can swallow any slip between two strings, so it gets no help. */
function discounted(alternative: Alternative): Alternative {
  const { fault, surcharge = 0 } = alternative;
  return fault.name === 'inner-quote' ? alternative : { ...alternative, surcharge: surcharge - UNLEARNED_DISCOUNT };
}

function scannerFor(grammar: Grammar, { softKeywords }: SyntaxProfile): TokenScanner {
  const lexer = new Lexer(grammar);
  const terminals = terminalsOf(grammar);
  if (terminals.named('TEMPLATE') < 0) return new TokenScanner(lexer, terminals);
  return new ScriptScanner(lexer, terminals, softKeywords, reachableSymbols(grammar).has(terminals.named('JSX_TEXT')));
}
