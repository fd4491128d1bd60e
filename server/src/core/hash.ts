/** Folds one integer into a 32-bit hash. Stored models index their weights by it, so it must never change. */
export function mixHash(hash: number, value: number): number {
  const mixed = Math.imul((hash ^ value) + 0x7f4a7c15, 0x85ebca6b);
  return mixed ^ (mixed >>> 15);
}

export function hashOf(...values: number[]): number {
  return values.reduce(mixHash, 0);
}

export function hashText(text: string): number {
  let hash = text.length;
  for (let index = 0; index < text.length; index++) hash = mixHash(hash, text.charCodeAt(index));
  return hash;
}
