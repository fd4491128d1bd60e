/** Named amounts by word, on their way into the word table. */
export class Facts {
  readonly byWord = new Map<string, Map<string, number>>();

  has(word: string, fact: string): boolean {
    return this.byWord.get(word)?.has(fact) ?? false;
  }

  set(word: string, fact: string): void {
    if (!this.has(word, fact)) this.add(word, fact, 1);
  }

  add(word: string, fact: string, amount: number): void {
    let facts = this.byWord.get(word);
    if (!facts) this.byWord.set(word, (facts = new Map()));
    facts.set(fact, (facts.get(fact) ?? 0) + amount);
  }

  addAll(other: Facts): this {
    for (const [word, facts] of other.byWord) for (const [fact, amount] of facts) this.add(word, fact, amount);
    return this;
  }
}
