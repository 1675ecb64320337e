import { expect, test } from './fixture.ts';

test('the page starts under its content security policy', async ({ app }) => {
  const page = await app.start();
  await expect(page.locator('#root > *').first()).toBeVisible();
});
