import { defineConfig } from 'vitest/config';

export default defineConfig({
  // The time-outs only catch a hang: each file installs and builds Emend afresh.
  test: { include: ['test/hooks/*.hook.ts'], testTimeout: 1_200_000, hookTimeout: 600_000, fileParallelism: false },
});
