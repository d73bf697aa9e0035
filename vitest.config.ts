import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Vitest would leave a core idle.
  test: {
    maxWorkers: '100%',
    include: ['{apps,packages}/**/*.test.ts'],
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
