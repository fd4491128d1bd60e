import { editCost } from '../../../server/src/automata/levenshtein';
import { ANY, type EditRule, MAX_RULE_LETTERS } from '../../../server/src/prose/language/edit-model';
import { readText } from '../files';
import type { BuildContext } from '../step';
import { ALPHABET, neighbouringKeys } from './keyboard';

export interface Misspelling {
  readonly typed: string;
  readonly intended: string;
}

/** Pairs further apart than this are rewordings. */
const MAX_DISTANCE = 3;
/** Shrink the estimates of rules that were seen seldom, or had few chances to apply. */
const SMOOTHING = { discount: 0.8, chances: 12, minCount: 2 };
/** The essays hold few slips of the finger, so these are mixed in: their share, and each one's chance per letter. */
const SLIPS = { share: 0.3, missing: 0.03, swap: 0.03, doubled: 0.008, nearKey: 0.005, extra: 0.001, farKey: 0.0003 };

/** The distinct pairs of the training file, in lower case. */
export function readMisspellings(context: BuildContext): Misspelling[] {
  return [...new Set(readText(context.training('misspellings.tsv')).toLowerCase().split(/\r?\n/))]
    .filter((line) => /^[a-z']+\t[a-z']+$/.test(line))
    .map((line) => line.split('\t'))
    .map(([typed, intended]) => ({ typed, intended }))
    .filter(({ typed, intended }) => typed !== intended && editCost(typed, intended) <= MAX_DISTANCE);
}

/** Each rule's cost is -ln of how often its intended letters came out so, in a word that was misspelt. */
export function learnEditRules(pairs: readonly Misspelling[]): EditRule[] {
  const chances = new Map<string, number>();
  const counts = new Map<string, number>();
  const bump = (map: Map<string, number>, key: string, by = 1): unknown => map.set(key, (map.get(key) ?? 0) + by);
  for (const { typed, intended } of pairs) {
    // A needless plural is a fault of grammar, and would make it cheap to drop any final s.
    if (typed === `${intended}s`) continue;
    const word = `^${intended}$`;
    for (let from = 0; from < word.length; from++) {
      const last = Math.min(word.length, from + MAX_RULE_LETTERS);
      for (let to = from; to <= last; to++) bump(chances, word.slice(from, to));
    }
    for (const rule of rulesIn(align(`^${typed}$`, word))) bump(counts, rule);
  }

  const probabilities = new Map<string, number>();
  for (const [rule, count] of counts) {
    const share = (count - SMOOTHING.discount) / (chances.get(rule.split('\t')[0])! + SMOOTHING.chances);
    if (count >= SMOOTHING.minCount) probabilities.set(rule, (1 - SLIPS.share) * share);
  }
  for (const [rule, chance] of slips()) bump(probabilities, rule, SLIPS.share * chance);
  return [...probabilities.keys()].sort().map((rule) => {
    const [intended, typed] = rule.split('\t');
    return { intended, typed, cost: -Math.log(probabilities.get(rule)!) };
  });
}

function* slips(): Iterable<[rule: string, chance: number]> {
  yield [`${ANY}\t`, SLIPS.missing];
  yield [`\t${ANY}`, SLIPS.extra];
  yield [`${ANY}\t${ANY}`, SLIPS.farKey];
  yield [`${ANY}${ANY}\t${ANY}${ANY}`, SLIPS.swap];
  for (const letter of ALPHABET) {
    yield [`${letter}\t`, SLIPS.missing];
    yield [`${letter}\t${letter}${letter}`, SLIPS.doubled];
    for (const near of neighbouringKeys(letter)) {
      yield [`${letter}\t${near}`, SLIPS.nearKey];
      yield [`${letter}\t${letter}${near}`, SLIPS.nearKey / 2];
    }
  }
}

/** Every run of steps that holds an edit and is short enough for a rule, as intended and typed letters. */
function rulesIn(steps: readonly Misspelling[]): Set<string> {
  const rules = new Set<string>();
  for (let from = 0; from < steps.length; from++) {
    let [intended, typed] = ['', ''];
    for (const step of steps.slice(from)) {
      intended += step.intended;
      typed += step.typed;
      if (Math.max(intended.length, typed.length) > MAX_RULE_LETTERS) break;
      const anchored = (intended !== '' && typed !== '') || (intended + typed).length === 1;
      if (intended !== typed && anchored) rules.add(`${intended}\t${typed}`);
    }
  }
  return rules;
}

/** A cheapest alignment. Letters match as early as they can, so a doubled letter is an edit after its twin. */
function align(typed: string, intended: string): Misspelling[] {
  if (typed === '' && intended === '') return [];
  const distance = editCost(typed, intended);
  const lengths =
    typed[0] === intended[0]
      ? [[1, 1]]
      : [
          [2, 2],
          [1, 1],
          [1, 0],
          [0, 1],
        ];
  const [typedLength, intendedLength] = lengths.find(([t, i]) => {
    const step = editCost(typed.slice(0, t), intended.slice(0, i));
    const fits =
      t <= typed.length && i <= intended.length && (t < 2 || typed[0] + typed[1] === intended[1] + intended[0]);
    return fits && step + editCost(typed.slice(t), intended.slice(i)) === distance;
  })!;
  const step = { typed: typed.slice(0, typedLength), intended: intended.slice(0, intendedLength) };
  return [step, ...align(typed.slice(typedLength), intended.slice(intendedLength))];
}
