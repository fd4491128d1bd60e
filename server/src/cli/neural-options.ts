import type { Command } from 'commander';
import type { ChatModel } from '../checker';
import { openAiModel } from '../host';

export interface NeuralOptions {
  readonly endpoint?: string;
  readonly model?: string;
}

/** Flags are the only way to name an endpoint, so that no project's files can send text anywhere. */
export function withNeuralOptions(command: Command): Command {
  return command
    .option('--endpoint <url>', 'an OpenAI-compatible server to ask on request; its key is read from EMEND_API_KEY')
    .option('--model <name>', 'the model to ask there');
}

export function chatModelOf({ endpoint, model }: NeuralOptions): ChatModel | undefined {
  return endpoint === undefined ? undefined : openAiModel({ endpoint, model });
}
