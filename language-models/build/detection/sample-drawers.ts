import { STAND_IN } from '../../../server/src/core/passage';
import { pick } from '../../../server/src/core/random';
import { packageAssets } from '../../../server/src/host/assets';
import { readClues } from '../../../server/src/ngram/detection/clues';
import { PROSE } from '../../../server/src/ngram/detection/code-classifier';
import { type Superset, hasHallmark } from '../../../server/src/ngram/detection/supersets';
import type { BuildContext } from '../step';
import { type Project, codeSamples } from './code-samples';
import { declarations, naturalSamples } from './natural-samples';

const SAMPLE_LINES = [1, 2, 3, 3, 4, 5, 5, 5, 5, 7, 10, 20];
const SAMPLE_SENTENCES = [1, 1, 1, 1, 2, 3, 6];
const COMMENT_LINE = /^\s*(\/\/|\/\*|\*|# |#$)/;
/** Most samples have no comment lines, because comments read alike in every language. */
const SHARE_WITH_COMMENTS = 0.25;
const CODE_IN_PROSE = ['`name`', '`a.b()`', 'getValue()', '--flag', 'src/main.c', 'max_size'];

/** Much of a TypeScript file is plain JavaScript, and of a C++ file plain C. Few such samples are kept. */
const SHARE_WITHOUT_HALLMARK = 0.5;

/** Draws random samples of each class that the code classifier knows. */
export class SampleDrawers {
  constructor(private readonly random: () => number) {}

  forClasses(context: BuildContext): Map<string, () => string> {
    const translated = [...naturalSamples(context).values()];
    const declared = [...declarations(context).values()].filter(({ length }) => length > 0);
    const kinds = [translated, translated, declared, [context.corpus('technical')], [context.corpus('general')]];
    const drawers = new Map([[PROSE, () => this.prose(this.pick(this.pick(kinds)))]]);
    const { supersets } = readClues(packageAssets());
    for (const [language, projects] of codeSamples(context)) {
      // A project counts by the root of its size, so that a large one does not drown the rest.
      const tickets = projects.flatMap((files) => Array.from({ length: Math.sqrt(files.length) }, () => files));
      const superset = supersets.find(({ id }) => id === language);
      drawers.set(language, () => this.code(tickets, superset));
    }
    return drawers;
  }

  private prose(sentences: readonly string[]): string {
    const text = this.run(sentences, this.pick(SAMPLE_SENTENCES)).join(this.pick([' ', '\n']));
    const wrapped = this.random() < 0.5 ? text : text.replace(/(.{60,}?) /g, '$1\n');
    return wrapped.replaceAll(STAND_IN, () => this.pick(CODE_IN_PROSE));
  }

  private code(projects: readonly Project[], superset: Superset | undefined): string {
    for (;;) {
      const files = this.pick(projects);
      const [first, second] = [this.pick(files), this.pick(files)];
      const longer = first.length > second.length ? first : second;
      const lines = this.run(longer, this.pick(SAMPLE_LINES));
      const code = lines.filter((line) => !COMMENT_LINE.test(line));
      const sample = (this.random() < SHARE_WITH_COMMENTS ? lines : code).join('\n');
      const isTypical = !superset || hasHallmark(sample, superset) || this.random() < SHARE_WITHOUT_HALLMARK;
      if (code.length > 0 && isTypical) return sample;
    }
  }

  private run(lines: readonly string[], length: number): string[] {
    const start = Math.floor(this.random() * Math.max(1, lines.length - length + 1));
    return lines.slice(start, start + length);
  }

  private pick<Item>(items: readonly Item[]): Item {
    return pick(items, this.random);
  }
}
