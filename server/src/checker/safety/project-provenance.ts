import ignore, { type Ignore } from 'ignore';
import { type WorkspaceFiles, baseName, folderOf, foldersUp } from '../../code';
import { matchWithin } from '../settings/patterns';
import { isMarkedGenerated } from './generated-markers';
import { provenanceOfPath, type Provenance } from './provenance';

export const ATTRIBUTES_FILE = '.gitattributes';

const ATTRIBUTE = /^([-!]?)(?:linguist|gitlab)-(generated|vendored)(?:=(\w+))?$/;
const ATTRIBUTE_LINE = /^[ \t]*(?:"([^"]+)"|([^\s#!]\S*))[ \t]+(.*)/gm;
/** Some globs backtrack without end. */
const MAX_MILLISECONDS = 1000;
const KINDS = ['vendored', 'generated'] as const;

interface Attribute {
  readonly kind: (typeof KINDS)[number];
  readonly isSet: boolean;
  readonly pattern: Ignore;
}

/** Where a project's files come from. `.gitattributes` has the last word, either way. */
export class ProjectProvenance {
  private readonly attributes = new Map<string, readonly Attribute[]>();

  constructor(private readonly files: WorkspaceFiles | undefined) {}

  /** Without `content`, only the path is judged. */
  of(path: string | undefined, content?: { readonly text: string; readonly language: string }): Provenance | undefined {
    const root = path === undefined ? undefined : this.files?.rootOf(path)?.replace(/\/$/, '');
    const declared = path === undefined ? {} : this.declared(path, root);
    const inProject = path && (root === undefined ? baseName(path) : path.slice(root.length + 1));
    const named = inProject ? provenanceOfPath(inProject) : undefined;
    const holds = (kind: (typeof KINDS)[number]): boolean =>
      declared[kind] ??
      (named === kind || (kind === 'generated' && !!content && isMarkedGenerated(content.text, content.language)));
    return KINDS.find(holds) ?? (named === 'verbatim' ? named : undefined);
  }

  /** A file or folder came, went or changed on disk. */
  forget(path: string): void {
    if (baseName(path) === ATTRIBUTES_FILE) this.attributes.delete(folderOf(path));
  }

  private declared(path: string, root: string | undefined): Partial<Record<Provenance, boolean>> {
    const declared: Partial<Record<Provenance, boolean>> = {};
    for (const folder of foldersUp(folderOf(path), root)) {
      const attributes = this.attributesIn(folder);
      if (attributes.length === 0) continue;
      const name = path.slice(folder.length + 1);
      const matching = matchWithin(MAX_MILLISECONDS, () => attributes.filter(({ pattern }) => pattern.ignores(name)));
      if (!matching) this.attributes.set(folder, []);
      // The nearest file wins, and in it the last line.
      for (const { kind, isSet } of matching?.reverse() ?? []) declared[kind] ??= isSet;
    }
    return declared;
  }

  private attributesIn(folder: string): readonly Attribute[] {
    let attributes = this.attributes.get(folder);
    if (!attributes) {
      this.attributes.set(
        folder,
        (attributes = readAttributes(this.files?.read(`${folder}/${ATTRIBUTES_FILE}`) ?? '')),
      );
    }
    return attributes;
  }
}

function readAttributes(text: string): Attribute[] {
  return [...text.matchAll(ATTRIBUTE_LINE)].flatMap(([, quoted, plain, settings]) =>
    settings.split(/\s+/).flatMap((setting) => {
      const [, unset, kind, value] = ATTRIBUTE.exec(setting) ?? [];
      if (kind !== 'generated' && kind !== 'vendored') return [];
      const pattern = ignore({ ignorecase: false, allowRelativePaths: true }).add(quoted ?? plain);
      return { kind, isSet: !unset && value !== 'false', pattern };
    }),
  );
}
