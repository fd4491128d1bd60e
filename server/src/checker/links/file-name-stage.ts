import { baseName, stemOf } from '../../code';
import { WORD_PART } from '../../core';
import type { Engines } from '../engines';
import { slipsIn } from '../identifier-stage';
import { FILE_NAME_RULE } from '../rules';
import { isEnabled } from '../settings/settings';
import type { CheckStage } from '../stage';

export function fileNameStage(engines: Engines, path: string): CheckStage {
  return {
    name: 'file name',
    check({ settings, report }) {
      const slips = isEnabled(settings, FILE_NAME_RULE) ? slipsIn(stemOf(path), engines, settings) : [];
      if (slips.length === 0) return;
      const name = baseName(path);
      const better = name.replace(
        WORD_PART,
        (word) => slips.find((slip) => slip.word === word)?.corrections[0] ?? word,
      );
      const message = `The file name '${name}' looks misspelt. Did you mean '${better}'?`;
      report({ rule: FILE_NAME_RULE.id, category: 'spelling', message, start: 0, end: 0, fixes: [] });
    },
  };
}
