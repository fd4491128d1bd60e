/** Text that is already markup. Only `html` makes it, so whatever else reaches a page has been escaped. */
class Markup {
  constructor(readonly source: string) {}
}
export type { Markup };

type Content = string | number | Markup | readonly Content[];

/** A template tag that escapes every value, in text and in quoted attributes alike. */
export function html(parts: TemplateStringsArray, ...values: Content[]): Markup {
  return new Markup(String.raw({ raw: parts }, ...values.map(sourceOf)));
}

function sourceOf(content: Content): string {
  if (content instanceof Markup) return content.source;
  if (Array.isArray(content)) return content.map(sourceOf).join('');
  return String(content).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
