import { append } from '../../core';

/**
 * Which items of `now` are not in `before`. One that has only moved is no addition. Where there are more copies than
 * before, the old ones are those that kept their neighbours. Unlike a diff, this takes linear time.
 */
export function additions(before: readonly string[], now: readonly string[]): boolean[] {
  const numbers = new Map<string, number>();
  const numberOf = (item: string): number => numbers.get(item) ?? numbers.set(item, numbers.size).get(item)!;
  const [old, current] = [before.map(numberOf), now.map(numberOf)];
  const isAdded = now.map(() => true);
  let unpaired = [...old.keys()];
  for (const offsets of [[-1, 0, 1], [-1, 0], [0, 1], [0]]) {
    const keyAt = (items: readonly number[], at: number): string => offsets.map((by) => items[at + by]).join();
    const waiting = new Map<string, number[]>();
    for (const at of unpaired) append(waiting, keyAt(old, at), at);
    for (const at of current.keys()) isAdded[at] &&= waiting.get(keyAt(current, at))?.pop() === undefined;
    unpaired = [...waiting.values()].flat();
  }
  return isAdded;
}
