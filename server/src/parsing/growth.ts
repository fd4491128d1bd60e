/** `array`, or a copy of it with room for at least `length` entries. */
export function withRoom<Numbers extends Int32Array | Float32Array | Float64Array>(
  array: Numbers,
  length: number,
): Numbers {
  if (length <= array.length) return array;
  const grown = new (array.constructor as new (length: number) => Numbers)(Math.max(length, array.length * 2));
  grown.set(array);
  return grown;
}
