import type { Page } from '@playwright/test';
import type { Configuration } from '../core/document/configuration.ts';
import { type App, expect } from './fixture.ts';
import { colorAt, openMap, type Position } from './map.ts';

/** Opens a document over an image, so that `savedRegions` can read it back. */
export function openPicture(app: App, file: string, bytes: Uint8Array, fields: Partial<Configuration> = {}) {
  app.write(file, bytes);
  return openMap(app, {}, { image: { file }, ...fields });
}

/** Waits until the user sees a colour at a position, to within `slack` in each channel. */
export async function expectColor(page: Page, position: Position, color: readonly number[], slack = 0): Promise<void> {
  const seen = async () => {
    // The position is off the screen until the view has fitted the image.
    const channels = await colorAt(page, position).catch(() => []);
    return channels.map((value, i) => (Math.abs(value - color[i]) <= slack ? color[i] : value));
  };
  await expect.poll(seen, { timeout: 60_000, intervals: [100, 250] }).toEqual(color);
}
