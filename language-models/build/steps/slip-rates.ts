import { editCost } from '../../../server/src/automata/levenshtein';
import { SMALL_WORDS } from '../../../server/src/prose/language/small-words';
import { SLIP_RATES_PATH } from '../../../server/src/prose/language/slip-rates';
import { toSentence } from '../../../server/src/prose/text/tokenizer';
import { correctedSamples, isHeldOut } from '../prose/documentation';
import { tokenChangeOf } from '../../../server/src/prose/text/token-change';
import { wordsOf } from '../prose/matching';
import { Workbench } from '../prose/workbench';
import type { Step } from '../step';

/** The corrections are taken to come from this many words, which makes three mistakes in a thousand. */
const WORDS_READ = 6_000_000;
/** Chances that every word is taken to have had, so that one slip in a rare word is no habit. */
const PRIOR_CHANCES = 200;
const UNPROOFREAD_WEIGHT = 0.3;
/** More from one project is a mass rewording. */
const MAX_PER_PROJECT = 6;
const COMMON_STEM = 5;

export const slipRates: Step = {
  name: 'slip-rates',
  run(context) {
    const { dictionary } = new Workbench();
    const counts = new Map<string, Map<string, number>>();
    for (const { project, kind, text, edits, proofread } of correctedSamples(context).filter(
      (sample) => !isHeldOut(sample),
    )) {
      const sentence = toSentence(text, kind);
      for (const edit of edits.filter(({ kind }) => kind !== 'non-word' && kind !== 'style')) {
        const { from, to, tokens } = tokenChangeOf(sentence, [edit]);
        const [written, words] = [sentence.tokens.slice(from, to), tokens].map(wordsOf);
        const isWord = (word: string): boolean => /^[a-z']+$/.test(word) && dictionary.lookUp(word).accepted;
        if (![...written, ...words].every(isWord) || !isSlip(written.join(' '), words.join(' '))) continue;
        const key = `${written.join(' ')}\t${words.join(' ')}`;
        const byProject = counts.get(key) ?? new Map<string, number>();
        counts.set(key, byProject.set(project, (byProject.get(project) ?? 0) + (proofread ? 1 : UNPROOFREAD_WEIGHT)));
      }
    }
    const lines = [...counts].flatMap(([key, byProject]) => {
      const count = [...byProject.values()].reduce((sum, count) => sum + Math.min(count, MAX_PER_PROJECT), 0);
      const [written, meant] = key.split('\t');
      if (byProject.size < 2 && (count < 1 || editCost(written, meant) > 2)) return [];
      const rarest = Math.max(
        0,
        ...meant
          .split(' ')
          .filter(Boolean)
          .map((word) => dictionary.lookUp(word).term.alone),
      );
      return `${key}\t${Math.log((WORDS_READ * Math.exp(-rarest) + PRIOR_CHANCES) / count).toFixed(1)}\n`;
    });
    context.write(SLIP_RATES_PATH, lines.sort().join(''));
  },
};

/** Anything else is a choice of words. */
function isSlip(written: string, meant: string): boolean {
  if (written === meant) return false;
  if ([written, meant].every((word) => word === '' || SMALL_WORDS.has(word))) return true;
  if (written === '' || meant === '') return false;
  if (written.includes(' ') || meant.includes(' ')) return written.replace(' ', '') === meant.replace(' ', '');
  return editCost(written, meant) <= 2 || written.slice(0, COMMON_STEM) === meant.slice(0, COMMON_STEM);
}
