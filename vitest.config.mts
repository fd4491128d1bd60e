import { defineConfig } from 'vitest/config';

export default defineConfig({
  // The time-outs only catch a hang: speed is measured by the benchmarks.
  test: { include: ['test/**/*.test.ts'], testTimeout: 120_000, hookTimeout: 120_000 },
});
