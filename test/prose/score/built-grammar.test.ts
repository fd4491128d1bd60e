import { expect, test } from 'vitest';
import { packageAssets } from '../../../server/src/host/assets';
import { BUILT_GRAMMAR_FILE, buildGrammar, loadGrammar } from '../../../server/src/prose/score/parser/built-grammar';
import { estimateGrammar } from '../../../server/src/prose/score/parser/estimates';

const assets = packageAssets();
/** The last digits of a logarithm may differ between releases of Node. */
const rounded = (json) =>
  JSON.parse(json, (_, value) => (typeof value === 'number' ? Number(value.toFixed(9)) : value));

test('the built grammar is up to date: if not, run `npm run models -- english-built`', () => {
  expect(rounded(assets.text(BUILT_GRAMMAR_FILE))).toEqual(rounded(buildGrammar(assets)));
});

test('it loads as the grammar that it was built from', () => {
  const rebuilt = {
    ...assets,
    text: (path) => (path === BUILT_GRAMMAR_FILE ? buildGrammar(assets) : assets.text(path)),
  };
  const [loaded, read] = [loadGrammar(rebuilt), estimateGrammar(assets)];
  const withoutSignedZero = ({ productions, ...rest }) => [
    rest,
    productions.map((each) => ({ ...each, cost: each.cost + 0 })),
  ];
  expect(withoutSignedZero(loaded.grammar)).toEqual(withoutSignedZero(read.grammar));
  expect(loaded.terminalShares).toEqual(read.terminalShares);
});

test('an edit to its text counts at once', () => {
  const edited = {
    ...assets,
    text: (path) => assets.text(path) + (path.endsWith('sentences.ecfg') ? '\nRoot -> "hello"\n' : ''),
  };
  expect(loadGrammar(edited).grammar.names).toContain('"hello"');
});
