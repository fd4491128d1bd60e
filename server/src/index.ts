/** The public library. Whatever is exported here has to keep working for good. */
export {
  type Answer,
  type AnswerFormat,
  type AnswerOptions,
  type ChatMessage,
  type ChatModel,
  type ChatOptions,
  type ChatReply,
  chatReranker,
  type Finding,
  type GenerateOptions,
  type Reranker,
  type Severity,
} from './checker';
export type { Repair, Repairs } from './code';
export type { Category, Edit, Fix } from './core';
export { openAiModel, type OpenAiOptions } from './host';
export type { DetectedLanguage } from './ngram';
export type { LabelledTree as Tree } from './parsing';
export * from './library';
