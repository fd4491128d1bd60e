import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { PackageManager, listFiles } from '@vscode/vsce';
import { runtimeFiles } from '../onnxruntime/runtimes';

export type VsixFile = { readonly path: string } & (
  { readonly localPath: string } | { readonly contents: string | Buffer }
);

/** The steps of `vsce package` that come before it writes the archive. It publishes no types for them. */
interface PackagingSteps {
  readManifest(): Promise<object>;
  createDefaultProcessors(manifest: object, options: object): object[];
  processFiles(processors: object[], files: VsixFile[]): Promise<VsixFile[]>;
  scanFilesForSecrets(files: VsixFile[], exclusion: string, options: object): Promise<void>;
}

const vsce: PackagingSteps = createRequire(resolve('package.json'))('@vscode/vsce/out/package');
const OPTIONS = { dependencies: false, allowMissingRepository: true };
const BINARY = /\.(bin|onnx|png|wasm)$/;

/** What VS Code shows as the extension's page. */
export const STORE_PAGE = 'client/store/page.md';

/** What `.vscodeignore` lets in, with the extension's own page in place of the README. */
export async function commonFiles(): Promise<VsixFile[]> {
  const paths = await listFiles({ packageManager: PackageManager.None });
  const files = paths.sort().map((path) => fileAt(path, path === 'README.md' ? STORE_PAGE : path));
  const texts = files.filter(({ path }) => !BINARY.test(path));
  await vsce.scanFilesForSecrets(texts, 'vscodeIgnore', OPTIONS);
  return files;
}

/** With the manifests, and the native runtime of `target` if one is given. */
export async function vsixFiles(common: readonly VsixFile[], target: string | undefined): Promise<VsixFile[]> {
  const native = target ? runtimeFiles(target).map(({ path, source }) => fileAt(path, source)) : [];
  const processors = vsce.createDefaultProcessors(await vsce.readManifest(), { ...OPTIONS, target });
  return vsce.processFiles(processors, [...common, ...native]);
}

function fileAt(path: string, source: string): VsixFile {
  return { path: `extension/${path}`, localPath: resolve(source) };
}
