/** A sentence of one-piece words, between the pieces that open and close it. */
export function sentence(length: number, seed = 1) {
  const words = Array.from({ length }, (_, index) => 10 + ((seed * 7919 + index * 104_729) % 2000));
  return { pieces: Int32Array.of(0, ...words, 2), starts: Int32Array.from({ length: length + 1 }, (_, at) => at + 1) };
}

export const unquestioned = (length: number, seed = 1) => ({ ...sentence(length, seed), questions: new Int32Array() });
