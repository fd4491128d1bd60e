import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { DEFAULT_K, DEFAULT_ORDER, MAX_ORDER } from '../../ngram';
import { positiveInteger, wholeNumber } from '../arguments';
import { Progress } from '../progress';
import { counted, print, printable } from '../terminal';
import { type GrammarSummary, trainGrammar } from '../train/grammar-training';
import { ARPA_FILE, type NgramOptions, type NgramSummary, convertModel, trainOnText } from '../train/ngram-training';

const ESTIMATION = ['order', 'smoothing', 'k', 'minCount', 'maxNgrams', 'holdBack'];
/** Each kind of input, with the options that mean nothing for it. */
const INAPPLICABLE = {
  text: [],
  arpa: [...ESTIMATION, 'minTokenCount'],
  model: [...ESTIMATION, 'minTokenCount', 'unit'],
  treebank: [...ESTIMATION, 'unit', 'lines', 'test'],
} satisfies Record<string, string[]>;
type Input = keyof typeof INAPPLICABLE;

interface TrainOptions extends NgramOptions {
  readonly from?: Input;
  readonly format: 'pretty' | 'json';
}

const MAX_HOLD_BACK = 50;

export function define(command: Command): void {
  const choice = (flags: string, help: string, values: string[]): Option => new Option(flags, help).choices(values);
  command
    .argument('<path...>', 'files, folders, or - for standard input')
    .requiredOption('-o, --output <file>', 'a packed model; ARPA if it ends in .arpa, a grammar if in .ecfg')
    .addOption(choice('--from <kind>', 'what the input is (default: by the file names)', Object.keys(INAPPLICABLE)))
    .addOption(
      choice('--unit <unit>', 'words to check with, or characters to detect with', ['word', 'character']).default(
        'word',
      ),
    )
    .option('--lines', 'each line is one sentence, with no markup')
    .option(
      '--order <n>',
      `the longest n-gram, up to ${MAX_ORDER} (default: ${DEFAULT_ORDER})`,
      upTo(MAX_ORDER, positiveInteger),
    )
    .addOption(choice('--smoothing <method>', '(default: kneser-ney)', ['kneser-ney', 'add-k']))
    .option('--k <number>', `what add-k adds to each count (default: ${DEFAULT_K})`, positiveNumber)
    .option('--min-token-count <n>', 'count rarer words or characters as unknown', positiveInteger)
    .option('--min-count <n>', 'prune rarer n-grams', positiveInteger)
    .option('--max-ngrams <n>', 'prune the least useful n-grams down to this many', positiveInteger)
    .option(
      '--hold-back <percent>',
      'the share of the text to measure perplexity on',
      upTo(MAX_HOLD_BACK, wholeNumber),
      10,
    )
    .option('--test <path>', 'measure on this text instead; may be repeated', (path, paths: string[] = []) => [
      ...paths,
      path,
    ])
    .addOption(choice('--format <format>', 'the form of the summary', ['pretty', 'json']).default('pretty'))
    .action(async (paths: string[], options: TrainOptions) => {
      const from = options.from ?? inputOf(paths, options.output);
      assertSensible(command, paths, from, options);
      const progress = new Progress();
      const summary = await run(paths, from, options, progress).finally(() => progress.clear());
      print(options.format === 'json' ? JSON.stringify({ version: 1, ...summary }) : describe(summary, options.output));
    });
}

function inputOf(paths: readonly string[], output: string): Input {
  if (/\.ecfg$/i.test(output) || paths.some((path) => /\.(?:mrg|ptb)$/i.test(path))) return 'treebank';
  if (paths.some((path) => ARPA_FILE.test(path))) return 'arpa';
  return paths.some((path) => /\.(?:bin|model)$/i.test(path)) ? 'model' : 'text';
}

function assertSensible(command: Command, paths: readonly string[], from: Input, options: TrainOptions): void {
  const inapplicable: readonly string[] = INAPPLICABLE[from];
  for (const option of command.options) {
    const name = option.attributeName();
    if (inapplicable.includes(name) && command.getOptionValueSource(name) === 'cli') {
      throw new Error(`${option.long} does not apply to --from ${from}`);
    }
  }
  if (options.k !== undefined && options.smoothing !== 'add-k') throw new Error('--k needs --smoothing add-k');
  if ((from === 'arpa' || from === 'model') && paths.length > 1) throw new Error('convert one model at a time');
  if ([...paths, ...(options.test ?? [])].some((path) => resolve(path) === resolve(options.output))) {
    throw new Error(`${options.output} is an input, and would be overwritten`);
  }
  // Better now than after the training.
  if (!existsSync(dirname(options.output))) {
    throw new Error(`cannot write ${options.output}: its folder does not exist`);
  }
}

function run(
  paths: string[],
  from: Input,
  options: TrainOptions,
  progress: Progress,
): Promise<NgramSummary | GrammarSummary> {
  if (from === 'treebank') return trainGrammar(paths, options, progress);
  return from === 'text'
    ? trainOnText(paths, options, progress)
    : convertModel(paths[0], from === 'arpa', options, progress);
}

function describe(summary: NgramSummary | GrammarSummary, output: string): string {
  const wrote = `Wrote ${printable(output)}:`;
  if ('trees' in summary) return `${wrote} ${counted(summary.rules, 'rule')} from ${counted(summary.trees, 'tree')}.`;
  const { unit, tokens, ngrams, heldBack } = summary;
  const sizes = ngrams.map((count, depth) => counted(count, `${depth + 1}-gram`)).join(', ');
  const lines = [`${wrote} a ${unit} model with ${sizes}${tokens ? `, from ${counted(tokens, 'token')}` : ''}.`];
  if (heldBack) {
    const { tokens, unknownTokens, perplexity, builtInPerplexity, mixedPerplexity } = heldBack;
    lines.push(`Perplexity on ${counted(tokens, 'held-back token')} (${unknownTokens} unknown): ${perplexity}`);
    if (builtInPerplexity) {
      lines.push(`The built-in model has ${builtInPerplexity}; mixed with this one, ${mixedPerplexity}`);
    }
  } else if (tokens) lines.push('No text was held back, so there is no perplexity; --test names other text.');
  return lines.join('\n');
}

function upTo(most: number, read: (written: string) => number): (written: string) => number {
  return (written) => {
    if (read(written) > most) throw new InvalidArgumentError(`It must be at most ${most}.`);
    return read(written);
  };
}

function positiveNumber(written: string): number {
  if (!(Number(written) > 0 && Number(written) < Infinity)) {
    throw new InvalidArgumentError('It must be a number above 0.');
  }
  return Number(written);
}
