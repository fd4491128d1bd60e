import { DocumentChecker } from '../../server/src/checker/checker';
import { applyOptions } from '../../server/src/checker/settings/options';
import { DEFAULT_SETTINGS } from '../../server/src/checker/settings/settings';
import { applyEdits } from '../../server/src/core/edits';
import { packageAssets } from '../../server/src/host/assets';

/** Without the reader, which most tests have no use for. It fails the test when an engine throws, which users would only see as a note. */
export const checker = new DocumentChecker(packageAssets(), {
  log: (message) => {
    throw new Error(message);
  },
});

export const settingsWith = (options) => applyOptions(DEFAULT_SETTINGS, options);

export function check(text: string, language = 'markdown', options?) {
  return checker.check({ text, language, settings: options && settingsWith(options) });
}

/** The text with every finding's first fix applied. */
export async function fixed(text: string, language = 'markdown', options?) {
  return firstFixes(text, (await check(text, language, options)).findings);
}

export function firstFixes(text: string, findings) {
  return applyEdits(
    text,
    findings.flatMap((finding) => finding.fixes[0]?.edits ?? []),
  );
}
