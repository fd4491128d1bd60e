/**
 * What is one language's own in syntax repair: json/, python/, data/ for YAML and TOML, and tree/ for the languages of
 * tree-sitter. The steps of repair must not know this folder: they see a `SyntaxLanguage`.
 */
import type { Assets } from '../../../core';
import { readGrammar } from '../../../parsing';
import { jsonAlternatives } from './json/alternatives';
import { JsonLexer, type JsonDialect } from './json/lexer';
import type { SyntaxLanguage } from '../language';
import { pythonAlternatives } from './python/alternatives';
import { PythonLayout } from './python/layout';
import { PythonLexer } from './python/lexer';
import { oldExceptClauses } from './python/old-except';
import { loadRepairModel, type RepairModel } from '../rank/repair-model';
import { Repairer } from '../repairer';
import { terminalsOf } from '../lex/terminals';

const JSON_NAMES: Readonly<Record<JsonDialect, string>> = { json: 'JSON', jsonc: 'JSON', jsonl: 'JSON Lines' };

/** The languages whose own grammar and lexer decide what is valid. Each is loaded on first use. */
export class ExactLanguages {
  private readonly repairers = new Map<string, Repairer>();

  constructor(private readonly assets: Assets) {}

  repairer(id: string): Repairer | undefined {
    if (id !== 'python' && !Object.hasOwn(JSON_NAMES, id)) return undefined;
    let repairer = this.repairers.get(id);
    if (!repairer) {
      repairer = new Repairer(id === 'python' ? pythonSyntax(this.assets) : jsonSyntax(this.assets, id as JsonDialect));
      this.repairers.set(id, repairer);
    }
    return repairer;
  }
}

export function pythonSyntax(assets: Assets): SyntaxLanguage {
  const grammar = readGrammar(assets.text('grammars/python/grammar.ecfg'));
  const terminals = terminalsOf(grammar);
  const lexer = new PythonLexer(terminals);
  let model: RepairModel | undefined;
  return {
    name: 'Python',
    grammar,
    scan: (tokens, at) => lexer.scan(tokens, at),
    restartable: true,
    alternatives: (tokens, index) => pythonAlternatives(lexer, tokens, index),
    overlooked: (tokens) => oldExceptClauses(terminals, tokens),
    recognizer: (parser) => new PythonLayout(parser, terminals),
    fragmentContexts: [
      ['f(', ')'],
      ['{', '}'],
      ['', '    pass'],
    ],
    get model() {
      return (model ??= loadRepairModel(assets, 'python'));
    },
  };
}

function jsonSyntax(assets: Assets, dialect: JsonDialect): SyntaxLanguage {
  const grammar = readGrammar(assets.text(`grammars/${dialect}/grammar.ecfg`));
  const lexer = new JsonLexer(terminalsOf(grammar), dialect);
  return {
    name: JSON_NAMES[dialect],
    grammar,
    scan: (tokens, at) => lexer.scan(tokens, at),
    restartable: true,
    alternatives: (tokens, index) => jsonAlternatives(lexer, tokens, index),
    fragmentContexts: [
      ['{', '}'],
      ['[', ']'],
    ],
    model: loadRepairModel(assets, 'json'),
  };
}
