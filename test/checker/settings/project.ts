import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { SettingsResolver } from '../../../server/src/checker/settings/resolver';
import { nodeFileSystem } from '../../../server/src/host/file-system';
import { folderWith } from '../../support/folder';

/** A workspace, with the user's own files in `user/`. */
export function project(files, context = {}) {
  const folder = folderWith(files);
  const resolver = new SettingsResolver(nodeFileSystem, {
    roots: [folder.root],
    userFolder: folder.path('user'),
    ...context,
  });
  return {
    folder,
    resolver,
    settings: (name: string) => resolver.settingsFor(folder.path(name)),
    /** Each as its file, the text that it marks, and its message. */
    faults: () =>
      resolver
        .faults()
        .map(({ path, start, end, message }) => [
          relative(folder.root, path),
          readFileSync(path, 'utf8').slice(start, end),
          message,
        ]),
  };
}
