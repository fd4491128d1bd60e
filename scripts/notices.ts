import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';

const PACKAGE_FOLDER = /^.*node_modules\/(@[^/]+\/)?[^/]+/;
const LICENCE_FILE = /^(licen[cs]e|copying|notice)/i;
/** Its npm packages hold no licence files, so this has those of the same release on PyPI. */
const ONNX_RUNTIME_NOTICES = 'scripts/onnxruntime';

/** The licences of every package that one of `files` comes from. */
export function thirdPartyNotices(files: readonly string[]): string {
  const folders = new Set(files.flatMap((file) => PACKAGE_FOLDER.exec(file.replaceAll('\\', '/'))?.[0] ?? []));
  const notices = new Set([...folders].map(noticeOf).sort());
  const heading = 'Emend contains the packages below. The notices for its models are in language-models/.';
  const linked = readFileSync(join(ONNX_RUNTIME_NOTICES, 'ThirdPartyNotices.txt'), 'utf8').trim();
  return (
    [heading, ...notices, `What ONNX Runtime itself contains\n\n${linked}`].join(`\n\n${'-'.repeat(80)}\n\n`) + '\n'
  );
}

function noticeOf(folder: string): string {
  const { name, version, license, author } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const home = name.startsWith('onnxruntime-') ? ONNX_RUNTIME_NOTICES : folder;
  const texts = readdirSync(home)
    .filter((file) => LICENCE_FILE.test(file))
    .map((file) => readFileSync(join(home, file), 'utf8').trim());
  // Some packages state their licence and holder in the manifest alone.
  if (texts.length === 0 && license && typeof author === 'string') texts.push(`Copyright ${author}`);
  if (texts.length === 0) throw new Error(`${name} is bundled, but ${folder} holds no licence to ship with it`);
  return [`${name} ${version} (${license})`, ...texts].join('\n\n');
}
