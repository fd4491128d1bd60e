import { nodeFileSystem, ProjectFiles } from '../../host';

type Question = 'read' | 'list' | 'listUnignored' | 'isIgnored' | 'rootOf' | 'realPath';

/** What the disk said, as JSON. A file's stamp stands for its text. */
export type DiskAnswer = readonly [question: Question, path: string, answer: string];

/** Notes all that checks learn of other files. While each answer holds, an unchanged text has the findings that it had. */
export class RecordedFiles extends ProjectFiles {
  private readonly asked = new Set<string>();
  private answers: DiskAnswer[] = [];

  /** `cacheName` is left out of listings, as the run itself makes that file. */
  constructor(
    roots: () => readonly string[],
    private readonly cacheName: string,
  ) {
    super(roots);
  }

  /** Those since the last call. */
  takeAnswers(): DiskAnswer[] {
    const { answers } = this;
    this.answers = [];
    return answers;
  }

  stillSays([question, path, answer]: DiskAnswer): boolean {
    const now = question === 'read' ? nodeFileSystem.stamp(path) : super[question](path);
    return this.written(now) === answer;
  }

  override read(path: string): string | undefined {
    this.noted('read', path, nodeFileSystem.stamp(path));
    return super.read(path);
  }

  override list(folder: string): string[] {
    return this.noted('list', folder, super.list(folder));
  }

  override listUnignored(folder: string): string[] {
    return this.noted('listUnignored', folder, super.listUnignored(folder));
  }

  override isIgnored(path: string): boolean {
    return this.noted('isIgnored', path, super.isIgnored(path));
  }

  override rootOf(path: string): string | undefined {
    return this.noted('rootOf', path, super.rootOf(path));
  }

  override realPath(path: string): string {
    return this.noted('realPath', path, super.realPath(path));
  }

  private noted<Result>(question: Question, path: string, result: Result): Result {
    const key = `${question} ${path}`;
    if (!this.asked.has(key)) this.answers.push([question, path, this.written(result)]);
    this.asked.add(key);
    return result;
  }

  private written(result: unknown): string {
    return JSON.stringify(Array.isArray(result) ? result.filter((name) => name !== this.cacheName) : (result ?? null));
  }
}
