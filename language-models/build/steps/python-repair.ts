import { pythonSyntax } from '../../../server/src/code/syntax/languages/exact-languages';
import { Repairer } from '../../../server/src/code/syntax/repairer';
import { packWeights, type LearnedWeights } from '../../../server/src/code/syntax/rank/weights';
import { packageAssets } from '../../../server/src/host/assets';
import { NgramModel } from '../../../server/src/ngram/model';
import { filesUnder, readText } from '../files';
import { learnWeights } from '../repair/learning';
import { lessonFrom, type Snippet } from '../repair/lessons';
import { pythonFaults } from '../repair/python-faults';
import { trainTokenModel } from '../repair/token-models';
import type { Step } from '../step';

const CODE_SOURCES = ['libpython3.11-stdlib', 'python-sklearn-doc', 'python-sqlalchemy-doc', 'twisted-doc'] as const;

const TOKEN_MODEL = { order: 5, names: 400, maxNgrams: 120_000 };

/** The weights learn how far to trust the token model, so each snippet meets one that has not seen its answer. */
const FOLDS = 3;

/** Each round searches with the last one's weights, on every so many snippets. */
const ROUND_STRIDES = [4, 1];

/** Forum snippets are short and finished, so slips seeded in real code stand for what is typed in an editor. */
const SEEDED_FAULTS = 1800;

export const pythonRepair: Step = {
  name: 'python-repair',
  run(context) {
    const python = pythonSyntax(packageAssets());
    const lines = readText(context.training('python-repairs.jsonl')).trim().split('\n');
    const code = [
      ...new Set(CODE_SOURCES.flatMap((source) => filesUnder(context.source(source), /\.py$/).map(readText))),
    ];
    const real = lines.map((line) => JSON.parse(line) as Snippet);
    const texts = (isSeen: (index: number) => boolean): string[] => [
      ...code.filter((_, index) => isSeen(index)),
      ...real.filter((_, index) => isSeen(index)).map(({ fixed }) => fixed),
    ];
    const allTexts = texts(() => true);
    context.write('code/python.tokens.bin', trainTokenModel(python, allTexts, TOKEN_MODEL));

    const folds = Array.from({ length: FOLDS }, (_, fold) => {
      const isInFold = (_: unknown, index: number): boolean => index % FOLDS === fold;
      const seeded = pythonFaults(python, code.filter(isInFold), SEEDED_FAULTS / FOLDS, fold);
      const otherTexts = texts((index) => index % FOLDS !== fold);
      const model = trainTokenModel(python, otherTexts, TOKEN_MODEL);
      return { snippets: [...real.filter(isInFold), ...seeded], ngrams: new NgramModel(model, `fold ${fold}`) };
    });
    let weights: LearnedWeights | undefined;
    for (const stride of ROUND_STRIDES) {
      const lessons = folds.flatMap(({ snippets, ngrams }) => {
        const repairer = new Repairer({ ...python, model: { ...python.model, ngrams, weights } });
        return snippets.flatMap((snippet, index) => (index % stride === 0 && lessonFrom(repairer, snippet)) || []);
      });
      context.log(
        `the author's repair is on offer for ${lessons.length} of about ${Math.round((real.length + SEEDED_FAULTS) / stride)} snippets`,
      );
      weights = learnWeights(context, lessons);
    }
    context.write('code/python.weights.bin', packWeights(weights!));
  },
};
