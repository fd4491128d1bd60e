/** Comments and strings of real programs, which are terser and fuller of names than any manual. */
import { DocumentChecker } from '../../../server/src/checker/checker';
import { CodeProseExtractor } from '../../../server/src/checker/code-prose';
import { finish } from '../../../server/src/core/work';
import { packageAssets } from '../../../server/src/host/assets';
import { filesUnder, readText } from '../files';
import type { SourceName } from '../source-list';
import type { BuildContext } from '../step';
import { type Sample, plainSentences } from './documentation';

/** None of them is among the text that the trigrams were counted on. */
const PROGRAMS: readonly (readonly [SourceName, language: string, files: RegExp])[] = [
  ['golang-google-grpc-dev', 'go', /(?<!\.pb)\.go$/],
  ['libcurl4-doc', 'c', /\.c$/],
  ['libpython3.11-stdlib', 'python', /\.py$/],
  ['librust-hyper-dev', 'rust', /\.rs$/],
  ['libstb-dev', 'c', /\.h$/],
  ['cordova-android', 'java', /\.java$/],
  ['svelte', 'javascript', /\/src\/.*\.js$/],
  ['webpack', 'javascript', /\/lib\/.*\.js$/],
];

/** Each distinct sentence once. */
export function commentSamples(context: BuildContext): Sample[] {
  const { engines } = new DocumentChecker(packageAssets());
  const samples = new Map<string, Sample>();
  for (const [project, language, files] of PROGRAMS) {
    const scanner = engines.scanner(engines.languages.named(language)!)!;
    for (const path of filesUnder(context.source(project), files)) {
      const { passages } = finish(new CodeProseExtractor(scanner).extract(readText(path)));
      for (const { kind, text } of plainSentences(passages)) samples.set(text, { project, kind, text, edits: [] });
    }
  }
  return [...samples.values()];
}
