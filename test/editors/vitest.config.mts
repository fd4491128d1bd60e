import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/editors/*.editor.ts'],
    globalSetup: 'test/editors/install.ts',
    fileParallelism: false,
    // Only to catch a hang: a browser on a busy machine is slow.
    testTimeout: 600_000,
  },
});
