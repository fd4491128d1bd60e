/**
 * The ocr profile on real Tesseract output. Needs `convert`, `tesseract` and the Liberation fonts.
 *
 *   tsx bench/ocr.ts SENTENCES SCANS [--skip N] [--pages N]
 *
 * SENTENCES has a sentence a line. They are set as pages, which are shrunk, blurred and speckled, then read back.
 * The folder SCANS keeps what was read, for later runs. A word is compared without the punctuation round it.
 */
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { editCost } from '../server/src/automata/levenshtein';
import { fixed } from '../test/support/checking';

const FONTS = ['Liberation-Serif', 'Liberation-Sans', 'Liberation-Serif-Italic'];
const SHRINKINGS = ['36%', '39%', '42%', '45%'];
const SENTENCES_PER_PAGE = 12;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { skip: { type: 'string', default: '0' }, pages: { type: 'string', default: '12' } },
});
const [source, folder] = positionals;

function scan(text: string, page: number): string {
  const stem = join(folder, String(page));
  if (!existsSync(`${stem}.txt`)) {
    const env = { ...process.env, OMP_THREAD_LIMIT: '1' };
    const lines = text.match(/\S.{0,89}(?= |$)/g)!.map((line) => `label:${line}`);
    const type = ['-font', FONTS[page % FONTS.length], '-pointsize', '28', ...lines, '-append'];
    const wear = ['-blur', '0x1.1', '-resize', SHRINKINGS[page % SHRINKINGS.length], '-colorspace', 'Gray'];
    const noise = ['-seed', String(page), '-attenuate', '0.9', '+noise', 'Gaussian', '-resize', '200%'];
    execFileSync('convert', [...type, '-bordercolor', 'white', '-border', '30', ...wear, ...noise, `${stem}.png`], {
      env,
    });
    execFileSync('tesseract', [`${stem}.png`, stem, '--psm', '6'], { env, stdio: 'ignore' });
  }
  return readFileSync(`${stem}.txt`, 'utf8');
}

const wordsOf = (text: string) => (text.replaceAll('’', "'").match(/[\p{L}\d](?:\S*[\p{L}\d])?/gu) ?? []) as string[];

/** The edit distance in words, each word standing as one letter. */
function wordErrors(text: string, truth: string): number {
  const distinct = [...new Set(wordsOf(`${text} ${truth}`))];
  const encode = (page: string) => String.fromCharCode(...wordsOf(page).map((word) => 1 + distinct.indexOf(word)));
  return editCost(encode(text), encode(truth));
}

async function main() {
  mkdirSync(folder, { recursive: true });
  const sentences = readFileSync(source, 'utf8')
    .split('\n')
    .filter((line) => /^[A-Z][\w ,;:'"()-]{40,}[.?]$/.test(line));
  const total = { words: 0, before: 0, after: 0 };
  for (let page = Number(values.skip); page < Number(values.skip) + Number(values.pages); page++) {
    // Pages are spread over the whole file, so that they come from many documents.
    const first = (page * 997 * SENTENCES_PER_PAGE) % (sentences.length - SENTENCES_PER_PAGE);
    const truth = sentences.slice(first, first + SENTENCES_PER_PAGE).join(' ');
    const read = scan(truth, page);
    total.words += wordsOf(truth).length;
    total.before += wordErrors(read, truth);
    total.after += wordErrors(await fixed(read, 'plaintext', { profile: 'ocr' }), truth);
  }
  const percent = (part: number, whole: number) => `${((100 * part) / whole).toFixed(1)}%`;
  console.log(
    `${total.words} words; word error rate ${percent(total.before, total.words)} as read,`,
    `${percent(total.after, total.words)} corrected: ${percent(total.before - total.after, total.before)} lower`,
  );
}

void main();
