import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{core,host,electron,cli,renderer,bench,scripts}/**/*.test.{ts,tsx}'],
    // The default would leave one of two cores idle.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    // A guard against hangs, not a speed target: those live in bench/.
    testTimeout: process.env.CASES ? 0 : 120_000,
    hookTimeout: 120_000,
  },
});
