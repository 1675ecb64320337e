import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { ensureChromium } from './chromium.ts';

const files = vi.hoisted(() => new Set());
vi.mock('node:fs', () => ({ existsSync: (path) => files.has(path) }));
vi.mock('node:child_process', () => ({ execFileSync: vi.fn() }));
vi.mock('@playwright/test', () => ({ chromium: { executablePath: () => '/playwright/chrome' } }));

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

/** A made-up machine, on which any command puts `installs` in place. */
function machine(present, userId, installs) {
  files.clear();
  for (const file of present) files.add(file);
  vi.stubEnv('PATH', '/bin');
  vi.spyOn(process, 'getuid').mockReturnValue(userId);
  const commands = [];
  execFileSync.mockImplementation((program, parameters) => {
    commands.push([program, ...parameters].join(' '));
    if (installs) files.add(installs);
  });
  return { commands, said: vi.spyOn(console, 'error').mockImplementation(() => {}) };
}

test('an installed browser is used as it is', () => {
  const { commands } = machine([join('/bin', 'google-chrome')], 0);
  expect([ensureChromium(), commands]).toEqual([join('/bin', 'google-chrome'), []]);
});

test.each([
  ['root on Debian', ['/etc/debian_version'], 0, '/bin/chromium-headless-shell', /^apt-get install .*-shell/],
  ['another user on Debian', ['/etc/debian_version'], 1000, '/playwright/chrome', /playwright.* install .*chromium/],
  ['root on Ubuntu', ['/etc/debian_version', '/etc/lsb-release'], 0, '/playwright/chrome', /playwright.* install/],
])('%s gets one, and is told', (_, present, userId, browser, command) => {
  const { commands, said } = machine(present, userId, browser);
  expect([ensureChromium(), commands.at(-1)]).toEqual([browser, expect.stringMatching(command)]);
  expect(said).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('No Chrome or Chromium was found'));
});

test('when none can be had, the error says what to do', () => {
  machine([], 1000);
  expect(ensureChromium).toThrow('CHROME_PATH');
});
