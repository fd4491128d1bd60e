import { compilePattern, hasSlashes } from '../patterns';

/** The sources of patterns, by their names in lower case. A source may be another name. */
export type NamedPatterns = ReadonlyMap<string, readonly string[]>;

/** Emend never checks what these match, so they stand for nothing. */
const SKIPPED_ANYWAY =
  /^(?:commithash(?:link)?|cstylehexvalue|csshexvalue|hexvalues|spellchecker\w+|publickey|rsacert|sshrsa|escapecharacters|base64(?:(?:single|multi)line)?|sha|hashstrings|unicoderef|uuid|markdown-(?:anchor|link(?:-footer|-reference)?)|html-symbol-entity)$/;

/** The other names that cspell defines. */
const PREDEFINED: NamedPatterns = new Map(
  Object.entries({
    everything: /.+/,
    string: /"(?:\\.|[^"\\\r\n])*"|'(?:\\.|[^'\\\r\n])*'|`(?:\\[^]|[^`\\])*`/,
    cstylecomment: /\/\*[^]*?\*\/|(?<!\w:)\/\/.*/,
    phpheredoc: /<<<["']?(\w+)[^]+?^\1;/m,
    href: /\bhref\s*=\s*"[^"\r\n]*"/i,
    urls: /\b(?:ftp|https?):\/\/[^"\s]+/i,
    email: /\b[\w.+-]{1,100}@\w+(?:\.\w+)+/,
  }).map(([name, pattern]) => [name, [String(pattern)]]),
);

/** An entry of `ignoreRegExpList` or `includeRegExpList` is a pattern, or the name of some. Throws if one is not valid. */
export function cspellPatterns(written: string, named: NamedPatterns = new Map(), seen = new Set<string>()): RegExp[] {
  const name = written.toLowerCase();
  if (seen.has(written) || !written.trim()) return [];
  seen.add(written);
  const sources = named.get(name) ?? PREDEFINED.get(name);
  // A pattern may be given its own text as a name.
  if (sources && !sources.includes(written)) return sources.flatMap((source) => cspellPatterns(source, named, seen));
  if (SKIPPED_ANYWAY.test(name)) return [];
  // Case is ignored only in a pattern that has no slashes round it.
  return [compilePattern(hasSlashes(written) ? written : `/${written.trim()}/im`)];
}
