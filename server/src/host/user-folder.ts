import { homedir } from 'node:os';
import { isAbsolute, join } from 'node:path';

/** Where the user's own `emend.json` and `words.txt` live. */
export function userFolder(): string {
  const { XDG_CONFIG_HOME, APPDATA } = process.env;
  return join(XDG_CONFIG_HOME || (process.platform === 'win32' && APPDATA) || join(homedir(), '.config'), 'emend');
}

/** Where Emend keeps what it can make again. Never a relative path, which a project could fill. */
export function userCacheFolder(): string | undefined {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  const choices = [XDG_CACHE_HOME, process.platform === 'win32' && LOCALAPPDATA, join(homedir(), '.cache')];
  const folder = choices.find((choice) => choice && isAbsolute(choice));
  return folder ? join(folder, 'emend') : undefined;
}
