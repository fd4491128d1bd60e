import { findingsOfChange, recognize, wordingOf, type DocumentChecker, type Source, type Finding } from '../../checker';
import { type ChangedFile, readVersion } from '../../host';

/** Those of a file's findings that its change answers for. */
export async function touchedFindings(
  checker: DocumentChecker,
  source: Source,
  findings: readonly Finding[],
  { root, before, staged }: ChangedFile,
): Promise<Set<Finding>> {
  if (findings.length === 0) return new Set();
  const textOf = (id: string): string => {
    const version = readVersion(root, id);
    return 'text' in version ? version.text : '';
  };
  const changed = async (version: Source, found: readonly Finding[]): Promise<Set<Finding>> =>
    before === undefined ? new Set(found) : findingsOfChange(checker, version, found, textOf(before));
  const inIndex = staged === undefined ? source : { ...source, text: textOf(staged) };
  if (inIndex.text === source.text) return changed(source, findings);

  // `fix` works on the file, which has been edited since it was staged.
  const found = (await checker.check(inIndex)).findings;
  const touched = await changed(inIndex, found);
  const wordings = found.map((finding) => ({ ...wordingOf(inIndex.text, finding), isTouched: touched.has(finding) }));
  const pairs = recognize(source.text, findings, wordings);
  return new Set(findings.filter((finding) => pairs.get(finding)?.isTouched));
}
