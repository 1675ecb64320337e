import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { encode } from 'fast-png';
import { onTestFinished } from 'vitest';
import { type Configuration, createConfiguration, createRegion } from '../../core/document/configuration.ts';
import type { Edit } from '../../core/document/edits.ts';
import { readDocument } from '../../core/formats/read.ts';
import { writeDocument } from '../../core/formats/write.ts';

/** A home folder with a working folder in it, which last as long as the running test. */
export function createSandbox() {
  const home = realpathSync.native(mkdtempSync(join(tmpdir(), 'cardirect-')));
  onTestFinished(() => rmSync(home, { recursive: true, force: true, maxRetries: 5 }));
  const folder = join(home, 'maps');
  mkdirSync(folder);
  const path = (name: string) => resolve(folder, name);
  function write(name: string, content: string | Uint8Array): string {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), content);
    return path(name);
  }
  return {
    home,
    folder,
    path,
    write,
    read: (name: string) => readFileSync(path(name), 'utf8'),
    writeMap: (name: string, map = TWO_SQUARES, format: 'xml' | 'geojson' = 'xml') =>
      write(name, [...writeDocument(map, format).chunks].join('')),
    readMap: async (name: string) => (await readDocument(readFileSync(path(name)))).configuration,
  };
}

export type Sandbox = ReturnType<typeof createSandbox>;

export function square(id: string, name: string, x: number, y: number, side = 10) {
  return createRegion({ id, name, geometry: [[[x, y, x + side, y, x + side, y + side, x, y + side]]] });
}

/** West lies west of East, and meets it. */
export const TWO_SQUARES = createConfiguration({ regions: [square('w', 'West', 0, 0), square('e', 'East', 10, 0)] });

export function gridMap(side: number): Configuration {
  const cell = (i: number) => square(`c${i}`, `Cell ${i}`, 10 * (i % side), 10 * Math.floor(i / side));
  return createConfiguration({ regions: Array.from({ length: side * side }, (_, i) => cell(i)) });
}

export function rename(id: string, name: string): { edit: Edit } {
  return { edit: [{ kind: 'update', id, fields: { name } }] };
}

export function namesOf({ regions }: Configuration): string[] {
  return regions.map(({ name }) => name);
}

export function png(width = 4, height = 3): Uint8Array {
  return encode({ width, height, data: new Uint8Array(4 * width * height).fill(200) });
}
