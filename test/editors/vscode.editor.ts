import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runTests } from '@vscode/test-electron';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { withVsCode } from './code-server';
import { CHECKOUT, prepareScenario } from './scenario';

test('VS Code passes vscode-suite.ts', async () => {
  const { folder, project, env: scenarioEnv, expectDone } = prepareScenario();
  const host = join(folder, 'suite');
  const suite = join(host, 'suite.js');
  const resultFile = join(folder, 'result.json');
  const env = { ...scenarioEnv, EMEND_RESULT: resultFile };
  const entryPoints = [join(__dirname, 'vscode-suite.ts')];
  buildSync({ entryPoints, outfile: suite, bundle: true, platform: 'node', external: ['vscode'] });

  if (process.env.EMEND_VSCODE === 'desktop') {
    await runTests({
      extensionDevelopmentPath: CHECKOUT,
      extensionTestsPath: suite,
      extensionTestsEnv: env,
      launchArgs: [project, '--disable-extensions', '--user-data-dir', join(folder, 'data')],
    });
  } else {
    // Tests run only beside an extension under development. This empty one lets Emend be the installed .vsix.
    const manifest = { name: 'suite', publisher: 'emend', version: '0.0.0', engines: { vscode: '*' } };
    writeFileSync(join(host, 'package.json'), JSON.stringify(manifest));
    const payload = { extensionDevelopmentPath: host, extensionTestsPath: suite };
    await withVsCode({ folder, project, payload, env }, async () => {
      await expect.poll(() => existsSync(resultFile), { timeout: 480_000, interval: 200 }).toBe(true);
    });
  }

  const results: Record<string, string> = JSON.parse(readFileSync(resultFile, 'utf8'));
  console.log(results);
  expect(new Set(Object.values(results))).toEqual(new Set(['passed']));
  expectDone();
});
