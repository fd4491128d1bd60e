import { type Command, Option } from 'commander';
import type { Dialect, Profile } from '../../prose/options';
import { properties } from '../../../../emend.schema.json';
import { positiveInteger } from '../arguments';

/** The flags of every command that checks files. They are plain data, so a worker can be given them. */
export interface RunOptions {
  readonly language?: string;
  readonly stdinPath?: string;
  readonly profile?: Profile;
  readonly dialect?: Dialect;
  readonly quick?: boolean;
  /** False with `--no-ignore`. */
  readonly ignore?: boolean;
  readonly includeGenerated?: boolean;
  readonly jobs?: number;
}

export function addRunOptions(command: Command): Command {
  return command
    .option('--language <id>', 'the language of standard input, and of the files that are named or matched')
    .option('--stdin-path <path>', 'the file that standard input stands for, which picks its language and settings')
    .addOption(new Option('--profile <name>', 'where the mistakes come from').choices(properties.profile.enum))
    .addOption(new Option('--dialect <name>', 'the English spelling to hold to').choices(properties.dialect.enum))
    .option('--quick', 'leave out the neural reader: faster, and finds fewer mistakes')
    .option('--include-generated', 'also take the generated and vendored files in a folder')
    .option('--no-ignore', 'also take those, and files that .gitignore or ignorePaths leave out')
    .option('--jobs <n>', 'the number of threads (default: by the amount of work)', positiveInteger);
}
