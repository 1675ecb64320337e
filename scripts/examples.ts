/** Writes assets/examples from Natural Earth: `npx tsx scripts/examples.ts`. */
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { chromium } from '@playwright/test';
import { writeDocument } from '../core/formats/write.ts';
import { CHROMIUM_SWITCHES, ensureChromium } from './chromium.ts';
import { europe } from './examples/europe.ts';
import { peloponnesianWar } from './examples/peloponnesian-war.ts';

const assetPath = (name: string) => fileURLToPath(new URL(`../assets/examples/${name}`, import.meta.url));

function fontFace(style: string): string {
  const file = `@fontsource/eb-garamond/files/eb-garamond-latin-500-${style}.woff2`;
  const data = readFileSync(createRequire(import.meta.url).resolve(file), 'base64');
  return `@font-face { font-family: Lettering; font-style: ${style}; src: url(data:font/woff2;base64,${data}) }`;
}

const examples = { 'peloponnesian-war': peloponnesianWar(), europe: europe() };
const browser = await chromium.launch({ executablePath: ensureChromium(), args: CHROMIUM_SWITCHES });
try {
  const page = await browser.newPage();
  const style = `${fontFace('normal')} ${fontFace('italic')} body { margin: 0; font-family: Lettering }`;
  for (const [stem, { configuration, svg, worldFile }] of Object.entries(examples)) {
    await page.setContent(`<style>${style}</style>${svg}`);
    await page.evaluate(() => document.fonts.ready);
    await page.locator('svg').screenshot({ path: assetPath(`${stem}.jpg`), quality: 86, timeout: 120_000 });
    writeFileSync(assetPath(`${stem}.xml`), [...writeDocument(configuration, 'xml', {}).chunks].join(''));
    if (worldFile) writeFileSync(assetPath(`${stem}.jgw`), worldFile);
  }
} finally {
  await browser.close();
}
