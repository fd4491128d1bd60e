import { execFileSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  readdirSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import type { Receipts } from './receipts';
import { SOURCES, type SourceName } from './source-list';

/**
 * Downloads, verifies and unpacks packages, and keeps their licences beside the models. The cache holds `deb/` and
 * `npm/` with the archives, and one folder per package, which is used as it is while its archive is the one on record.
 */
export class Fetcher {
  constructor(
    private readonly cache: string,
    private readonly modelsFolder: string,
    private readonly receipts: Receipts,
  ) {}

  folderOf(name: SourceName): string {
    const source = SOURCES[name];
    const stem = stemOf(name);
    const folder = join(this.cache, stem);
    if (source.from === 'debian') {
      const archive = this.archive('deb', `${stem}_`, ['apt-get', 'download', name]);
      const version = run(['dpkg-deb', '--field', archive, 'Version']).trim();
      this.unpack(name, archive, version, (into) => run(['dpkg-deb', '--extract', archive, into]));
      this.keepLicence(stem, join(folder, 'usr/share/doc', name), /^copyright$/);
    } else {
      const download = ['npm', 'pack', '--silent', `${name}@${source.version}`];
      const archive = this.archive('npm', `${stem}-${source.version}.tgz`, download);
      this.unpack(name, archive, source.version, (into) =>
        run(['tar', '-xzf', archive, '--strip-components=1', '-C', into]),
      );
      this.keepLicence(stem, folder, /^(licen[cs]e|copying)/i);
    }
    return folder;
  }

  private archive(subfolder: string, prefix: string, download: readonly string[]): string {
    const folder = join(this.cache, subfolder);
    mkdirSync(folder, { recursive: true });
    const find = (): string | undefined => readdirSync(folder).find((file) => file.startsWith(prefix));
    if (find() === undefined) run(download, folder);
    const file = find();
    if (file === undefined) throw new Error(`\`${download.join(' ')}\` left no archive in ${folder}`);
    return join(folder, file);
  }

  /** By way of another folder, so that an interrupted run leaves nothing that looks complete. */
  private unpack(name: string, archive: string, version: string, extract: (into: string) => void): void {
    const folder = join(this.cache, stemOf(name));
    if (this.receipts.verify(name, archive, version) === 'replaced') rmSync(folder, { recursive: true, force: true });
    if (existsSync(folder)) return;
    const partial = mkdtempSync(`${folder}.partial-`);
    extract(partial);
    renameSync(partial, folder);
  }

  private keepLicence(stem: string, folder: string, fileName: RegExp): void {
    const file = existsSync(folder) ? readdirSync(folder).find((name) => fileName.test(name)) : undefined;
    if (file === undefined) return;
    const licence = withoutFileLists(readFileSync(join(folder, file), 'utf8'));
    writeFileSync(join(this.modelsFolder, 'licences', `${stem}.txt`), licence);
  }
}

/** A Debian copyright file also lists download addresses and every file's name: 2 MB of them, for Boost. */
function withoutFileLists(licence: string): string {
  const paragraphs = licence.replace(/^(?:Source|Files):.*\n(?: .*\n)*/gm, '').split('\n\n');
  return [...new Set(paragraphs)].join('\n\n');
}

function stemOf(name: string): string {
  return name.replace('@', '').replace('/', '-');
}

function run([command, ...options]: readonly string[], cwd?: string): string {
  return execFileSync(command, options, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });
}
