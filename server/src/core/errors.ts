export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function requireWhole(name: string, value: number, least: number, most = Infinity): number {
  if (Number.isInteger(value) && least <= value && value <= most) return value;
  throw new RangeError(`The ${name} must be a whole number from ${least} ${most < Infinity ? `to ${most}` : 'up'}.`);
}
