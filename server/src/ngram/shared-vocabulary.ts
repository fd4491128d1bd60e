import { END, UNKNOWN, type Vocabulary } from './vocabulary';

const UNRESOLVED = -1;

/** One numbering for the tokens of several models. A token is numbered by the first model that has it. */
export class SharedVocabulary {
  readonly size: number;
  /** Where each model's range of ids begins. */
  private readonly offsets: number[] = [];
  /** For each model, its own id of every shared one, filled in on demand. */
  private readonly localIds: Int32Array[];

  constructor(readonly parts: readonly Vocabulary[]) {
    let size = 0;
    for (const part of parts) {
      this.offsets.push(size);
      size += part.size;
    }
    this.size = size;
    this.localIds = parts.map(() => new Int32Array(size).fill(UNRESOLVED));
  }

  id(token: string): number {
    for (let part = 0; part < this.parts.length; part++) {
      const id = this.parts[part].id(token);
      if (id !== UNKNOWN) return id <= END ? id : this.offsets[part] + id;
    }
    return UNKNOWN;
  }

  localId(part: number, id: number): number {
    const local = this.localIds[part][id];
    return local === UNRESOLVED ? this.resolve(part, id) : local;
  }

  private resolve(part: number, id: number): number {
    const owner = this.offsets.findLastIndex((offset) => offset <= id);
    const ownersId = id - this.offsets[owner];
    const local = owner === part ? ownersId : this.parts[part].id(this.parts[owner].token(ownersId));
    return (this.localIds[part][id] = local);
  }
}
