import { expect, test } from 'vitest';
import { CodeLanguages } from '../../server/src/code/languages';
import { SourceFile } from '../../server/src/code/source-file';
import { TreeParsers } from '../../server/src/code/tree-sitter';
import { packageAssets } from '../../server/src/host/assets';

test('the tree after an edit equals a fresh one', async () => {
  const assets = packageAssets();
  const parser = await new TreeParsers(assets).load('python');
  const file = new SourceFile(new CodeLanguages(assets).named('py'), parser, 'a = "😀"\nb = 1\n');
  const before = file.tree.rootNode.toString();
  file.text = 'a = "😀"\nb = f(1)\n';
  expect(file.tree.rootNode.toString()).toBe(parser.parse(file.text).rootNode.toString());
  expect(file.tree.rootNode.toString()).not.toBe(before);
});
