import {
  MAX_FILE_MEGABYTES,
  type Skipped,
  TOO_LARGE,
  type TextFile,
  decodeText,
  requireText,
} from '../host/text-file';

export async function readStandardInput(): Promise<string> {
  return requireText(await readStandardInputFile(), 'standard input').text;
}

export async function readStandardInputFile(): Promise<TextFile | Skipped> {
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of process.stdin) {
    chunks.push(chunk);
    length += chunk.length;
    if (length > MAX_FILE_MEGABYTES * 2 ** 20) return TOO_LARGE;
  }
  return decodeText(Buffer.concat(chunks));
}
