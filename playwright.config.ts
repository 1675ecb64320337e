import { availableParallelism } from 'node:os';
import { defineConfig } from '@playwright/test';
import type { Options } from './e2e/fixture.ts';
import { CHROMIUM_SWITCHES, ensureChromium } from './scripts/chromium.ts';

export default defineConfig<Options>({
  testDir: 'e2e',
  globalSetup: './e2e/build.ts',
  // The default would leave one of two cores idle.
  workers: Math.max(2, Math.floor(availableParallelism() / 2)),
  // Guards against hangs, not speed targets: those live in bench/.
  timeout: 90_000,
  expect: { timeout: 15_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'dot',
  use: {
    viewport: { width: 1440, height: 900 },
    screenshot: 'only-on-failure',
    launchOptions: { executablePath: ensureChromium(), args: CHROMIUM_SWITCHES },
  },
  projects: [
    { name: 'chromium', use: { launcher: 'chromium' } },
    { name: 'electron', use: { launcher: 'electron' } },
    {
      name: 'stand-in',
      use: { launcher: 'electron', standIn: true },
      testMatch: process.env.ALL_SPECS ? '*.spec.ts' : ['launch.spec.ts', 'whole-job.spec.ts'],
    },
  ],
});
