/**
 * Guesses a text's language, natural or programming, from its characters.
 * It must not know any language's words or syntax: those come from the models and detection-clues.json.
 */
import { type Assets, softmax } from '../../core';
import { characterTokens } from './characters';
import { type Clues, readClues } from './clues';
import { CodeClassifier, PROSE } from './code-classifier';
import { type DetectionModel, costsUnder, readDetectionModels } from './natural-languages';
import { languageOfShebang } from './shebang';
import { weighHallmarks } from './supersets';

export interface DetectedLanguage {
  /** An ISO 639-1 code, an LSP language id, or `unknown`. */
  readonly id: string;
  /** From 0 to 1: about how often such a guess is right. */
  readonly confidence: number;
}

export const UNKNOWN_LANGUAGE = 'unknown';
/** A model of source code in general: the rival that keeps a user's model from claiming all code. */
export const ANY_CODE = 'code';

const NATURAL_FILE = 'language-models/detection-natural.bin';
const CODE_FILE = 'language-models/detection-code.bin';

/** Characters read. More would take time and change no verdict. */
const SAMPLE = { natural: 1200, code: 6000, foreign: 400 };

/** Fitted on text from other sources than the models', so that confidence matches accuracy. */
const CALIBRATION = {
  /** Characters are not independent: costs are divided by this times the root of their number. */
  temperature: 0.42,
  codeTemperature: 1.3,
  /** Per character. The models of "any other language" are broad, and would otherwise win on every unusual text. */
  unknownHandicap: 0.4,
  /** Log-odds before any text is seen. */
  englishPrior: 1.5,
  prosePrior: 1,
};

const FOREIGN = {
  /** In nats, how much better than English another language must explain a text for it to go unchecked. */
  margin: 6,
  marginPerCharacter: 0.25,
  /** A text that costs less than this per character is English, and no other model is asked. */
  plainEnglishCost: 2.3,
  /** Badly misspelt English looks like some language that has no model. */
  unknownHandicap: 0.7,
};

