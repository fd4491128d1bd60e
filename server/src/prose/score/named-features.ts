/** By name. Costs and gains are in nats, true counts as 1, and what is absent as 0. */
export type Features = Record<string, number | boolean>;
