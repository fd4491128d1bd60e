import type { Finding } from '../../checker';
import { LineTable } from '../../core';
import { hasFailed } from '../exit-code';
import { colors, counted, printable } from '../terminal';
import { excerpt } from './excerpt';
import type { Format } from './format';

const FIXES_SHOWN = 3;

export function pretty(): Format {
  const totals = { files: 0, filesWithFindings: 0, findings: 0, safe: 0 };
  return {
    file({ target, text, findings }) {
      totals.files++;
      if (findings.length === 0) return '';
      totals.filesWithFindings++;
      totals.findings += findings.length;
      totals.safe += findings.filter(({ fixes }) => fixes[0]?.safe).length;
      const lines = new LineTable(text);
      return findings.map((finding) => `${excerpt(target.name, lines, finding)}${fixesOf(finding)}\n`).join('\n');
    },
    end(unchecked, { known = 0, statistics } = {}) {
      if (totals.files === 0 && hasFailed()) return '';
      const files = counted(totals.files, 'file');
      const found =
        totals.findings === 0
          ? `No findings in ${files}.`
          : colors.bold(`${counted(totals.findings, 'finding')} in ${totals.filesWithFindings} of ${files}.`);
      const summary = [
        found,
        totals.safe > 0 && `"emend fix" can safely correct ${totals.safe}.`,
        known > 0 && `The baseline hides ${known}.`,
        !unchecked.isEmpty && `Not checked: ${printable(unchecked.summary())}.`,
      ];
      return [statistics?.tables(), summary.filter(Boolean).join(' ')].filter(Boolean).join('\n\n');
    },
  };
}

function fixesOf({ fixes }: Finding): string {
  const [first, ...others] = fixes.slice(0, FIXES_SHOWN).map(({ title }) => printable(title));
  if (first === undefined) return '';
  return ` ${colors.green(first)}${others.length > 0 ? colors.dim(` (or: ${others.join('; ')})`) : ''}`;
}
