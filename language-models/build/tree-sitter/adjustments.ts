import { tokenizeEcfg } from '../../../server/src/parsing/ecfg/tokens';

/** In a rule's new body: the body that it had before. */
export const AS_BEFORE = /(?<=^|[\s(])\.\.\.(?=[\s)]|$)/;

/** What `grammars/<id>/adjustments.txt` changes in a grammar. See docs/contributing/language-data.md. */
export class Adjustments {
  /** `token` and `skip` lines, by what a later line must repeat to replace them. */
  readonly declarations = new Map<string, string>();
  /** New bodies, by rule name or quoted literal. */
  readonly bodies = new Map<string, string>();
  private readonly dropped: RegExp[] = [];

  /** Later texts adjust earlier ones. */
  constructor(texts: readonly string[]) {
    for (const text of texts) {
      for (const entry of text.split(/\n(?![ \t])/)) if (/^[^#\s]/.test(entry)) this.read(entry.trimEnd());
    }
  }

  isDropped(name: string): boolean {
    return !this.bodies.has(name) && this.dropped.some((pattern) => pattern.test(name));
  }

  private read(entry: string): void {
    const [first, ...rest] = entry.split(/\s+/);
    if (first === 'token') this.declarations.set(rest[0], entry);
    else if (first === 'skip') this.declarations.set(entry, entry);
    else if (first === 'drop') this.dropped.push(...rest.map(globPattern));
    else if (first === 'restore') rest.forEach((name) => this.bodies.delete(name));
    else if (rest[0] === '->') this.define(first, entry.slice(entry.indexOf('->', first.length) + 2).trim());
    else throw new Error(`Cannot read the adjustment ${entry}`);
  }

  private define(name: string, body: string): void {
    const before = this.bodies.get(name);
    this.bodies.set(name, before === undefined ? body : body.replace(AS_BEFORE, () => before));
  }
}

export function namesIn(body: string): string[] {
  return tokenizeEcfg(body).flatMap((token) => (token.kind === 'name' ? [token.text] : []));
}

/** In a name, `*` matches anything; a quoted literal is taken as it stands. */
function globPattern(glob: string): RegExp {
  return new RegExp(`^${glob.startsWith('"') ? glob.replace(/\W/g, '\\$&') : glob.replaceAll('*', '.*')}$`);
}
