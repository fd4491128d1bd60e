import { existsSync } from 'node:fs';
import { Baseline, parseBaseline } from '../checker';
import { fileError } from './file-error';
import { nodeFileSystem } from './file-system';
import { readTextFile, requireText } from './text-file';

/** Throws an error that names the file, as `name`, and the cause. */
export function readBaseline(path: string, name: string, warn: (message: string) => void): Baseline {
  if (!existsSync(path)) {
    throw fileError('read', name, 'there is no such baseline; "emend check --update-baseline" writes it');
  }
  const { text } = requireText(readTextFile(path, name), name);
  try {
    const { entries, hasConflict } = parseBaseline(text);
    if (hasConflict) warn(`${name} has a merge conflict, so both sides count; "emend check --update-baseline" ends it`);
    return new Baseline(path, entries, nodeFileSystem);
  } catch (error) {
    throw fileError('read', name, error);
  }
}
