/**
 * Lists the commands. Each, in commands/, declares its flags and joins them to the code that does the work.
 * A command must not know another.
 */
import type { Command } from 'commander';

export interface CommandEntry {
  readonly name: string;
  readonly summary: string;
  /** Only the command that runs is loaded, which keeps start-up short. */
  readonly load: () => Promise<{ define(command: Command): void }>;
}

export const COMMANDS: readonly CommandEntry[] = [
  {
    name: 'check',
    summary: 'report mistakes in files, folders or standard input',
    load: () => import('./commands/check'),
  },
  { name: 'fix', summary: 'correct them', load: () => import('./commands/fix') },
  { name: 'init', summary: 'create emend.json', load: () => import('./commands/init') },
  { name: 'parse', summary: 'draw the parse trees of a text', load: () => import('./commands/parse') },
  { name: 'repair', summary: 'list the nearest texts that a grammar accepts', load: () => import('./commands/repair') },
  {
    name: 'complete',
    summary: 'fill each _ in a text so that a grammar accepts it',
    load: () => import('./commands/complete'),
  },
  {
    name: 'detect',
    summary: 'tell the natural or programming language of a text',
    load: () => import('./commands/detect'),
  },
  {
    name: 'train',
    summary: 'make an n-gram model or a grammar from your own data',
    load: () => import('./commands/train'),
  },
  { name: 'lsp', summary: 'run the language server for an editor', load: () => import('./commands/lsp') },
];
