import type { Command } from 'commander';
import type { FormalParseOptions, ParseTree } from '../../code';
import { packageAssets } from '../../host';
import { drawTree } from '../../parsing';
import { positiveInteger } from '../arguments';
import { ExitCode } from '../exit-code';
import { GRAMMAR_HELP, type GrammarOptions, languageOf, readInput, withInputOptions } from '../grammar-command';
import { colors, print, printable } from '../terminal';

export function define(command: Command): void {
  withInputOptions(command)
    .option('--grammar <grammar>', `${GRAMMAR_HELP} (default: English)`)
    .option('--k <n>', 'draw the n best trees', positiveInteger, 1)
    .action(async (file: string | undefined, options: Partial<GrammarOptions> & FormalParseOptions) => {
      const parse =
        options.grammar === undefined ? await englishParser(options) : grammarParser(options.grammar, options);
      const lists = parse(await readInput(file));
      if (lists.flat().length === 0) process.exitCode = ExitCode.findings;
      if (options.format === 'json') print(JSON.stringify({ trees: lists.flat() }));
      else lists.forEach(printTrees);
    });
}

/** Gives one ranked list of trees for each sentence of the text, or one for all of it. */
type Parser = (text: string) => (readonly ParseTree[])[];

function grammarParser(grammar: string, options: FormalParseOptions): Parser {
  const language = languageOf(grammar);
  return (text) => [language.parse(text, options)];
}

async function englishParser({ k = 1, parser }: FormalParseOptions): Promise<Parser> {
  if (parser === 'cyk') throw new Error('--parser cyk needs --grammar: English is parsed by Earley alone.');
  const { Decoder, sentencesOf } = await import('../../prose');
  const { grammar } = new Decoder(packageAssets());
  return (text) => {
    const sentences = sentencesOf(text);
    if (sentences.length === 0) throw new Error('There is no text to parse.');
    return sentences.map((sentence, index) => grammar.parse(sentence, k).map((tree) => ({ sentence: index, ...tree })));
  };
}

function printTrees(trees: readonly ParseTree[], listIndex: number): void {
  if (trees.length === 0) print('No parse. `emend repair` lists the nearest texts that have one.');
  trees.forEach(({ tree, cost }, rank) => {
    if (listIndex + rank > 0) print('');
    print(colors.dim(`Tree ${rank + 1}, probability ${Number(Math.exp(-cost).toPrecision(3))}`));
    print(drawTree(tree).split('\n').map(printable).join('\n'));
  });
}
