const SLOT = /\{(\w+)\}/g;

/** The first template whose every `{slot}` has a value, filled in. */
export function firstFilled(
  templates: readonly string[],
  slots: Readonly<Record<string, string | undefined>>,
): string | undefined {
  const valueOf = (name: string): string | undefined => (Object.hasOwn(slots, name) ? slots[name] : undefined);
  return templates
    .find((template) => [...template.matchAll(SLOT)].every(([, name]) => valueOf(name)))
    ?.replace(SLOT, (_, name) => valueOf(name)!);
}
