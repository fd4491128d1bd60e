import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, readdirSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { SOURCES, type SourceName } from './source-list';

interface Receipt {
  readonly version: string;
  readonly sha256: string;
}

/**
 * Downloads and unpacks packages, and keeps their versions, hashes and licences beside the models. The cache holds
 * `deb/` and `npm/` with the archives, and one folder per package; whatever is there already is used as it is.
 */
export class Fetcher {
  constructor(
    private readonly cache: string,
    private readonly modelsFolder: string,
  ) {}

  folderOf(name: SourceName): string {
    const source = SOURCES[name];
    const stem = name.replace('@', '').replace('/', '-');
    const folder = join(this.cache, stem);
    if (source.from === 'debian') {
      const archive = this.archive('deb', `${stem}_`, ['apt-get', 'download', name]);
      unpack(folder, (into) => run(['dpkg-deb', '--extract', archive, into]));
      this.record(name, run(['dpkg-deb', '--field', archive, 'Version']).trim(), archive);
      this.keepLicence(stem, join(folder, 'usr/share/doc', name), /^copyright$/);
    } else {
      const download = ['npm', 'pack', '--silent', `${name}@${source.version}`];
      const archive = this.archive('npm', `${stem}-${source.version}.tgz`, download);
      unpack(folder, (into) => run(['tar', '-xzf', archive, '--strip-components=1', '-C', into]));
      this.record(name, source.version, archive);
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

  private record(name: string, version: string, archive: string): void {
    const receiptsFile = join(this.modelsFolder, 'sources.json');
    const receipts: Record<string, Receipt> = JSON.parse(readFileSync(receiptsFile, 'utf8'));
    receipts[name] = { version, sha256: createHash('sha256').update(readFileSync(archive)).digest('hex') };
    const lines = Object.keys(receipts)
      .sort()
      .map((key) => `  ${JSON.stringify(key)}: ${JSON.stringify(receipts[key])}`);
    writeFileSync(receiptsFile, `{\n${lines.join(',\n')}\n}\n`);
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

/** By way of another folder, so that an interrupted run leaves nothing that looks complete. */
function unpack(folder: string, extract: (into: string) => void): void {
  if (existsSync(folder)) return;
  const partial = mkdtempSync(`${folder}.partial-`);
  extract(partial);
  renameSync(partial, folder);
}

function run([command, ...options]: readonly string[], cwd?: string): string {
  return execFileSync(command, options, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });
}
