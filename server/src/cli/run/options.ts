import { type Command, Option } from 'commander';
import type { Comparison } from '../../host';
import type { Dialect, Profile } from '../../prose';
import { properties } from '../../../../emend.schema.json';
import { positiveInteger } from '../arguments';

/** The flags of every command that checks files. They are plain data, so a worker can be given them. */
export interface RunOptions extends Comparison {
  readonly language?: string;
  readonly stdinPath?: string;
  readonly profile?: Profile;
  readonly dialect?: Dialect;
  readonly quick?: boolean;
  /** False with `--no-ignore`. */
  readonly ignore?: boolean;
  readonly includeGenerated?: boolean;
  readonly jobs?: number;
  /** False with `--no-baseline`. */
  readonly baseline?: string | false;
}

export const QUICK_OPTION = ['--quick', 'leave out the neural reader: faster, and finds fewer mistakes'] as const;

export function comparesVersions({ since, staged = false }: RunOptions): boolean {
  return since !== undefined || staged;
}

export function addRunOptions(command: Command): Command {
  return command
    .option('--language <id>', 'the language of standard input, and of the files that are named or matched')
    .option('--stdin-path <path>', 'the file that standard input stands for, which picks its language and settings')
    .addOption(new Option('--profile <name>', 'where the mistakes come from').choices(properties.profile.enum))
    .addOption(new Option('--dialect <name>', 'the English spelling to hold to').choices(properties.dialect.enum))
    .option(...QUICK_OPTION)
    .option('--baseline <file>', 'leave out the findings that this file knows (default: the one in emend.json)')
    .option('--no-baseline', 'take the known findings too')
    .option('--since <revision>', 'take only what has changed since this Git commit or branch')
    .option('--staged', 'take only the changes that are staged in Git')
    .option('--include-generated', 'also take the generated and vendored files in a folder')
    .option('--no-ignore', 'also take those, and files that .gitignore or ignorePaths leave out')
    .option('--jobs <n>', 'the number of threads (default: by the amount of work)', positiveInteger);
}
