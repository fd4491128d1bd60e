/** `times` extends a path and `plus` merges alternative paths. */
export interface Semiring<Weight> {
  /** The weight of no path at all. */
  readonly zero: Weight;
  /** The weight of the empty path. */
  readonly one: Weight;
  plus(a: Weight, b: Weight): Weight;
  times(a: Weight, b: Weight): Weight;
}

/** Costs; the cheapest path counts. */
export const TROPICAL: Semiring<number> = {
  zero: Infinity,
  one: 0,
  plus: (a, b) => Math.min(a, b),
  times: (a, b) => a + b,
};

/** Negative natural logarithms of probabilities; all paths count. */
export const LOG: Semiring<number> = {
  zero: Infinity,
  one: 0,
  plus(a, b) {
    const min = Math.min(a, b);
    return min === Infinity ? min : min - Math.log1p(Math.exp(min - Math.max(a, b)));
  },
  times: (a, b) => a + b,
};

export const PROBABILITY: Semiring<number> = {
  zero: 0,
  one: 1,
  plus: (a, b) => a + b,
  times: (a, b) => a * b,
};

/** Whether there is a path. */
export const BOOLEAN: Semiring<boolean> = {
  zero: false,
  one: true,
  plus: (a, b) => a || b,
  times: (a, b) => a && b,
};
