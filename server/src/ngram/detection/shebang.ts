const INTERPRETERS: readonly [RegExp, string][] = [
  [/^(python|pypy|uv$)/, 'python'],
  [/^(ba|da|k|z|a)?sh$/, 'shellscript'],
  [/^(ts-node|tsx$|deno$|bun$)/, 'typescript'],
  [/^(node|nodejs|zx)$/, 'javascript'],
  [/^(rust-script|cargo)$/, 'rust'],
  [/^java$/, 'java'],
  [/^perl/, 'perl'],
  [/^ruby/, 'ruby'],
  [/^php/, 'php'],
];

/** Undefined if there is no `#!` line; 'unknown' if it names an interpreter that is not listed. */
export function languageOfShebang(text: string): string | undefined {
  const line = /^\uFEFF?#! ?(\/.*)/.exec(text.slice(0, 200))?.[1];
  if (line === undefined) return undefined;
  const programs = line.split(/\s+/).map((word) => word.slice(word.lastIndexOf('/') + 1));
  const interpreter = programs.find((program) => !/^(env|npx)$|^-|=/.test(program)) ?? '';
  return INTERPRETERS.find(([name]) => name.test(interpreter))?.[1] ?? 'unknown';
}
