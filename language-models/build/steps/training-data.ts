import { existsSync, mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { readText } from '../files';
import type { BuildContext, Step } from '../step';
import { Clone } from '../training-data/clone';
import { fixLines, proseLines } from '../training-data/mining';
import { gumLines, mascLines, misspellingLines, pythonRepairLines } from '../training-data/public-forms';
import { shippedKnowledge } from '../training-data/word-knowledge';

const PROJECTS_FILE = join(__dirname, '../../notices/documentation.tsv');
const ORIGINALS = {
  masc: 'nltk/nltk_data/packages/corpora/masc_tagged',
  gum: 'amir-zeldes/gum/const',
  misspellings: 'EducationalTestingService/TOEFL-Spell/Annotations.tsv',
  repairs:
    'breandan/cstk/src/main/resources/datasets/python/stack_overflow/naturally_small_repairs_unminimized_base64.txt',
};

/** Each makes one file of the training folder from its public origin, and is named after it. */
export const trainingDataSteps: readonly Step[] = [
  making('masc-tagged.txt', (context) => mascLines(context.original(ORIGINALS.masc))),
  making('gum-trees.txt', (context) => gumLines(context.original(ORIGINALS.gum))),
  making('misspellings.tsv', (context) => misspellingLines(context.original(ORIGINALS.misspellings))),
  making('python-repairs.jsonl', (context) => pythonRepairLines(context.original(ORIGINALS.repairs))),
  making('doc-prose.tsv.gz', (context) => proseLines(documentedProjects(context))),
  making('doc-fixes.jsonl.gz', (context) => fixLines(documentedProjects(context), shippedKnowledge())),
];

function making(file: string, linesOf: (context: BuildContext) => readonly string[]): Step {
  return {
    name: file.split('.')[0],
    run(context) {
      const path = context.trainingPath(file);
      if (existsSync(path)) return context.log(`kept ${path}; delete it to make it again`);
      const lines = linesOf(context);
      if (lines.length === 0) throw new Error(`the originals hold nothing for ${file}`);
      const text = `${lines.join('\n')}\n`;
      mkdirSync(dirname(path), { recursive: true });
      // An interrupted run must leave nothing that the next one would keep.
      writeFileSync(`${path}.partial`, file.endsWith('.gz') ? gzipSync(text) : text);
      renameSync(`${path}.partial`, path);
      context.log(`wrote ${path}, ${lines.length.toLocaleString('en')} lines`);
    },
  };
}

function documentedProjects(context: BuildContext): Map<string, Clone> {
  const rows = readText(PROJECTS_FILE)
    .trim()
    .split('\n')
    .map((line) => line.split('\t'));
  return new Map(rows.map(([project, commit]) => [project, new Clone(context.original(project), commit)]));
}
