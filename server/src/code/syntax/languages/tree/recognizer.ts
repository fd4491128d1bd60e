import { type Grammar, END, REJECTED, type Recognizer } from '../../../../parsing';
import { LINE } from './scanner';

/** A row of macros can have very many readings. Past this number, nothing is known of the text and all is accepted. */
const MAX_READINGS = 48;
const ANYTHING = 1;

/**
 * Follows every reading of the tokens that the lexer cannot decide on. A line break ends a statement or means nothing.
 * A soft keyword may be a name. A macro is a name, a call or nothing at all.
 * An even state is twice a state of the parser; an odd one numbers a set of them.
 */
export class LenientRecognizer implements Recognizer {
  readonly start: number;
  /** By symbol, counted from `LINE`: the strings of terminals that it may stand for, unless that is only itself. */
  private readonly readings: (readonly (readonly number[])[] | undefined)[];
  private readonly sets: number[][] = [[]];
  private readonly efforts = [1];
  private readonly numbers = new Map<string, number>();
  private readonly steps = new Map<number, number>();

  constructor(
    private readonly parser: Recognizer,
    grammar: Grammar,
    softKeywords: readonly string[],
  ) {
    this.start = 2 * parser.start;
    this.readings = Array.from({ length: grammar.terminals.length - LINE }, () => undefined);
    const symbol = (name: string): number => grammar.names.indexOf(name);
    const read = (written: number, ...readings: number[][]): void => void (this.readings[written - LINE] = readings);
    const [name, macro, lineEnd] = ['NAME', 'MACRO', 'LINE_END'].map(symbol);
    for (const keyword of softKeywords.map((word) => symbol(`"${word}"`))) {
      if (keyword >= 0) read(keyword, [keyword], [name]);
    }
    if (macro >= 0) read(macro, [], [name], [name, symbol('"("'), symbol('")"')]);
    if (lineEnd < 0) return;
    read(LINE, [], [lineEnd]);
    for (const closer of [symbol('"}"'), END]) read(closer, [closer], [lineEnd, closer]);
  }

  next(state: number, symbol: number): number {
    const readings = this.readings[symbol - LINE];
    if (state === ANYTHING || (symbol === LINE && !readings)) return state;
    if (state % 2 === 0 && !readings) {
      const next = this.parser.next(state / 2, symbol);
      return next === REJECTED ? REJECTED : 2 * next;
    }
    const key = state * this.readings.length + symbol - LINE;
    let next = this.steps.get(key);
    if (next === undefined) this.steps.set(key, (next = this.follow(state, readings ?? [[symbol]])));
    return next;
  }

  effort(state: number): number {
    if (state % 2 === 0) return this.parser.effort(state / 2);
    return (this.efforts[state >> 1] ??= this.sets[state >> 1].reduce(
      (sum, member) => sum + this.parser.effort(member),
      0,
    ));
  }

  private follow(state: number, readings: readonly (readonly number[])[]): number {
    const members: number[] = [];
    for (const member of state % 2 === 0 ? [state / 2] : this.sets[state >> 1]) {
      for (const reading of readings) {
        let at = member;
        for (let index = 0; index < reading.length && at !== REJECTED; index++) {
          at = this.parser.next(at, reading[index]);
        }
        if (at !== REJECTED && !members.includes(at)) members.push(at);
      }
    }
    if (members.length <= 1) return members.length === 0 ? REJECTED : 2 * members[0];
    if (members.length > MAX_READINGS) return ANYTHING;
    const key = members.sort((a, b) => a - b).join();
    if (!this.numbers.has(key)) this.numbers.set(key, this.sets.push(members) - 1);
    return 2 * this.numbers.get(key)! + 1;
  }
}
