import { editCost } from '../../automata/levenshtein';
import { type Edit, MAX_FIXES, type Problem } from '../../core/problem';
import type { Sentence } from '../text/sentence';
import type { Context } from '../propose/context';
import type { Proposal } from './proposal';
import { RULES } from '../rules';

/**
 * In nats, what a fix must win by to be applied unseen: over the word as written, over any other fix, and over one
 * that takes more edits.
 */
const SAFE = { overWritten: 5, overOthers: 4, overFarther: 1.5, maxEdits: 2 };

/** `all` holds the sentence's proposals, cheapest first; those for the same tokens become the other fixes. */
export function toProblem(context: Context, chosen: Proposal, all: readonly Proposal[]): Problem {
  const { sentence } = context;
  const written = context.text(chosen.from, chosen.to);
  const rivals = all.filter(({ from, to, text }) => from < chosen.to && chosen.from < to && text !== chosen.text);
  const offered = chosen.text === written ? [] : [chosen, ...rivals].slice(0, MAX_FIXES);
  const { start, end } = editFor(sentence, chosen);
  return {
    rule: chosen.rule.id,
    category: 'spelling',
    message: messageFor(chosen, written),
    start,
    end,
    fixes: offered.map((proposal) => {
      const edit = editFor(sentence, proposal);
      const safe = proposal === chosen && isSafe(context, chosen, rivals);
      return { title: `Replace with '${edit.text}'`, safe, edits: [edit] };
    }),
  };
}

export function editFor({ text: source, tokens }: Sentence, { from, to, text }: Proposal): Edit {
  const { start } = tokens[from];
  const { end } = tokens[to - 1];
  // The writer's apostrophe is the one in the word, or else the one in the rest of the sentence.
  const curly = /['’]/.test(source.slice(start, end)) ? source.slice(start, end).includes('’') : /[’“”]/.test(source);
  return { start, end, text: curly ? text.replaceAll("'", '’') : text };
}

function isSafe(context: Context, chosen: Proposal, rivals: readonly Proposal[]): boolean {
  const { from, to, cost, rule } = chosen;
  if (rule === RULES.dialect) return rivals.length === 0;
  const word = context.words[from];
  // Code may compare a string with another, and a capital may mean a name.
  if (context.sentence.kind === 'string' || rule === RULES.forbidden || rule === RULES.capital) return false;
  if (!word || word.accepted || to > from + 1 || (word.shape !== 'lower' && from > 0)) return false;
  // Programmers inflect their terms with an apostrophe: "stat'ing".
  if (word.key.includes("'") && !chosen.text.includes("'")) return false;
  const edits = ({ text }: Proposal): number => editCost(word.key + word.ending, text.toLowerCase());
  const beats = (rival: Proposal): boolean =>
    rival.cost - cost > (edits(rival) > edits(chosen) ? SAFE.overFarther : SAFE.overOthers);
  return edits(chosen) <= SAFE.maxEdits && cost < -SAFE.overWritten && rivals.every(beats);
}

function messageFor({ rule, text }: Proposal, written: string): string {
  switch (rule) {
    case RULES.forbidden:
      return `'${written}' is a forbidden word.`;
    case RULES.dialect:
      return `'${written}' is spelt '${text}' in the chosen dialect.`;
    case RULES.capital:
      return `'${text}' is a name, and needs its capital.`;
    case RULES.hyphen:
      return `'${text}' takes a hyphen here.`;
    case RULES.typo:
      return `'${written}' looks misspelt. Did you mean '${text}'?`;
    default:
      return `Did you mean '${text}' rather than '${written}'?`;
  }
}
