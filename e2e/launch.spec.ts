import { expect, test } from './fixture.ts';

test('the page starts, under a content security policy that stops inline scripts', async ({ app }) => {
  const page = await app.start();
  await expect(page.locator('#root > *').first()).toBeVisible();
  expect(app.pageErrors).toEqual([]);

  await page.evaluate(() => {
    document.head.append(Object.assign(document.createElement('script'), { text: 'document.title = "Run"' }));
  });
  await expect.poll(() => app.pageErrors).toEqual([expect.stringContaining('inline script')]);
  await expect(page).toHaveTitle('CARDIRECT');
  app.pageErrors.length = 0;
});

test('the served page may not reach another origin, even its own server under another name', async ({ app }) => {
  test.skip(app.launcher === 'electron', 'Electron has no server.');
  const page = await app.start();
  await page.evaluate(() => {
    new Image().src = location.href.replace('127.0.0.1', 'localhost');
  });
  await expect.poll(() => app.pageErrors).toEqual([expect.stringContaining('img-src')]);
  app.pageErrors.length = 0;
});
