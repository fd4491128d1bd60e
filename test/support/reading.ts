import { DocumentChecker } from '../../server/src/checker/checker';
import { packageAssets } from '../../server/src/host/assets';
import { programNetworks } from '../../server/src/host/networks/shared-networks';
import { firstFixes, settingsWith } from './checking';

const fail = (message: string) => {
  throw new Error(message);
};

export const networks = programNetworks(fail);

/** With the reader, as users have it. */
export const checker = new DocumentChecker(packageAssets(), { log: fail, networks });

export async function findings(text: string, options = {}, language = 'markdown') {
  return (await checker.check({ text, language, settings: settingsFor(options) })).findings;
}

export async function fixed(text: string, options = {}, language = 'markdown') {
  return firstFixes(text, await findings(text, options, language));
}

/** `{wrong>right}` marks each mistake. */
export function versions(marked: string): [wrong: string, right: string] {
  return [marked.replace(/\{(.*?)>.*?\}/g, '$1'), marked.replace(/\{.*?>(.*?)\}/g, '$1')];
}

const settings = new Map();

/** The same options share their caches. */
function settingsFor(options: object) {
  const key = JSON.stringify(options);
  if (!settings.has(key)) settings.set(key, settingsWith(options));
  return settings.get(key);
}
