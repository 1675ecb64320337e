import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';
import type { Configuration, Region } from '../../document/configuration.ts';
import { areaOf } from '../../geometry/ring.ts';
import { validRegion } from '../../geometry/valid-region.ts';
import { readDocument } from '../read.ts';
import type { WritableFormatId } from '../table.ts';
import type { ReadOptions, ReadResult, WriteOptions } from '../types.ts';
import { writeDocument } from '../write.ts';

export function samplePath(name: string): string {
  return fileURLToPath(new URL(`../samples/${name}`, import.meta.url));
}

export function sampleText(name: string): string {
  return readFileSync(samplePath(name), 'utf8');
}

/** Reads bytes, text, or any other value as JSON. */
export function read(content: unknown, options: ReadOptions = {}): Promise<ReadResult> {
  if (content instanceof Uint8Array) return readDocument(content, { file: 'in', ...options });
  return read(Buffer.from(typeof content === 'string' ? content : JSON.stringify(content)), options);
}

export function readSample(name: string, options: ReadOptions = {}): Promise<ReadResult> {
  return read(readFileSync(samplePath(name)), { file: name, ...options });
}

export function write(configuration: Configuration, format: WritableFormatId, options?: WriteOptions) {
  const { chunks, warnings } = writeDocument(configuration, format, options);
  return { text: [...chunks].join(''), warnings };
}

export function area({ geometry }: Pick<Region, 'geometry'>): number {
  return areaOf(validRegion(geometry));
}

export function attributes(region: Region): Record<string, unknown> {
  return Object.fromEntries(region.attributes.map(({ name, value }) => [name, value]));
}

/** The name and area of each region. */
export function summary({ configuration }: ReadResult): [string, number][] {
  return configuration.regions.map((region) => [region.name, Number(area(region).toFixed(6))]);
}

export function isInstalled(command: string): boolean {
  return !spawnSync(command, ['--version']).error;
}

/** A folder that is removed when the test ends. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'cardirect-formats-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}
