import { homedir } from 'node:os';
import { join } from 'node:path';

/** Where the user's own `emend.json` and `words.txt` live. */
export function userFolder(): string {
  const { XDG_CONFIG_HOME, APPDATA } = process.env;
  return join(XDG_CONFIG_HOME || (process.platform === 'win32' && APPDATA) || join(homedir(), '.config'), 'emend');
}
