import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type CodeLanguage, CodeLanguages } from '../../../server/src/code/languages';
import { packageAssets, packageRoot } from '../../../server/src/host/assets';
import { readGrammar } from '../../../server/src/parsing/ecfg';
import { Adjustments } from '../tree-sitter/adjustments';
import { toEcfg } from '../tree-sitter/convert';
import type { Step } from '../step';

/** The grammars that propose repairs, made from those of the tree-sitter parsers that check them. */
export const codeGrammars: Step = {
  name: 'code-grammars',
  run(context) {
    for (const [id, text] of generatedGrammars()) {
      context.log(`${id}: ${readGrammar(text).productions.length} productions`);
      context.write(`../grammars/${id}/grammar.ecfg`, text);
    }
  },
};

/** By language id. */
export function generatedGrammars(): Map<string, string> {
  const assets = packageAssets();
  const languages = new CodeLanguages(assets);
  const pathOf = ({ id }: CodeLanguage): string => `grammars/${id}/adjustments.txt`;
  const adjustmentsOf = (language: CodeLanguage | undefined): string[] =>
    language ? [...adjustmentsOf(languages.named(language.base ?? '')), assets.text(pathOf(language))] : [];
  const generate = (language: CodeLanguage): string => {
    const grammar = JSON.parse(readFileSync(grammarFile(language.treeSitter!), 'utf8'));
    const credit = `# Generated from tree-sitter's ${language.name} grammar (MIT licence) and adjustments.txt.\n`;
    return credit + toEcfg(grammar, new Adjustments(adjustmentsOf(language)));
  };
  const adjusted = languages.all.filter((language) => assets.has(pathOf(language)));
  return new Map(adjusted.map((language) => [language.id, generate(language)]));
}

/** A package that holds several parsers has a folder for each. */
function grammarFile(parser: string): string {
  const modules = join(packageRoot(), 'node_modules');
  const alone = join(modules, `tree-sitter-${parser}/src/grammar.json`);
  return existsSync(alone) ? alone : join(modules, `tree-sitter-typescript/${parser}/src/grammar.json`);
}
