import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';

/** What `--accept` takes in place of a name. */
export const EVERY_INPUT = 'all';

interface Receipt {
  /** Only a package has one. */
  readonly version?: string;
  readonly sha256: string;
}

/** The hash of every package and training file that the models were built from, as sources.json holds them. */
export class Receipts {
  /** `accepted` names the inputs whose records may change. */
  constructor(
    private readonly file: string,
    private readonly accepted: readonly string[],
  ) {}

  /** Throws if the file at `path` is not the one on record, unless it is accepted: then it takes the record's place. */
  verify(name: string, path: string, version?: string): 'same' | 'replaced' {
    const receipts: Record<string, Receipt> = JSON.parse(readFileSync(this.file, 'utf8'));
    const found = { version, sha256: createHash('sha256').update(readFileSync(path)).digest('hex') };
    if (receipts[name]?.sha256 === found.sha256) return 'same';
    if (!this.accepted.includes(name) && !this.accepted.includes(EVERY_INPUT)) {
      throw new Error(
        `${path} is not the ${name} that sources.json records.\n` +
          `  recorded: ${describe(receipts[name])}\n  found:    ${describe(found)}\n` +
          `To build from it and record it, add --accept ${name}`,
      );
    }
    receipts[name] = found;
    const lines = Object.keys(receipts)
      .sort()
      .map((key) => `  ${JSON.stringify(key)}: ${JSON.stringify(receipts[key])}`);
    writeFileSync(this.file, `{\n${lines.join(',\n')}\n}\n`);
    return 'replaced';
  }
}

function describe(receipt: Receipt | undefined): string {
  if (receipt === undefined) return 'nothing';
  return `SHA-256 ${receipt.sha256}${receipt.version === undefined ? '' : `, version ${receipt.version}`}`;
}
