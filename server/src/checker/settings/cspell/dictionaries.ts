import { dirname } from 'node:path';
import type * as Zlib from 'node:zlib';
import { WORD_PART } from '../../../core';
import { TermList } from '../exemptions';
import type { KeyPath } from '../validate';
import type { WatchedFiles } from '../watched-files';
import { type UserWordList, readWordList, sortEntries } from '../word-list';
import { resolveImport, whyOutOfReach } from './imports';
import { pathFrom } from './locations';
import type { CspellDictionary, CspellWords } from './schema';
import type { PlacedSection } from './section';

/** Words as cspell sorts them. Forbidding wins over `words`, and `ignoreWords` over both. */
export interface CspellList extends UserWordList {
  /** A package's words: thousands of them would crowd out likelier fixes, so they are never suggested. */
  readonly terms?: TermList;
  readonly ignoreWords: string[];
}

interface Definition {
  readonly values: CspellDictionary;
  readonly section: PlacedSection;
  readonly at: KeyPath;
}

/** cspell has these on whether they are named or not, and Emend's own lists take their place. */
const BUILT_IN =
  /^(?:en(?:[-_].*)?|software-?(?:terms.*|tools)|companies|filetypes|public-licenses|aws|cryptocurrencies|fullstack|computing-acronyms|coding-compound-terms|web-services)$/i;
/** Bounds the memory that a small compressed file can ask for. */
const MAX_UNPACKED_BYTES = 32 * 2 ** 20;

/** Reads the dictionaries that cspell's settings define, each once and only when it is switched on. */
export class CspellDictionaries {
  private readonly lists = new Map<CspellDictionary, CspellList>();
  private readonly noted = new Set<PlacedSection>();

  constructor(
    private readonly files: WatchedFiles,
    private readonly root: string,
  ) {}

  /** The words of each section and of the dictionaries that it switches on, and then those of `more`. */
  listsOf(sections: readonly PlacedSection[], more: readonly string[] = []): CspellList[] {
    const on = this.switchedOn(sections, more);
    const lists = sections.flatMap(({ values }) => [
      inlineList(values),
      ...(values.dictionaries ?? []).flatMap((name) => on.get(name) ?? []),
    ]);
    return [...new Set([...lists, ...on.values()])];
  }

  /** Those of the project's own files that are dictionaries. */
  paths(sections: readonly PlacedSection[]): string[] {
    return sections.flatMap(definitionsIn).flatMap(({ values, section }) => {
      const written = writtenPath(values);
      return written && !section.isPackaged ? pathFrom(dirname(section.source.path), written, this.root) : [];
    });
  }

  /** One note tells of all the dictionaries that are switched on, and that none of the sections defines. */
  noteUndefined(sections: readonly PlacedSection[]): void {
    const defined = new Set(sections.flatMap(definitionsIn).map(({ values }) => values.name));
    const isMissing = (name: string): boolean => !defined.has(name) && !BUILT_IN.test(name);
    const missingIn = ({ values, isPackaged }: PlacedSection): string[] =>
      isPackaged ? [] : namesOn(values.dictionaries ?? []).filter(isMissing);
    const asking = sections.filter((section) => !this.noted.has(section) && missingIn(section).length > 0);
    if (asking.length === 0) return;
    asking.forEach((section) => this.noted.add(section));
    const names = [...new Set(asking.flatMap(missingIn))].map((name) => JSON.stringify(name)).join(', ');
    asking[0].note([...asking[0].at, 'dictionaries'], `Emend uses its own word lists in place of cspell's ${names}.`);
  }

  private switchedOn(sections: readonly PlacedSection[], more: readonly string[]): Map<string, CspellList> {
    const quiet = namesOn(sections.flatMap(({ values }) => values.noSuggestDictionaries ?? []));
    const names = namesOn([...sections.flatMap(({ values }) => values.dictionaries ?? []), ...quiet, ...more]);
    const defined = new Map(sections.flatMap(definitionsIn).map((each) => [each.values.name, each]));
    const lists = names.flatMap((name): [string, CspellList][] => {
      const definition = defined.get(name);
      if (!definition) return [];
      const list = this.lists.get(definition.values) ?? this.read(definition);
      this.lists.set(definition.values, list);
      const isIgnored = quiet.includes(name) || definition.values.noSuggest;
      return [[name, isIgnored ? { ...list, words: [], ignoreWords: [...list.ignoreWords, ...list.words] } : list]];
    });
    return new Map(lists);
  }

  private read(definition: Definition): CspellList {
    const { values, section } = definition;
    const inline = inlineList(values);
    const text = section.source.attempt([...definition.at, 'path'], () => this.textOf(definition)) ?? '';
    const listed = readWordList(text.replace(/#.*/g, ''));
    // A list of this type is source code.
    const words = values.type === 'C' ? listed.words.flatMap((word) => word.match(WORD_PART) ?? []) : listed.words;
    const accepted = inline.words.concat(words);
    return {
      words: section.isPackaged ? [] : accepted,
      terms: section.isPackaged ? new TermList(accepted) : undefined,
      ignoreWords: inline.ignoreWords,
      forbiddenWords: values.ignoreForbiddenWords ? [] : inline.forbiddenWords.concat(listed.forbiddenWords),
    };
  }

  private textOf({ values, section, at }: Definition): string {
    const written = writtenPath(values);
    const passOver = (cause: string): string => {
      if (!BUILT_IN.test(values.name!)) section.note([...at, 'path'], `${cause}, so "${values.name}" is passed over.`);
      return '';
    };
    if (!written) return '';
    const beyond = whyOutOfReach(written);
    if (beyond) return passOver(beyond);
    if (/\.b?trie(?:\.gz)?$/i.test(written)) return passOver('Emend reads word lists, but not compiled tries');
    const { path: from } = section.source;
    const found = resolveImport(this.files, from, written, this.root);
    if (!found && /^@|node_modules\//.test(written)) return passOver('Its package is not installed');
    const path = found?.path ?? pathFrom(dirname(from), written, this.root);
    if (!/\.gz$/i.test(path)) return this.files.text(path);
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- few projects need it
    const { gunzipSync } = require('node:zlib') as typeof Zlib;
    return new TextDecoder().decode(gunzipSync(this.files.bytes(path), { maxOutputLength: MAX_UNPACKED_BYTES }));
  }
}

export function inlineList({ words = [], userWords = [], ignoreWords = [], flagWords = [] }: CspellWords): CspellList {
  const listed = sortEntries([words, userWords].flat());
  return {
    words: listed.words,
    ignoreWords: sortEntries(ignoreWords).words,
    forbiddenWords: [listed.forbiddenWords, flagWords].flat(),
  };
}

/** `!name` switches a dictionary off, and `!!name` on again: the most marks win, wherever they stand. */
function namesOn(references: readonly string[]): string[] {
  const marks = new Map<string, number>();
  references.forEach((reference) => {
    const name = reference.trim().replace(/^!+/, '');
    marks.set(name, Math.max(marks.get(name) ?? 0, reference.trim().length - name.length));
  });
  return [...marks].flatMap(([name, count]) => (count % 2 === 0 ? name : []));
}

function definitionsIn(section: PlacedSection): Definition[] {
  const definitions = section.values.dictionaryDefinitions ?? [];
  return definitions.flatMap((values, index) => ({
    values,
    section,
    at: [...section.at, 'dictionaryDefinitions', index],
  }));
}

function writtenPath({ path, file }: CspellDictionary): string {
  return [path, file].filter(Boolean).join('/');
}
