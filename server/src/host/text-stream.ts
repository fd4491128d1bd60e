import { type Encoding, SAMPLE_BYTES } from './encodings';
import { fileError } from './file-error';
import { decodeText } from './text-file';

const PIECE_BYTES = 2 ** 19;
/** Where a piece may end, best first. */
const BREAKS = ['\n\n', '\r\n\r\n', '\n', '\r', ' '];

/** A text of any size, decoded as a file would be, in pieces that end with a paragraph or a line where they can. */
export async function* textPieces(source: AsyncIterable<Buffer>, name: string): AsyncGenerator<string> {
  let encoding: Encoding | undefined;
  let pending = Buffer.alloc(0);
  const take = (all: boolean): string => {
    if (!encoding) {
      const head = decodeText(pending.subarray(0, 8 * SAMPLE_BYTES));
      if ('skipped' in head) throw new Error(head.skipped);
      encoding = head.encoding;
      pending = pending.subarray(head.markLength);
    }
    const piece = pending.subarray(0, all ? pending.length : endOfPiece(pending, encoding));
    pending = pending.subarray(piece.length);
    return encoding.decode(piece);
  };
  try {
    for await (const chunk of source) {
      pending = Buffer.concat([pending, chunk]);
      if (pending.length >= PIECE_BYTES) yield take(false);
    }
    yield take(true);
  } catch (error) {
    throw fileError('read', name, error);
  }
}

function endOfPiece(bytes: Buffer, encoding: Encoding): number {
  const unit = encoding.encode(' ').length;
  for (const mark of BREAKS.map((text) => encoding.encode(text))) {
    const at = bytes.lastIndexOf(mark);
    if (at > 0 && at % unit === 0) return at + mark.length;
  }
  return bytes.length - (bytes.length % unit);
}
