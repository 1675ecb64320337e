/** Renders assets/icons/icon.svg as the PNG from which electron-builder makes each system's icon. */
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { chromium } from '@playwright/test';
import { CHROMIUM_SWITCHES, ensureChromium } from './chromium.ts';

const SIDE = 1024;
const iconPath = (extension: string) => fileURLToPath(new URL(`../assets/icons/icon.${extension}`, import.meta.url));

const browser = await chromium.launch({ executablePath: ensureChromium(), args: CHROMIUM_SWITCHES });
const page = await browser.newPage({ viewport: { width: SIDE, height: SIDE } });
await page.setContent(`<body style="margin: 0">${readFileSync(iconPath('svg'), 'utf8')}</body>`);
await page.screenshot({ path: iconPath('png'), omitBackground: true });
await browser.close();
