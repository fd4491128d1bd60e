import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';

/** A temporary folder that lasts for one test. A file's content is text, bytes, or a value to write as JSON. */
export function folderWith(files: Record<string, unknown> = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'emend-')));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  const folder = {
    root,
    path: (name: string) => join(root, name),
    read: (name: string) => readFileSync(join(root, name), 'utf8'),
    bytes: (name: string) => readFileSync(join(root, name)),
    write(name: string, content: unknown) {
      mkdirSync(dirname(join(root, name)), { recursive: true });
      const isRaw = typeof content === 'string' || content instanceof Uint8Array;
      writeFileSync(join(root, name), isRaw ? content : JSON.stringify(content, null, 2));
    },
  };
  for (const [name, content] of Object.entries(files)) folder.write(name, content);
  return folder;
}
