import { createReadStream, readFileSync, statSync } from 'node:fs';
import { type Configuration, findRegion, labelOf, type Region } from '../core/document/configuration.ts';
import { geometryWarnings, problemsOf } from '../core/document/problems.ts';
import { InputError } from '../core/errors.ts';
import { readDocument } from '../core/formats/read.ts';
import type { ReadOptions, ReadResult } from '../core/formats/types.ts';
import { checkLimit } from '../core/limits.ts';
import { nearest } from '../core/query/nearest.ts';
import { fileError } from '../host/failure.ts';
import { FULL_ACCESS } from '../host/files/access.ts';
import { readFileBytes, readStreamBytes } from '../host/files/read-file.ts';
import { siblingReader } from '../host/files/siblings.ts';
import { withSteadyHeap } from './heap.ts';
import { warn } from './messages.ts';
import { type ReaderOptions, readerOptionsOf } from './options.ts';

/** `-` is standard input. A pipe is read too, since here it is the user who names it. */
export async function readInput(file: string): Promise<Uint8Array> {
  if (file === '-') return readStreamBytes(process.stdin, 'standard input');
  try {
    const stats = statSync(file);
    if (stats.isDirectory()) return await readFileBytes(file);
    if (!stats.isFile()) return await readStreamBytes(createReadStream(file), file);
    checkLimit('fileBytes', stats.size, { file });
    // A command has nothing else to do meanwhile, and handing the work to other threads takes longer.
    return readFileSync(file);
  } catch (error) {
    throw fileError(error, 'read', file);
  }
}

export function readOptionsFor(file: string, options: ReaderOptions): ReadOptions {
  const name = file === '-' ? 'standard input' : file;
  return { ...readerOptionsOf(options), file: name, sibling: siblingReader(file, FULL_ACCESS) };
}

/** Prints what the reader had to skip or change. */
export async function readAndWarn(file: string, options: ReaderOptions, extra?: ReadOptions): Promise<ReadResult> {
  return parseAndWarn(await readInput(file), { ...readOptionsFor(file, options), ...extra });
}

async function parseAndWarn(bytes: Uint8Array, options: ReadOptions): Promise<ReadResult> {
  const result = await readDocument(bytes, options);
  warn(result.warnings);
  return result;
}

/** Also says which outlines the reasoning will not take as they are. */
export async function readForReasoning(file: string, options: ReaderOptions): Promise<Configuration> {
  const bytes = await readInput(file);
  return withSteadyHeap(bytes.length, async () => {
    const { configuration } = await parseAndWarn(bytes, readOptionsFor(file, options));
    warn([...geometryWarnings(configuration), ...planarAdvice(configuration)]);
    return configuration;
  });
}

/** A site plan in metres can pass for degrees, and then its long edges for ones that cross the antimeridian. */
export function planarAdvice(configuration: Configuration): string[] {
  if (!configuration.geographic) return [];
  for (const { problem } of problemsOf(configuration)) {
    if (problem.kind === 'antimeridian') return ['If the coordinates are not longitude and latitude, add --planar.'];
  }
  return [];
}

export function requireRegion(configuration: Configuration, idOrName: string, file: string): Region {
  const region = findRegion(configuration, idOrName);
  if (region) return region;
  const suggestion = nearest(idOrName, configuration.regions.map(labelOf));
  const hint = suggestion === undefined ? '' : ` Did you mean "${suggestion}"?`;
  throw new InputError(`No region has the id or name "${idOrName}".${hint}`, { file });
}
