import { parse } from 'jsonc-parser';

/** Project files may hold anything at all, so each field is looked at through these. */
export type Fields = Readonly<Record<string, unknown>>;

export function readJson(text: string): unknown {
  return parse(text, [], { allowTrailingComma: true });
}

export function fieldsOf(value: unknown): Fields {
  return typeof value === 'object' && value !== null ? (value as Fields) : {};
}

/** A string, or those in a list. */
export function stringsOf(value: unknown): string[] {
  return [value].flat().filter((item) => typeof item === 'string');
}
