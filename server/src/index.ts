/** The public library. Whatever is exported here has to keep working for good. */
export type { Repair, Repairs } from './code/formal/formal-language';
export type { Finding, Severity } from './checker/finding';
export type { ChatMessage, ChatModel, ChatOptions, ChatReply } from './checker/neural/chat';
export type { Answer, AnswerFormat, AnswerOptions, GenerateOptions } from './checker/neural/answer';
export { chatReranker, type Reranker } from './checker/neural/reranker';
export type { Category, Edit, Fix } from './core/problem';
export { openAiModel, type OpenAiOptions } from './host/openai-client';
export { createChecker } from './library/create-checker';
export type * from './library/types';
export type { DetectedLanguage } from './ngram/detection/detector';
export type { LabelledTree as Tree } from './parsing/drawing';
