import type { DeclaredName } from '../code/symbols/symbols';
import type { Fix, Problem, Rule } from '../core/problem';
import { WORD_PART } from '../core/words';
import { isSlipInName } from '../prose/spelling/in-code';
import type { Engines } from './engines';
import { isEnabled, type Settings } from './settings/settings';
import type { SourceCode } from './source-code';
import type { AsyncWork, Stage, StageRun } from './stage';

export const IDENTIFIER_RULE: Rule = {
  id: 'spelling/identifier',
  category: 'spelling',
  explanation: 'A name that this file declares holds a misspelt word. The fix renames it in this file only.',
  enabledByDefault: true,
  example: { wrong: 'def recieve_message(): ...', right: 'def receive_message(): ...' },
};

/** Shorter words in names are nearly all abbreviations. */
const MIN_WORD_LENGTH = 5;
const NEW_NAMES_PER_STEP = 20;

/** The spelling of names, where they are declared. */
export class IdentifierStage implements Stage {
  readonly name = 'identifier';
  private settings: Settings | undefined;
  /** The better spellings of each name of the last version. */
  private known = new Map<string, readonly string[]>();

  constructor(
    private readonly engines: Engines,
    private readonly source: SourceCode,
  ) {}

  async *check({ text, settings, report }: StageRun): AsyncWork<void> {
    if (settings !== this.settings) this.known.clear();
    this.settings = settings;
    if (!settings.identifiers || !isEnabled(settings, IDENTIFIER_RULE)) return;
    const symbols = await this.source.symbols(text);
    if (!symbols) return;

    const declarations = yield* symbols.declarations();
    const current = new Map<string, readonly string[]>();
    for (const declared of declarations) {
      const { name } = declared;
      if (!this.known.has(name)) {
        this.known.set(name, this.respellings(name, settings));
        if (this.known.size % NEW_NAMES_PER_STEP === 0) yield;
      }
      const spellings = this.known.get(name)!;
      current.set(name, spellings);
      if (spellings.length > 0) reportUnlessTaken(declared, spellings, declarations, report);
    }
    this.known = current;
  }

  /** A use that is spelt right must not be changed to match a declaration that is about to be renamed to it. */
  undoes({ start, end, fixes }: Problem, text: string): boolean {
    const suggested = fixes[0]?.edits[0]?.text;
    return suggested !== undefined && this.known.get(suggested)?.[0] === text.slice(start, end);
  }

  /** Best first. All of them put right every misspelt word; they differ in the first. */
  private respellings(name: string, { prose }: Settings): string[] {
    const { speller } = this.engines.decoder;
    const correctionsOf = (word: string): string[] => {
      const corrections = word.length < MIN_WORD_LENGTH ? [] : speller.confidentTypo(word, prose);
      return corrections.length > 0 && isSlipInName(word, corrections[0], speller.dictionary(prose)) ? corrections : [];
    };
    const first = name.match(WORD_PART)?.find((word) => correctionsOf(word).length > 0);
    if (first === undefined || prose.words.includes(name) || prose.ignoredWords.includes(name)) return [];
    return correctionsOf(first).map((better) =>
      name.replace(WORD_PART, (word) => (word === first ? better : (correctionsOf(word)[0] ?? word))),
    );
  }
}

/** Where the file declares both spellings, it means both: an old name kept working, or two different things. */
function reportUnlessTaken(
  declared: DeclaredName,
  spellings: readonly string[],
  declarations: readonly DeclaredName[],
  report: (problem: Problem) => void,
): void {
  const free = spellings.filter((spelling) => !declarations.some(({ name }) => name === spelling));
  if (free[0] !== spellings[0]) return;
  const uses = declared.uses();
  const fixes = free.map((text): Fix => ({
    title: `Rename to '${text}' in this file`,
    safe: false,
    edits: uses.map(({ start, end }) => ({ start, end, text })),
  }));
  // The finding covers the misspelt word alone, so that adding it to the word list silences it.
  const betterWords = free[0].match(WORD_PART) ?? [];
  const word = [...declared.name.matchAll(WORD_PART)].find((part, index) => part[0] !== betterWords[index])!;
  const start = declared.start + word.index;
  const message = `'${declared.name}' looks misspelt. Did you mean '${free[0]}'?`;
  report({ rule: IDENTIFIER_RULE.id, category: 'spelling', message, start, end: start + word[0].length, fixes });
}
