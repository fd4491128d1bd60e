/** At an index of the input: `terminal` is inserted before it, or takes its place. A removal alone has no terminal. */
export interface AlignedEdit {
  readonly at: number;
  readonly removes: boolean;
  readonly terminal?: number;
}

/** The fewest changes that turn one string into the other. It takes time exponential in their number. */
export function changesBetween(input: readonly number[], output: readonly number[]): AlignedEdit[] {
  const within = (from: number, written: number, budget: number): AlignedEdit[] | undefined => {
    let [at, next] = [from, written];
    for (; at < input.length && input[at] === output[next]; at++) next++;
    if (at === input.length && next === output.length) return [];
    const terminal = output.at(next);
    const options: AlignedEdit[] = [];
    if (terminal !== undefined) options.push({ at, removes: false, terminal });
    if (at < input.length) options.push({ at, removes: true });
    if (at < input.length && terminal !== undefined) options.push({ at, removes: true, terminal });
    for (const change of budget > 0 ? options : []) {
      const rest = within(at + Number(change.removes), next + Number(change.terminal !== undefined), budget - 1);
      if (rest) return [change, ...rest];
    }
    return undefined;
  };
  for (let budget = 0; ; budget++) {
    const changes = within(0, 0, budget);
    if (changes) return changes;
  }
}
