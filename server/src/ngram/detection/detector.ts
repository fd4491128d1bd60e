import type { Assets } from '../../core/assets';
import { characterTokens } from './characters';
import { CodeClassifier, PROSE, softmax } from './code-classifier';
import { type DetectionModel, costsUnder, readDetectionModels } from './natural-languages';
import { languageOfShebang } from './shebang';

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

/** Characters are not independent, so costs are divided by a temperature that grows with the text. */
export const CALIBRATION = {
  temperature: 0.45,
  codeTemperature: 1,
  /** Per character: the models of "any other language" are broad, and would otherwise lose even where they are right. */
  unknownAllowance: 0.1,
  /** Log-odds before any text is seen. */
  unknownPrior: 1,
  englishPrior: 1.5,
};

/** In nats, how much better than English another language must explain a text for it to go unchecked. */
export const FOREIGN = { margin: 6, marginPerCharacter: 0.25, plainEnglishCost: 2.3 };

const MIN_CODE_CONFIDENCE = 0.7;
const MIN_LISTED_CONFIDENCE = 0.005;
const MIN_LETTERS = 2;

/** Tells natural and programming languages by their character n-grams. Each model loads on first use. */
export class LanguageDetector {
  private loadedModels: DetectionModel[] | undefined;
  private loadedClassifier: CodeClassifier | undefined;

  constructor(private readonly assets: Assets) {}

  /** Best first, and never empty. `custom` are the user's own character models. */
  detect(text: string, custom: readonly DetectionModel[] = []): DetectedLanguage[] {
    const scripted = languageOfShebang(text);
    if (scripted !== undefined) return [{ id: scripted, confidence: 1 }];
    const sample = text.trimStart().slice(0, SAMPLE.code);
    if (custom.length === 0 && !new RegExp(`(?:[\\p{L}{[].*?){${MIN_LETTERS}}`, 'su').test(sample)) {
      return [{ id: UNKNOWN_LANGUAGE, confidence: 1 }];
    }

    const confidences = new Map<string, number>();
    const credit = (id: string, confidence: number): void => void confidences.set(id, (confidences.get(id) ?? 0) + confidence);
    const characters = characterTokens(sample.slice(0, SAMPLE.natural));
    let left = 1;
    if (custom.length > 0) {
      const shares = posterior([...custom, ...this.models], characters);
      custom.forEach(({ language }, index) => credit(language, shares[index]));
      left = shares.slice(custom.length).reduce((sum, share) => sum + share, 0);
    }
    const { classifier, naturalModels } = this;
    softmax(classifier.scores(sample).map((score) => score / CALIBRATION.codeTemperature)).forEach((share, index) => {
      const id = classifier.classes[index];
      if (id !== PROSE) return credit(id, left * share);
      posterior(naturalModels, characters).forEach((part, at) => credit(naturalModels[at].language, left * share * part));
    });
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
    const characters = characterTokens(text.slice(0, SAMPLE.foreign));
    const models = [...this.naturalModels, ...custom];
    const english = Math.min(...costsUnder(models.filter(isEnglish), characters));
    if (english <= FOREIGN.plainEnglishCost * characters.length) return false;
    const other = Math.min(...costsUnder(models.filter((model) => !isEnglish(model)), characters));
    return english - other > FOREIGN.margin + FOREIGN.marginPerCharacter * characters.length;
  }

  private get naturalModels(): DetectionModel[] {
    return this.models.filter(({ language }) => language !== ANY_CODE);
  }

  private get models(): DetectionModel[] {
    return (this.loadedModels ??= readDetectionModels(this.assets.bytes(NATURAL_FILE), NATURAL_FILE));
  }

  private get classifier(): CodeClassifier {
    return (this.loadedClassifier ??= new CodeClassifier(this.assets.bytes(CODE_FILE), CODE_FILE));
  }
}

function isEnglish({ language }: DetectionModel): boolean {
  return language === 'en';
}

function posterior(models: readonly DetectionModel[], characters: readonly string[]): number[] {
  const temperature = Math.max(1, CALIBRATION.temperature * Math.sqrt(characters.length));
  const scores = costsUnder(models, characters).map((cost, index) => {
    if (models[index].language === UNKNOWN_LANGUAGE) {
      return CALIBRATION.unknownPrior - (cost - CALIBRATION.unknownAllowance * characters.length) / temperature;
    }
    return (isEnglish(models[index]) ? CALIBRATION.englishPrior : 0) - cost / temperature;
  });
  return softmax(scores);
}
