import { type FormalLanguage, formalLanguage, type GrammarSource } from '../../code';
import { applyEdits, messageOf, finish } from '../../core';
import { FencedCode, MarkdownExtractor } from '../../prose';
import type { DocumentChecker } from '../checker';
import type { Source } from '../source';
import type { Finding } from '../finding';
import { USER_GRAMMAR } from '../formats';
import { DEFAULT_SETTINGS, type Settings } from '../settings/settings';
import type { Answer, AnswerFormat, AnswerOptions, GenerateOptions } from './answer';
import type { ChatMessage, ChatModel } from './chat';

const DEFAULT_RETRIES = 2;
/** One fix can uncover the next; a text that is still broken after these rounds is beyond repair. */
const MAX_REPAIR_ROUNDS = 3;
const MAX_PROBLEMS_SENT = 10;
const NOT_IN_GRAMMAR = 'The answer does not follow the grammar.';

/** Checks the text that goes into a language model, and what comes out. */
export class Pipeline {
  constructor(
    private readonly checker: DocumentChecker,
    private readonly settings: Settings = DEFAULT_SETTINGS,
  ) {}

  /** Applies the safe fixes to the prose. Code stays as it is, even broken: the prompt may be asking about it. */
  async cleanPrompt(prompt: string): Promise<string> {
    const { findings } = await this.checker.check({ text: prompt, language: 'markdown', settings: this.settings });
    const inProse = findings.filter(({ category }) => category === 'spelling' || category === 'grammar');
    return withFixes(prompt, inProse, false);
  }

  async validateAnswer(answer: string, { format, unsafe = false }: AnswerOptions): Promise<Answer> {
    this.assertFormat(format);
    const source = this.sourceOf(answer, format);
    const first = await this.inspect(source);
    let [text, { findings, problems }] = [source.text, first];
    for (let round = 0; round < MAX_REPAIR_ROUNDS && problems.length > 0; round++) {
      const fixed = withFixes(text, findings, unsafe);
      if (fixed === text) break;
      text = fixed;
      ({ findings, problems } = await this.inspect({ ...source, text }));
    }
    if (problems.length > 0) return { status: 'invalid', text: source.text, problems: first.problems };
    return { status: text === source.text ? 'valid' : 'repaired', text, problems: first.problems };
  }

  /** Asks, and asks again with the problems until the answer is valid or repaired. A failing model ends it as invalid. */
  async generateAnswer(
    model: ChatModel,
    prompt: string,
    options: GenerateOptions,
  ): Promise<Answer & { attempts: number }> {
    const { retries = DEFAULT_RETRIES, signal } = options;
    if (!Number.isInteger(retries) || retries < 0) {
      throw new RangeError(`retries must be a whole number, not ${retries}`);
    }
    this.assertFormat(options.format);
    const messages: ChatMessage[] = [{ role: 'user', content: prompt }];
    let answer: Answer = { status: 'invalid', text: '', problems: [] };
    for (let attempts = 1; ; attempts++) {
      let reply: string;
      try {
        reply = (await model.chat([...messages], { signal })).text;
      } catch (error) {
        return { ...answer, problems: [...answer.problems, messageOf(error)], attempts };
      }
      answer = await this.validateAnswer(reply, options);
      if (answer.status !== 'invalid' || attempts > retries) return { ...answer, attempts };
      const complaint = [
        'That answer has mistakes. Give it again, whole and corrected.',
        ...answer.problems.slice(0, MAX_PROBLEMS_SENT),
      ];
      messages.push({ role: 'assistant', content: reply }, { role: 'user', content: complaint.join('\n') });
    }
  }

  /** A faulty grammar is the caller's mistake and not the model's, so it throws. */
  private assertFormat(format: AnswerFormat): void {
    if (format === 'prose' || format === 'json') return;
    if (typeof format?.grammar !== 'string') throw new TypeError("format must be 'prose', 'json' or { grammar }");
    this.languageOf(sourceOfGrammar(format.grammar));
  }

  private sourceOf(answer: string, format: AnswerFormat): Source {
    if (format === 'prose') return { text: answer, language: 'markdown', settings: this.settings };
    if (format === 'json') return { text: unfenced(answer, 'json'), language: 'json' };
    const grammar = sourceOfGrammar(format.grammar);
    return { text: unfenced(answer), language: USER_GRAMMAR, settings: { ...DEFAULT_SETTINGS, grammar } };
  }

  private async inspect(source: Source): Promise<{ findings: readonly Finding[]; problems: string[] }> {
    const { findings, notes } = await this.checker.check(source);
    const faults = source.language === 'markdown' ? findings : findings.filter(({ category }) => category === 'syntax');
    const problems = [...faults, ...notes].map(({ line, column, message }) => `${line}:${column}: ${message}`);
    return { findings: faults, problems: problems.length > 0 ? problems : this.overlooked(source) };
  }

  /** A check stays silent on an empty text, and wherever a comment in the text tells it to. An answer gets no such say. */
  private overlooked({ text, language, settings }: Source): string[] {
    if (language === 'markdown') return text.trim() === '' ? ['The answer is empty.'] : [];
    try {
      if (settings?.grammar) return this.languageOf(settings.grammar).parse(text).length > 0 ? [] : [NOT_IN_GRAMMAR];
      JSON.parse(text);
      return [];
    } catch (error) {
      return [messageOf(error)];
    }
  }

  private languageOf(grammar: GrammarSource): FormalLanguage {
    return formalLanguage(this.checker.engines.assets, grammar);
  }
}

function sourceOfGrammar(text: string): GrammarSource {
  return { path: 'grammar', text };
}

function withFixes(text: string, findings: readonly Finding[], unsafe: boolean): string {
  const fixes = findings.flatMap(({ fixes: [first] }) => (first && (first.safe || unsafe) ? first.edits : []));
  return applyEdits(text, fixes);
}

/** The first block with that tag, else the first block, else the whole answer. */
function unfenced(answer: string, tag?: string): string {
  const { fences } = finish(new MarkdownExtractor('markdown').extract(answer));
  const fence = fences.find((candidate) => candidate.tag.toLowerCase() === tag) ?? fences[0];
  return (fence ? new FencedCode(fence).code : answer).trim();
}
