/**
 * Processor time of a language's scope query on a file: in tree-sitter's engine, and in ours with all facts written.
 *
 *   npx tsx bench/symbols/query-engines.ts FILE...     of languages whose query has no base
 */
import { readFileSync } from 'node:fs';
import { Query } from 'web-tree-sitter';
import { DEFAULT_SYMBOL_SETTINGS } from '../../server/src/code/symbols/language-settings';
import { FactExtractor } from '../../server/src/code/symbols/extraction/extractor';
import { TreeParsers } from '../../server/src/code/tree-sitter';
import { finish } from '../../server/src/core';
import { packageAssets } from '../../server/src/host';
import { cpuTimed, figure, median } from '../figures';
import { languageOf } from './project';

const RUNS = 5;

async function main(paths: string[]) {
  const assets = packageAssets();
  for (const path of paths) {
    const { id, treeSitter } = languageOf(path);
    const parser = await new TreeParsers(assets).load(treeSitter);
    const [text, source] = [readFileSync(path, 'utf8'), assets.text(`grammars/${id}/scopes.scm`)];
    const tree = parser.parse(text);
    let query: Query;
    let extractor: FactExtractor;
    const compiling = [
      () => (query = new Query(parser.language, source)),
      () => (extractor = new FactExtractor(parser.language, source, DEFAULT_SYMBOL_SETTINGS)),
    ].map((compile) => figure(cpuTimed(compile)));
    const running = [
      () => query.matches(tree.rootNode),
      () => finish(extractor.extract(tree.rootNode, text, new Map())),
    ].map((run) => figure(median(Array.from({ length: RUNS }, () => cpuTimed(run)))));
    console.log(`${id}: compiling ${compiling.join(' against ')} ms, running ${running.join(' against ')} ms`);
  }
}

void main(process.argv.slice(2));
