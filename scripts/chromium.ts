import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

/** The headless shell goes first: it loads no pages for an address bar, which cost each test over a second. */
const NAMES = ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

/** Keep the browser from calling home. */
export const CHROMIUM_SWITCHES = ['--disable-background-networking', '--disable-component-update', '--disable-quic'];

/** An installed Chrome or Chromium: the one in CHROME_PATH, on the PATH, in its usual place, or Playwright's. */
function findChromium(): string | undefined {
  const { CHROME_PATH, PATH = '', PROGRAMFILES, LOCALAPPDATA } = process.env;
  const candidates = [
    CHROME_PATH,
    ...NAMES.flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name))),
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    ...[PROGRAMFILES, LOCALAPPDATA].map((folder) => folder && join(folder, 'Google/Chrome/Application/chrome.exe')),
    chromium.executablePath(),
  ];
  return candidates.find((path) => path && existsSync(path));
}

export function ensureChromium(): string {
  if (!findChromium()) installChromium();
  const path = findChromium();
  if (!path) throw new Error('No Chrome or Chromium could be had. Install one, or name it in CHROME_PATH.');
  return path;
}

function installChromium(): void {
  const run = (program: string, ...parameters: string[]) =>
    execFileSync(program, parameters, { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } });
  // Ubuntu has this file too, but its package only points at a snap.
  const isDebian = existsSync('/etc/debian_version') && !existsSync('/etc/lsb-release');
  if (isDebian && process.getuid?.() === 0) {
    console.error("No Chrome or Chromium was found, so Debian's chromium-headless-shell is being installed.");
    run('apt-get', 'update', '-qq');
    run('apt-get', 'install', '-y', '-qq', '--no-install-recommends', 'chromium-headless-shell', 'fonts-dejavu-core');
  } else {
    console.error("No Chrome or Chromium was found, so Playwright's Chromium is being downloaded.");
    const playwright = createRequire(import.meta.url).resolve('@playwright/test/cli');
    run(process.execPath, playwright, 'install', '--no-shell', 'chromium');
  }
}
