import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{packages,functions,infra,test}/**/*.test.ts'],
    // Generous, so that a slow machine fails no test: speed is the benchmark's business.
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});
