import { defineConfig } from 'vitest/config';

export default defineConfig({
  // The time-outs only catch a hang: each Node is some 50 MB to install.
  test: { include: ['test/runtimes/*.runtime.ts'], testTimeout: 600_000, hookTimeout: 900_000 },
});
