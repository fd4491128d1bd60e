export interface Interpreters {
  /** Programs that only start the one named after them. */
  readonly launchers: readonly string[];
  readonly languages: readonly { readonly id: string; readonly program: RegExp }[];
}

/** Undefined if there is no `#!` line; 'unknown' if it names an interpreter that is not listed. */
export function languageOfShebang(text: string, { launchers, languages }: Interpreters): string | undefined {
  const line = /^\uFEFF?#! ?(\/.*)/.exec(text.slice(0, 200))?.[1];
  if (line === undefined) return undefined;
  const programs = line.split(/\s+/).map((word) => word.slice(word.lastIndexOf('/') + 1));
  const interpreter = programs.find((program) => !launchers.includes(program) && !/^-|=/.test(program)) ?? '';
  return languages.find(({ program }) => program.test(interpreter))?.id ?? 'unknown';
}
