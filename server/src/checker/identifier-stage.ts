import type { DeclaredName } from '../code';
import { append, byPlace, type Fix, type Problem, WORD_PART } from '../core';
import { keyOf, isSlipInName } from '../prose';
import type { Engines } from './engines';
import { IDENTIFIER_RULE } from './rules';
import { isEnabled, type Settings } from './settings/settings';
import type { SourceCode } from './source-code';
import type { AsyncWork, CheckStage, StageRun } from './stage';
import type { DocumentVocabulary } from './vocabulary/document-vocabulary';

/** Shorter words in names are nearly all abbreviations. */
const MIN_WORD_LENGTH = 5;
const NEW_NAMES_PER_STEP = 20;

/** A word of a name that looks misspelt, with its corrections, best first. */
interface Slip {
  readonly word: string;
  readonly corrections: readonly string[];
}

interface MisspeltName {
  readonly declared: DeclaredName;
  readonly spellings: readonly string[];
}

/** The spelling of names, where they are declared. Each misspelt word is reported once for a file. */
export class IdentifierStage implements CheckStage {
  readonly name = 'identifier';
  private settings: Settings | undefined;
  /** By the names of the last version. */
  private slips = new Map<string, readonly Slip[]>();
  private renamed = new Map<string, string>();

  constructor(
    private readonly engines: Engines,
    private readonly source: SourceCode,
    private readonly vocabulary: DocumentVocabulary,
  ) {}

  async *check({ text, settings, edited, confine, report }: StageRun): AsyncWork<void> {
    // One finding stands for all the file's names that share a word, so no part can be checked alone.
    if (edited) return confine();
    if (settings !== this.settings) [this.slips, this.renamed] = [new Map(), new Map()];
    this.settings = settings;
    if (!settings.identifiers || !isEnabled(settings, IDENTIFIER_RULE)) return;
    const symbols = await this.source.symbols(text);
    if (!symbols) return;

    const declarations = (yield* symbols.declarations()).toSorted(byPlace);
    const vocabulary = this.vocabulary.at(text, settings);
    const taken = new Set(declarations.map(({ name }) => name));
    const slips = new Map<string, readonly Slip[]>();
    const renamed = new Map<string, string>();
    const byWord = new Map<string, MisspeltName[]>();
    for (const declared of declarations) {
      const { name } = declared;
      if (!this.slips.has(name)) {
        this.slips.set(name, slipsIn(name, this.engines, settings));
        if (this.slips.size % NEW_NAMES_PER_STEP === 0) yield;
      }
      slips.set(name, this.slips.get(name)!);
      const mistakes: Slip[] = [];
      for (const slip of slips.get(name)!) if (!(yield* vocabulary.isJargon(keyOf(slip.word)))) mistakes.push(slip);
      if (mistakes.length === 0) continue;
      const spellings = respellings(name, mistakes);
      renamed.set(name, spellings[0]);
      // Where the file declares both spellings, it means both: an old name kept working, or two different things.
      if (!taken.has(spellings[0])) append(byWord, keyOf(mistakes[0].word), { declared, spellings });
    }
    [this.slips, this.renamed] = [slips, renamed];
    for (const misspelt of byWord.values()) report(toProblem(misspelt, taken));
  }

  /** A use that is spelt right must not be changed to match a declaration that is about to be renamed to it. */
  undoes({ start, end, fixes }: Problem, text: string): boolean {
    const suggested = fixes[0]?.edits[0]?.text;
    return suggested !== undefined && this.renamed.get(suggested) === text.slice(start, end);
  }
}

export function slipsIn(name: string, engines: Engines, { prose }: Settings): Slip[] {
  if (prose.words.includes(name) || prose.ignoredWords.includes(name)) return [];
  const { speller } = engines.decoder;
  return (name.match(WORD_PART) ?? []).flatMap((word) => {
    const corrections = word.length < MIN_WORD_LENGTH ? [] : speller.confidentTypo(word, prose);
    const isSlip = corrections.length > 0 && isSlipInName(word, corrections[0], speller.dictionary(prose));
    return isSlip ? { word, corrections } : [];
  });
}

/** Best first. All of them put right every misspelt word; they differ in the first. */
function respellings(name: string, slips: readonly Slip[]): string[] {
  const bestFor = (word: string): string => slips.find((slip) => slip.word === word)?.corrections[0] ?? word;
  return slips[0].corrections.map((better) =>
    name.replace(WORD_PART, (word) => (word === slips[0].word ? better : bestFor(word))),
  );
}

/** The first word of a name that its better spelling changes. */
function misspeltWord(name: string, better: string): RegExpExecArray {
  const betterWords = better.match(WORD_PART) ?? [];
  return [...name.matchAll(WORD_PART)].find((part, index) => part[0] !== betterWords[index])!;
}

/** One finding, at the first of the names that share a misspelt word. Its fixes rename them all. */
function toProblem(misspelt: readonly MisspeltName[], taken: ReadonlySet<string>): Problem {
  const [{ declared, spellings }] = misspelt;
  const others = new Set(misspelt.map((each) => each.declared.name)).size - 1;
  const rest = others === 0 ? '' : `, and ${others} more ${others === 1 ? 'name' : 'names'} likewise,`;
  const uses = misspelt.map((each) => each.declared.uses());
  const fixes = spellings.flatMap((name, rank): Fix[] => {
    const renamed = misspelt.map((each) => each.spellings[rank]);
    if (renamed.some((text) => text === undefined || taken.has(text))) return [];
    const edits = uses.flatMap((spans, at) => spans.map(({ start, end }) => ({ start, end, text: renamed[at] })));
    const distinct = [...new Map(edits.map((edit) => [edit.start, edit])).values()].sort(byPlace);
    return [{ title: `Rename to '${name}'${rest} in this file`, safe: false, edits: distinct }];
  });
  // The finding covers the misspelt word alone, so that adding it to the word list silences it.
  const word = misspeltWord(declared.name, spellings[0]);
  const start = declared.start + word.index;
  const message = `'${declared.name}' looks misspelt. Did you mean '${spellings[0]}'?`;
  return { rule: IDENTIFIER_RULE.id, category: 'spelling', message, start, end: start + word[0].length, fixes };
}
