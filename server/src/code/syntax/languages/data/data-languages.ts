import { DataDocument } from './data-document';
import { Toml } from './toml';
import { Yaml } from './yaml';

export function dataDocumentFor(languageId: string): DataDocument | undefined {
  if (languageId === 'yaml') return new DataDocument(new Yaml());
  return languageId === 'toml' ? new DataDocument(new Toml()) : undefined;
}
