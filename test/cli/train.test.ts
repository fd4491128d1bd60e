import { describe, expect, it } from 'vitest';
import { emend } from '../support/cli';
import { folderWith } from '../support/folder';

const VERBS = ['loads', 'saves', 'drops', 'checks', 'sorts'];
const NOUNS = ['page', 'index', 'shard', 'queue', 'table', 'log', 'cache'];
const DOCS = Array.from({ length: 140 }, (_, at) => `The frobnicator ${VERBS[at % 5]} each ${NOUNS[at % 7]}.`).join(
  '\n\n',
);
const TREES = `( (S (NP-SBJ-1 (PRP I))
     (VP (VBD saw) (NP (PRP$ my) (NN dog)) (NP (-NONE- *T*-1))) (. .)) )
(ROOT (S (NP (PRP I)) (VP (VBD ran)) (. .)))`;

function summary(root: string, ...args: string[]) {
  const { stdout, stderr, status } = emend(root, ['train', ...args, '--format', 'json']);
  expect([status, stderr]).toEqual([0, '']);
  return JSON.parse(stdout);
}

describe('emend train', () => {
  it("learns a folder's prose, and lowers the perplexity of what it held back", () => {
    const folder = folderWith({ 'docs/a.md': `${DOCS}\n\n\`\`\`\nzzz\n\`\`\`\n`, 'docs/b.js': 'zzz' });
    const { tokens, heldBack } = summary(folder.root, 'docs', '-o', 'm.arpa');
    expect([tokens, heldBack.tokens]).toEqual([140 * 6, 10 * 7]);
    expect(heldBack.mixedPerplexity).toBeLessThan(heldBack.builtInPerplexity / 10);
    expect(folder.read('m.arpa')).toMatch(/^(?![^]*zzz)[^]*\tthe frobnicator loads\n/);
  });

  it('converts between ARPA and its own format', () => {
    const { root } = folderWith({ 'a.txt': DOCS });
    const options = ['--unit', 'character', '--test', 'a.txt'];
    const trained = summary(root, 'a.txt', '-o', 'a.bin', '--order', '4', '--smoothing', 'add-k', ...options);
    summary(root, 'a.bin', '-o', 'a.arpa');
    const imported = summary(root, 'a.arpa', '-o', 'b.bin', ...options);
    expect(imported.ngrams).toEqual(trained.ngrams);
    expect(imported.heldBack.perplexity).toBeCloseTo(trained.heldBack.perplexity, 1);
  });

  it('gives the same model however the text was saved', () => {
    const clean = 'Le café don’t close.\nIt opens.\n'.repeat(20_000);
    const saved = Buffer.from(`\uFEFF${clean.normalize('NFD').replaceAll('\n', '\r\n')}`, 'utf16le');
    const folder = folderWith({ 'a.txt': clean, 'b.txt': saved });
    for (const name of 'ab') summary(folder.root, `${name}.txt`, '-o', `${name}.bin`, '--lines', '--hold-back', '0');
    expect(folder.bytes('b.bin').equals(folder.bytes('a.bin'))).toBe(true);
  });

  it('estimates a grammar that parses', () => {
    const folder = folderWith({ 'wsj.mrg': TREES });
    expect(summary(folder.root, 'wsj.mrg', '-o', 'g.ecfg')).toMatchObject({ trees: 2 });
    expect(folder.read('g.ecfg')).toContain('NP -> PRP @0.66667\n  | PRPS NN @0.33333');
    expect(emend(folder.root, ['parse', '--grammar', 'g.ecfg'], { input: 'my dog ran.' }).status).toBe(0);
    summary(folder.root, 'wsj.mrg', '-o', 'g.ecfg', '--min-token-count', '2');
    expect(emend(folder.root, ['parse', '--grammar', 'g.ecfg'], { input: 'I sang.' }).status).toBe(0);
  });

  it.each([
    ['missing.txt -o m.bin', 'cannot read missing.txt'],
    ['empty.txt -o m.bin', 'no text'],
    ['binary.txt -o m.bin', 'cannot read binary.txt: it is binary'],
    ['empty.txt -o empty.txt', 'would be overwritten'],
    ['empty.txt -o none/m.bin', 'its folder does not exist'],
    ['open.mrg -o g.ecfg', 'open.mrg:2: the tree that starts here is never closed'],
    ['open.mrg -o g.ecfg --order 2', '--order does not apply'],
    ['foreign.bin -o m.arpa', 'foreign.bin: not an Emend n-gram model'],
  ])('refuses %s', (line, cause) => {
    const files = { 'empty.txt': '', 'binary.txt': 'abc\0', 'open.mrg': '(S (A a))\n(S (A a)', 'foreign.bin': 'GGUF' };
    const { status, stderr } = emend(folderWith(files).root, ['train', ...line.split(' ')]);
    expect([status, stderr]).toEqual([2, expect.stringContaining(cause)]);
  });
});

describe('a model in emend.json', () => {
  it('changes which fix comes first', () => {
    const folder = folderWith({
      'own.txt': 'We rebuild the shard each night. '.repeat(50),
      'a.md': 'We rebuild the shird each night.',
    });
    const firstFix = () =>
      JSON.parse(emend(folder.root, ['check', '--format', 'json', 'a.md']).stdout).files[0].findings[0].fixes[0]
        .edits[0].text;
    expect(firstFix()).not.toBe('shard');
    summary(folder.root, 'own.txt', '-o', 'own.bin');
    folder.write('emend.json', { models: [{ path: 'own.bin' }] });
    expect(firstFix()).toBe('shard');
  });

  it('adds a language to detection, and is refused where it does not fit', () => {
    const text =
      'mi wile e ni: sina toki pona tawa jan ale. jan lili li moku e kili lon tomo suli. ona li pilin pona mute.\n';
    const folder = folderWith({
      'tok.txt': text.repeat(5),
      'emend.json': { models: [{ path: 'tok.bin', language: 'tok' }] },
    });
    summary(folder.root, 'tok.txt', '-o', 'tok.bin', '--unit', 'character');
    const detect = (input: string) => emend(folder.root, ['detect', '--format', 'json'], { input });
    expect(JSON.parse(detect('jan suli li wile moku e kili pona').stdout).languages[0].id).toBe('tok');
    expect(JSON.parse(detect('The children are eating fruit.').stdout).languages[0].id).toBe('en');
    folder.write('emend.json', { models: [{ path: 'tok.bin' }] });
    expect(detect('x')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('tok.bin: a character model needs'),
    });
  });
});
