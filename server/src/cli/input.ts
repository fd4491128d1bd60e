import { MAX_FILE_BYTES, TOO_LARGE, type TextFile, decodeText, requireText } from '../host';

export async function readStandardInput(): Promise<string> {
  return (await readStandardInputFile()).text;
}

export async function readStandardInputFile(): Promise<TextFile> {
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of process.stdin) {
    chunks.push(chunk);
    length += chunk.length;
    if (length > MAX_FILE_BYTES) break;
  }
  return requireText(length > MAX_FILE_BYTES ? TOO_LARGE : decodeText(Buffer.concat(chunks)), 'standard input');
}
