import { asBreak, type Work } from '../../core';
import { SectionExtractor, emptyExtract, type Extract } from './extract';
import { readPlainSections } from './plain-text';

/** `git commit --verbose` puts the diff below this line. */
const SCISSORS = /^[#;] -+ >8 -+|^diff --git /m;
/** "fix(parser)!: ", "net/http: ", "fixup! " and "[tag] ". */
const SUBJECT_PREFIX = /^(?:(?:[\w./,*-]+(?:\([^)\n]*\))?!?:|(?:fixup|squash|amend)!|\[[^\]\n]*\]) +)+/;
const NOT_PROSE =
  /^(?:#|[A-Z]\w*(?:-\w+)+: |(?:Fixes|Closes|Refs|Cc): |Merge (?:branch|pull|remote|tag)|This reverts commit ).*/gm;

export function* extractCommitMessage(source: string): Work<Extract> {
  const text = source
    .slice(0, SCISSORS.exec(source)?.index)
    .replace(NOT_PROSE, asBreak)
    .replace(SUBJECT_PREFIX, asBreak);
  const { passages } = yield* new SectionExtractor(readPlainSections).extract(text);
  // The subject is a title: it needs no capital, subject or full stop.
  if (passages.length > 0) passages[0] = { ...passages[0], kind: 'heading' };
  return { ...emptyExtract(), passages };
}
