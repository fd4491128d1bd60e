import type { Token } from '../../../server/src/prose/text/sentence';
import { ANY_WORD, MAX_PARTS, canFormPattern, modifiesNext, partOf } from '../../../server/src/prose/propose/hyphens';
import { HYPHENS_PATH } from '../../../server/src/prose/language/spelling-data';
import { toSentence } from '../../../server/src/prose/text/tokenizer';
import { readSynsets } from '../spelling/wordnet';
import type { Step } from '../step';

/**
 * How often prose must hyphenate something before a noun, and in what share of its uses there. A pattern is a part that
 * many compounds share, as in "-based" and "self-".
 */
const EVIDENCE = {
  compound: { least: 3, share: 0.75 },
  pattern: { least: 12, share: 0.65 },
  generalPattern: { least: 2, share: 0.6 },
};
/** What it counts for that WordNet lists the adjective. */
const DICTIONARY_USES = 3;
/** Adverbs in -ly and "very" need no hyphen, one before a number is part of a name, and "twenty-" is no pattern. */
const OPTIONAL = /^[a-z]+ly-|^very-|-#|ty-\*/;

interface Uses {
  hyphenated: number;
  open: number;
}

/** Lists the compounds that edited prose hyphenates before a noun. */
export const hyphens: Step = {
  name: 'hyphens',
  run(context) {
    const general = countUses(context.corpus('general'));
    const all = countUses(context.corpus('technical'));
    for (const [compound, { hyphenated, open }] of general) add(all, compound, hyphenated, open);
    for (const word of new Set(readSynsets(context, 'adj').flat())) {
      if (/^[a-z]+(-[a-z]+){1,3}$/.test(word)) add(all, word, DICTIONARY_USES, 0);
    }
    // Manuals alone would make "auto insurance" a fault.
    const generalPatterns = new Set(usual(patternsOf(general), EVIDENCE.generalPattern));
    const patterns = usual(patternsOf(all), EVIDENCE.pattern).filter((pattern) => generalPatterns.has(pattern));
    const listed = [...usual(all, EVIDENCE.compound), ...patterns].filter((compound) => !OPTIONAL.test(compound));
    context.write(HYPHENS_PATH, `${listed.sort().join('\n')}\n`);
  },
};

function usual(all: ReadonlyMap<string, Uses>, { least, share }: { least: number; share: number }): string[] {
  const isUsual = ({ hyphenated, open }: Uses): boolean =>
    hyphenated >= least && hyphenated >= share * (hyphenated + open);
  return [...all].flatMap(([key, uses]) => (isUsual(uses) ? key : []));
}

/** Each compound has one vote, so that a pattern is not made by a single common one. */
function patternsOf(compounds: ReadonlyMap<string, Uses>): Map<string, Uses> {
  const patterns = new Map<string, Uses>();
  for (const [compound, { hyphenated, open }] of compounds) {
    const [first, second, ...more] = compound.split('-');
    if (more.length > 0 || !canFormPattern(first, second)) continue;
    const share = hyphenated / (hyphenated + open);
    for (const pattern of [`${first}-${ANY_WORD}`, `${ANY_WORD}-${second}`]) add(patterns, pattern, share, 1 - share);
  }
  return patterns;
}

function countUses(texts: readonly string[]): Map<string, Uses> {
  const uses = new Map<string, Uses>();
  for (const text of texts) {
    const { tokens } = toSentence(text);
    for (let from = 1; from < tokens.length; from++) {
      const parts = hyphenatedFrom(tokens, from);
      if (parts.length > 1 && modifiesNext(tokens, from, from + 2 * parts.length - 1)) add(uses, parts.join('-'), 1, 0);
      for (let to = from + 2; to <= from + MAX_PARTS; to++) {
        if (!modifiesNext(tokens, from, to)) continue;
        const open = tokens.slice(from, to).map(partOf);
        // Longer open phrases are too many to keep, and matter only once seen with hyphens.
        if (open.every(Boolean) && (to === from + 2 || uses.has(open.join('-')))) add(uses, open.join('-'), 0, 1);
      }
    }
  }
  return uses;
}

function hyphenatedFrom(tokens: readonly Token[], from: number): string[] {
  const parts = [partOf(tokens[from])];
  for (
    let at = from + 1;
    tokens[at]?.text === '-' && !tokens[at].spaceBefore && tokens[at + 1]?.spaceBefore === false;
    at += 2
  ) {
    parts.push(partOf(tokens[at + 1]));
  }
  return parts.length <= MAX_PARTS && parts.every(Boolean) ? parts : [];
}

function add(all: Map<string, Uses>, key: string, hyphenated: number, open: number): void {
  const uses = all.get(key) ?? { hyphenated: 0, open: 0 };
  all.set(key, { hyphenated: uses.hyphenated + hyphenated, open: uses.open + open });
}
