export interface Confusion {
  /** One word, or several with spaces between. */
  readonly meant: string;
  readonly cost: number;
}

/** By the lower-case words as written. */
export type Confusions = ReadonlyMap<string, readonly Confusion[]>;

/** Reads confusions.txt, whose first lines explain its form. */
export function readConfusions(text: string): Confusions {
  const confusions = new Map<string, Confusion[]>();
  let cost = 0;
  const add = (written: string, meanings: readonly string[]): void => {
    const others = meanings.filter((meant) => meant !== written).map((meant) => ({ meant, cost }));
    confusions.set(written, [...(confusions.get(written) ?? []), ...others]);
  };
  for (const line of text.split('\n')) {
    if (line === '' || line.startsWith('#')) continue;
    const [written, meanings] = line.split(' > ');
    if (line.startsWith('@')) cost = Number(line.slice(1));
    else if (meanings !== undefined) add(written, meanings.split(', '));
    else line.split(' = ').forEach((word, _, group) => add(word, group));
  }
  return confusions;
}
