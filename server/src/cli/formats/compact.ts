import { printable } from '../terminal';
import { type Format, messageWithFix } from './format';

/** One line a finding, in the form that editors read from compilers. */
export function compact(): Format {
  return {
    file: ({ target, findings }) =>
      findings
        .map((finding) => {
          const { line, column, severity, rule } = finding;
          return printable(`${target.name}:${line}:${column}: ${severity}: ${messageWithFix(finding)} [${rule}]`);
        })
        .join('\n'),
    end: (_, { statistics } = {}) => statistics?.tables() ?? '',
  };
}
