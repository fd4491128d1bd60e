// Builds the package after `npm ci`, and when it is installed from a Git URL.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

const OUTPUT = { stdio: 'inherit' };

// For `npm install --global GIT-URL`, which pre-commit uses, npm does not install the build tools itself.
if (!existsSync('node_modules')) execSync('npm ci --global=false --include=dev --ignore-scripts --no-audit', OUTPUT);
execSync('npm run build', OUTPUT);
execSync('npm run build:types', OUTPUT);
