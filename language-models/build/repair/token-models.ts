import { tokenize, type SyntaxLanguage } from '../../../server/src/code/syntax/language';
import { terminalsOf } from '../../../server/src/code/syntax/lex/terminals';
import { nameAt } from '../../../server/src/code/syntax/rank/token-model';
import { Corpus } from '../../../server/src/ngram/corpus';
import { packModel } from '../../../server/src/ngram/model-file';
import { train } from '../../../server/src/ngram/train';

export interface TokenModelOptions {
  readonly order?: number;
  /** How many of the commonest names are words of their own. */
  readonly names?: number;
  readonly maxNgrams?: number;
}

/** The packed token n-gram model of some source texts. */
export function trainTokenModel(
  language: Pick<SyntaxLanguage, 'grammar' | 'scan'>,
  texts: readonly string[],
  { order = 4, names = 200, maxNgrams = 50_000 }: TokenModelOptions = {},
): Uint8Array {
  const terminals = terminalsOf(language.grammar);
  const files = texts.map((text) => {
    const tokens = tokenize(language, text);
    const names = Array.from({ length: tokens.length }, (_, index) => nameAt(terminals, tokens, index));
    return { symbols: tokens.symbols, names };
  });
  const common = commonest(
    files.map((file) => file.names),
    names,
  );
  const corpus = new Corpus();
  for (const { symbols, names } of files) {
    corpus.add(
      names.map((name, index) => (name !== undefined && common.has(name) ? name : terminals.name(symbols[index]))),
    );
  }
  return packModel(train(corpus, { order, maxNgrams }), 'token');
}

/** By the number of files that use them, so that no one file's own names get in. */
function commonest(files: readonly (string | undefined)[][], count: number): Set<string> {
  const uses = new Map<string, number>();
  for (const names of files) {
    for (const name of new Set(names)) if (name !== undefined) uses.set(name, (uses.get(name) ?? 0) + 1);
  }
  return new Set(
    [...uses]
      .sort((a, b) => b[1] - a[1])
      .slice(0, count)
      .map(([name]) => name),
  );
}
