import {
  type DocumentChecker,
  type Source,
  type Report,
  applyOptions,
  type Settings,
  commentedSettings,
  Evidence,
  mayReadOtherFiles,
  SentenceLedger,
} from '../../checker';
import { WORD_PART, finish } from '../../core';
import { NgramModel } from '../../ngram';
import { Trait } from '../../prose';
import { type CacheEntry, hash } from './cache';

/** 60 bits, which the sentences of one file will not share by chance. */
const SENTENCE_ID_LENGTH = 10;

/**
 * Once any other file has changed, an unchanged text keeps its findings only if the project says the same of its words,
 * and its names and links cannot have changed, or had no finding and still have none.
 */
export async function checkWithCache(
  checker: DocumentChecker,
  source: Source,
  cached: CacheEntry | undefined,
  onWaiting?: () => void,
): Promise<Report & { cacheEntry?: CacheEntry }> {
  const commented = { ...source, settings: commentedSettings(source.settings!, source.text) };
  const { fingerprint, symbolsOnly } = factsOf(commented.settings);
  const provenance = checker.engines.provenance.of(source.path, source) ?? '';
  const { language, commentPrefix = '', text } = source;
  const key = hash(fingerprint, provenance, language, commentPrefix, text);
  const known = cached?.key === key ? cached : undefined;
  if (known && !known.changed) return { findings: known.findings, notes: [], complete: true };
  const words = hash(wordsOfProject(checker, source).join());
  const areSymbolsSame = async ({ changed, findings }: CacheEntry): Promise<boolean> =>
    (changed === 'texts' && !mayReadOtherFiles(checker.engines, commented)) ||
    (!findings.some(({ category }) => category === 'symbol') &&
      (await checker.check({ ...source, settings: symbolsOnly })).findings.length === 0);
  if (known?.words === words && (await areSymbolsSame(known))) {
    return { findings: known.findings, notes: [], complete: true, cacheEntry: { ...known, changed: undefined } };
  }
  const ledger = new SentenceLedger(
    (sentence) => hash(sentence).slice(0, SENTENCE_ID_LENGTH),
    cached?.settings === fingerprint ? cached.sentences : undefined,
  );
  const report = await checker.check({ ...source, ledger }, onWaiting);
  const cacheEntry = { key, settings: fingerprint, sentences: ledger.settled, words, findings: report.findings };
  return { ...report, cacheEntry: report.notes.length === 0 ? cacheEntry : undefined };
}

/** What the other files of its project say of a text's words. */
function wordsOfProject({ engines }: DocumentChecker, { text, path, settings }: Source): string[] {
  const isJargon = finish(engines.projectWords!.around(path!));
  const evidenceOf = finish(engines.projectNames!.around(path!));
  const { list } = engines.decoder.speller.dictionary(settings!.prose);
  return [...new Set(text.match(WORD_PART))].flatMap((written) => {
    const word = written.toLowerCase().normalize();
    const { evidence, files } = evidenceOf(word);
    // Everyday words come and go in other files all the time, and only a dependency can vouch for one.
    if (list.traitsOf(word) & Trait.word && !(evidence & (Evidence.dependency | Evidence.module))) return [];
    return `${word} ${isJargon(word)} ${evidence} ${files}`;
  });
}

const factsBySettings = new WeakMap<Settings, { fingerprint: string; symbolsOnly: Settings }>();

function factsOf(settings: Settings): { fingerprint: string; symbolsOnly: Settings } {
  let facts = factsBySettings.get(settings);
  if (!facts) {
    const others = [...settings.prose.rules.keys(), 'spelling', 'grammar', 'syntax'].filter(
      (id) => !id.startsWith('symbol'),
    );
    const symbolsOnly = applyOptions(settings, { rules: Object.fromEntries(others.map((id) => [id, false])) });
    factsBySettings.set(settings, (facts = { fingerprint: hash(JSON.stringify(settings, asPlainData)), symbolsOnly }));
  }
  return facts;
}

function asPlainData(this: Record<string, unknown>, key: string, value: unknown): unknown {
  // A buffer has been through its own `toJSON` by now.
  if (this[key] instanceof Uint8Array) return hash(this[key]);
  if (value instanceof Map) return [...value];
  if (value instanceof RegExp) return String(value);
  return value instanceof NgramModel ? hash(value.bytes) : value;
}
