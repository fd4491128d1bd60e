/** `tsx bench/grammar.ts TREES SENTENCES [EVERY]`: the English grammar's coverage, speed, and accuracy rule by rule, without the reader. */
import { fromTree, isHeldBackTree } from '../language-models/build/english/tagged-text';
import { readText } from '../language-models/build/files';
import { GrammarPlanter } from '../language-models/build/prose/grammar-planter';
import { Workbench } from '../language-models/build/prose/workbench';
import { applyEdits } from '../server/src/core/edits';
import { seededRandom } from '../server/src/core/random';
import { DEFAULT_PROSE_OPTIONS } from '../server/src/prose/options';
import { NO_VOUCHING } from '../server/src/prose/score/lattice';
import { Charts } from '../server/src/prose/score/parser/parse-scorer';
import { toSentence } from '../server/src/prose/text/tokenizer';

const SLIPS_PER_RULE = 200;

const [treesFile, sentencesFile, every = '1'] = process.argv.slice(2);
const linesOf = (path: string) => readText(path).trim().split('\n');
const percent = (part: number, whole: number) => (whole > 0 ? ((100 * part) / whole).toFixed(0) : '-');
const bench = new Workbench();
const { decoder } = bench;
const setting = { options: DEFAULT_PROSE_OPTIONS, vouching: NO_VOUCHING, charts: new Charts(1) };
const check = (text: string) => decoder.check(toSentence(text), setting).problems;

const sentences = linesOf(sentencesFile).filter((_, line) => line % Number(every) === 0);
const words = sentences.join(' ').split(' ').length;
const started = performance.now();
const findingsAsWritten = new Map(sentences.map((text) => [text, check(text)]));
console.log(
  `${words} words, spelling and grammar: ${Math.round((1000 * words) / (performance.now() - started))} words/s`,
);

const heldBack = linesOf(treesFile).filter((_, line) => isHeldBackTree(line));
const whole = heldBack.filter((line) => {
  const [{ tree }] = decoder.grammar.parse(toSentence(fromTree(line).text), 1);
  return tree.label === 'Root' && tree.children[0].label !== 'Fragments';
});
console.log(`${percent(whole.length, heldBack.length)}% of ${heldBack.length} held-back sentences get a full parse\n`);

console.log('| Rule | Slips | Precision | Recall | Findings as written |\n| --- | --- | --- | --- | --- |');
const quiet = sentences.filter((text) => findingsAsWritten.get(text).length === 0);
const sound = quiet.map((text) => ({ project: 'bench', kind: 'paragraph' as const, text, edits: [] }));
for (const [rule, sample] of [
  ...new GrammarPlanter(bench, seededRandom(2)).byRule(sound, () => SLIPS_PER_RULE),
].sort()) {
  const fixed = sample.map(({ text, edits }) => ({
    clean: applyEdits(text, edits),
    text,
    edits: check(text).flatMap(({ fixes }) => fixes[0]?.edits ?? []),
  }));
  const flagged = fixed.filter(({ edits }) => edits.length > 0);
  const right = flagged.filter(({ clean, text, edits }) => applyEdits(text, edits) === clean).length;
  const asWritten = [...findingsAsWritten.values()]
    .flat()
    .filter((problem) => problem.rule === `grammar/${rule}`).length;
  console.log(
    `| ${[rule, sample.length, percent(right, flagged.length), percent(right, sample.length), asWritten].join(' | ')} |`,
  );
}
