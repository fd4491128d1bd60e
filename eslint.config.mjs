import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';

/** Each layer, with the layers that it may import. */
const ENGINE = ['core', 'automata', 'ngram', 'parsing'];
const LAYERS = {
  core: [],
  automata: ['core'],
  ngram: ['core', 'automata'],
  parsing: ['core', 'automata'],
  prose: ENGINE,
  code: ENGINE,
  checker: [...ENGINE, 'prose', 'code'],
  host: [...ENGINE, 'checker'],
  library: [...ENGINE, 'prose', 'code', 'checker', 'host'],
  lsp: [...ENGINE, 'prose', 'code', 'checker', 'host'],
  cli: [...ENGINE, 'prose', 'code', 'checker', 'host', 'lsp'],
};
const TOUCH_THE_MACHINE = ['host', 'library', 'lsp', 'cli'];

function layerRules([layer, allowed]) {
  const forbidden = Object.keys(LAYERS).filter((other) => other !== layer && !allowed.includes(other));
  const patterns = forbidden.map((other) => ({
    regex: `^(\\.\\./)+${other}(/|$)`,
    message: `${layer} must not depend on ${other}: see docs/contributing/architecture.md.`,
  }));
  if (allowed.length > 0) {
    patterns.push({
      regex: `^(\\.\\./)+(${allowed.join('|')})/`,
      message: "Import a layer's index.ts, its one public face.",
    });
  }
  const pure = !TOUCH_THE_MACHINE.includes(layer);
  if (pure) {
    patterns.push({
      regex: '^(node:)?(fs|os|net|https?|child_process|worker_threads|process|readline)(/|$)',
      message: 'Files, processes and the network arrive through injected interfaces.',
    });
  }
  if (layer !== 'lsp') patterns.push({ regex: '^vscode($|-language)', message: 'Only lsp knows the protocol.' });
  return {
    files: [`server/src/${layer}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': pure ? ['error', 'process', 'console', 'fetch'] : 'off',
    },
  };
}

export default defineConfig(
  { ignores: ['dist', '.vscode-test', 'examples'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    files: ['server/src/**', 'client/**', 'scripts/**', 'language-models/build/**'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  { rules: { curly: ['error', 'multi-line'] } },
  Object.entries(LAYERS).map(layerRules),
);
