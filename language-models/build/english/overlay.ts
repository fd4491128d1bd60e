import type { Assets } from '../../../server/src/core/assets';
import { packageAssets } from '../../../server/src/host/assets';

/** The package's assets, with some files replaced by ones that are still being made. */
export function assetsWith(files: Readonly<Record<string, Uint8Array | string>>): Assets {
  const shipped = packageAssets();
  return {
    ...shipped,
    bytes: (path) => (files[path] instanceof Uint8Array ? files[path] : shipped.bytes(path)),
    text: (path) => (typeof files[path] === 'string' ? files[path] : shipped.text(path)),
  };
}
