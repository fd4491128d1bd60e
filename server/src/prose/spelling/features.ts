import { editCost } from '../../automata/levenshtein';
import { UNKNOWN } from '../../ngram/vocabulary';
import type { Candidate } from './candidates';
import type { Context } from './context';
import type { Dictionary, Term, WrittenWord } from './dictionary';
import { type Evidence, ngramChange } from './proposal';
import { soundKey } from './sound-key';
import { Trait } from './word-list';

const PREFIX = /^(?:un|re|de|pre|non|sub|mis|dis|in|co|over|under|auto|multi|inter|semi|anti|post|meta|super|micro)/;
const SUFFIX = /(?:s|e[drs]|ers|ors?|ing|able|ly|ness|less|ish|y|ify|i[sz](?:e[ds]?|ing|ation)|ity|ism|ists?|al|ic)$/;
const MIN_PART_LENGTH = 3;
/** Brings costs in nats to about the size of the yes-or-no features. */
const NATS = 1 / 5;

/** Describes a candidate in its place, as the numbers that the judge weighs. Changing them means refitting it. */
export class Features {
  private readonly ofCandidate = new WeakMap<Candidate, readonly number[]>();
  private readonly ofWord = new WeakMap<WrittenWord, readonly number[]>();

  constructor(private readonly dictionary: Dictionary) {}

  of(evidence: Evidence): Float32Array {
    const { context, from, to, candidate } = evidence;
    const word = context.words[from]!;
    const written = to === from + 1 ? word.key + word.ending : context.text(from, to).toLowerCase();
    if (!this.ofWord.has(word)) this.ofWord.set(word, this.describeWord(word));
    if (!this.ofCandidate.has(candidate)) this.ofCandidate.set(candidate, describeCandidate(written, candidate));
    const parts = [this.ofWord.get(word)!, this.ofCandidate.get(candidate)!, describePlace(context, from, to)];
    return new Float32Array(describeFit(evidence).concat(...parts, 1));
  }

  /** Whether it looks like a name, a rare word or a coinage. */
  private describeWord({ key, traits, term, accepted }: WrittenWord): number[] {
    const isWord = (part: string): boolean =>
      part.length >= MIN_PART_LENGTH && (this.dictionary.list.traitsOf(part) & (Trait.word | Trait.jargon)) !== 0;
    const stem = key.replace(SUFFIX, '');
    const unprefixed = key.replace(PREFIX, '');
    const spelling = accepted ? 0 : this.dictionary.spellingCost(key);
    return [
      Math.log(key.length) - 1.5,
      (spelling / 2) * NATS,
      spelling / (key.length + 1) / 2,
      Number(term.id === UNKNOWN),
      ...bits(traits, Trait.word, Trait.name, Trait.acronym, Trait.jargon, Trait.rareWord, Trait.rareName),
      ...bits(traits, Trait.seen, Trait.seenOften),
      Number(!accepted && isWord(unprefixed) && unprefixed !== key),
      Number(!accepted && stem !== key && (isWord(stem) || isWord(`${stem}e`))),
      Number(!accepted && key.split('').some((_, at) => isWord(key.slice(0, at)) && isWord(key.slice(at)))),
      Number(/[^a-z']/.test(key)),
    ];
  }
}

/** How much better than by chance each reading follows the words before it, and leads to those after. */
function describeFit(evidence: Evidence): number[] {
  const { context, from, to, candidate, asWritten, asMeant } = evidence;
  const written = alone(context.writtenTerms(from, to));
  const meant = alone(candidate.terms);
  const next = context.nextAlone(to);
  return [
    ngramChange(evidence) * NATS,
    written * NATS - 2,
    meant * NATS - 2,
    (written - asWritten.own) * NATS,
    (next - asWritten.next) * NATS,
    (meant - asMeant.own) * NATS,
    (next - asMeant.next) * NATS,
  ];
}

function describeCandidate(written: string, { text, terms, traits, edit, origin }: Candidate): number[] {
  const meant = text.toLowerCase();
  return [
    edit * NATS - 1.5,
    editCost(written, meant) - 1,
    Number(soundKey(written) === soundKey(meant)),
    Number(written[0] !== meant[0]),
    Number(meant.startsWith(written)),
    Number(written.startsWith(meant)),
    Number(written.endsWith(meant)),
    Number(meant.includes("'") !== written.includes("'")),
    Number(meant !== text),
    Number(terms[0].id === UNKNOWN),
    ...bits(traits, Trait.jargon),
    ...['split', 'join', 'listed', 'homophone', 'capital'].map((kind) => Number(origin === kind)),
  ];
}

/** Whether the surroundings make a name or a technical term likely. */
function describePlace(context: Context, from: number, to: number): number[] {
  const { tokens } = context.sentence;
  const { shape } = context.words[from]!;
  const opens = context.opensSentence(from);
  const neighbours = [context.words[from - 1], context.words[to]];
  const [before, after] = [tokens[from - 1], tokens[to]];
  return [
    Number(shape === 'capital' && opens),
    Number(shape === 'capital' && !opens),
    Number(shape === 'upper'),
    shape === 'lower' ? 0 : neighbours.filter((word) => word?.shape === shape).length,
    neighbours.filter((word) => word && !(word.traits & Trait.word) && word.traits !== 0).length,
    neighbours.filter((word) => word === undefined).length / 2,
    Number(context.isGlued(from, to)),
    Number(before?.text === '"' || before?.text === "'" || after?.text === '"' || after?.text === "'"),
    Math.min(tokens.length, 12) / 12,
    2 * context.technicalShare(),
  ];
}

function alone(terms: readonly Term[]): number {
  return terms.reduce((sum, term) => sum + term.alone, 0);
}

function bits(traits: number, ...masks: number[]): number[] {
  return masks.map((mask) => Number((traits & mask) !== 0));
}