const MIN_WORDS_BESIDE_NAMES = 3;
const MIN_CODE_CONFIDENCE = 0.7;
const MIN_LISTED_CONFIDENCE = 0.005;
const LETTER_OR_BRACKET = /[\p{L}{[]/u;

/** Tells natural and programming languages by their character n-grams. Each model loads on first use. */
export class LanguageDetector {
  private loadedModels: DetectionModel[] | undefined;
  private loadedClassifier: CodeClassifier | undefined;
  private loadedClues: Clues | undefined;

  constructor(private readonly assets: Assets) {}

  /** Best first, and never empty. `custom` are the user's own character models. */
  detect(text: string, custom: readonly DetectionModel[] = []): DetectedLanguage[] {
    const scripted = languageOfShebang(text, this.clues.interpreters);
    if (scripted !== undefined) return [{ id: scripted, confidence: 1 }];
    const sample = text.trimStart().slice(0, SAMPLE.code).normalize();
    const characters = characterTokens(sample.slice(0, SAMPLE.natural));
    const ownShares = custom.length === 0 ? [] : posterior([...custom, ...this.models], characters);
    const own = custom.map(({ language }, at) => ({ id: language, confidence: ownShares[at] }));
    const left = own.reduce((rest, { confidence }) => rest - confidence, 1);
    const confidences = new Map<string, number>();
    for (const { id, confidence } of [...own, ...scaled(this.builtInGuesses(sample, characters), left)]) {
      confidences.set(id, (confidences.get(id) ?? 0) + confidence);
    }
    return Array.from(confidences, ([id, confidence]) => ({ id, confidence: Number(confidence.toFixed(4)) }))
      .filter(({ confidence }) => confidence >= MIN_LISTED_CONFIDENCE)
      .sort((a, b) => b.confidence - a.confidence);
  }

  /** For a file with no extension or a fence with no tag: undefined unless it is clearly code in a known language. */
  codeLanguage(text: string, custom: readonly DetectionModel[] = []): string | undefined {
    const [{ id, confidence }] = this.detect(text, custom);
    const isCode = id !== UNKNOWN_LANGUAGE && !this.models.some(({ language }) => language === id);
    return isCode && confidence >= MIN_CODE_CONFIDENCE ? id : undefined;
  }

  /** True only for text that is clearly in another natural language. Bad spelling and jargon are still English. */
  isForeign(text: string, custom: readonly DetectionModel[] = []): boolean {
    const characters = characterTokens(withoutNames(text.slice(0, SAMPLE.foreign)));
    const models = [...this.naturalModels, ...custom];
    const english = Math.min(...costsUnder(models.filter(isEnglish), characters));
    if (english <= FOREIGN.plainEnglishCost * characters.length) return false;
    const others = models.filter((model) => !isEnglish(model));
    const other = Math.min(...handicappedCosts(others, characters, FOREIGN.unknownHandicap));
    return english - other > FOREIGN.margin + FOREIGN.marginPerCharacter * characters.length;
  }

  /** The classifier's share for prose is divided among the natural languages. */
  private builtInGuesses(sample: string, characters: readonly string[]): DetectedLanguage[] {
    if (!LETTER_OR_BRACKET.test(sample)) return [{ id: UNKNOWN_LANGUAGE, confidence: 1 }];
    const { classifier, naturalModels } = this;
    const scores = classifier.scores(sample).map((score) => score / CALIBRATION.codeTemperature);
    scores[classifier.classes.indexOf(PROSE)] += CALIBRATION.prosePrior;
    const shares = softmax(scores);
    weighHallmarks(sample, this.clues.supersets, classifier.classes, shares);
    return classifier.classes.flatMap((id, index) => {
      if (id !== PROSE) return { id, confidence: shares[index] };
      const parts = posterior(naturalModels, characters);
      return naturalModels.map(({ language }, at) => ({ id: language, confidence: shares[index] * parts[at] }));
    });
  }

  private get naturalModels(): DetectionModel[] {
    return this.models.filter(({ language }) => language !== ANY_CODE);
  }

  private get models(): DetectionModel[] {
    return (this.loadedModels ??= readDetectionModels(this.assets.bytes(NATURAL_FILE), NATURAL_FILE));
  }

  private get clues(): Clues {
    return (this.loadedClues ??= readClues(this.assets));
  }

  private get classifier(): CodeClassifier {
    return (this.loadedClassifier ??= new CodeClassifier(this.assets.bytes(CODE_FILE), CODE_FILE));
  }
}

function scaled(guesses: readonly DetectedLanguage[], factor: number): DetectedLanguage[] {
  return guesses.map(({ id, confidence }) => ({ id, confidence: factor * confidence }));
}

function isEnglish({ language }: DetectionModel): boolean {
  return language === 'en';
}

function posterior(models: readonly DetectionModel[], characters: readonly string[]): number[] {
  const temperature = Math.max(1, CALIBRATION.temperature * Math.sqrt(characters.length));
  const costs = handicappedCosts(models, characters, CALIBRATION.unknownHandicap);
  return softmax(costs.map((cost, at) => (isEnglish(models[at]) ? CALIBRATION.englishPrior : 0) - cost / temperature));
}

function handicappedCosts(
  models: readonly DetectionModel[],
  characters: readonly string[],
  handicap: number,
): number[] {
  return costsUnder(models, characters).map(
    (cost, at) => cost + (models[at].language === UNKNOWN_LANGUAGE ? handicap * characters.length : 0),
  );
}

/** English text is full of foreign names. A text in title case, or one that is mostly names, has to be taken whole. */
function withoutNames(text: string): string {
  const rest = text.replace(/(?<= )\p{Lu}\p{Ll}+/gu, '');
  return (rest.match(/\p{L}+/gu)?.length ?? 0) >= MIN_WORDS_BESIDE_NAMES ? rest : text;
}
