/**
 * A journal is lines of JSON: a header, the configuration without its regions, one line for each region, and then one
 * for each edit. All but the edits is written atomically, so a kill can only tear the last edit, which was never
 * acknowledged.
 */
import { open } from 'node:fs/promises';
import * as z from 'zod';
import type { Configuration } from '../../core/document/configuration.ts';
import { applyEdit, type Edit } from '../../core/document/edits.ts';
import { InputError } from '../../core/errors.ts';
import { exactJson } from '../../core/wire/message.ts';
import type { Origin } from '../document/origin.ts';
import * as schemas from '../document/schemas.ts';

const VERSION = 1;
const NEWLINE = 10;

const headerSchema = z.object({
  journal: z.literal(VERSION),
  pid: z.int().positive(),
  regionCount: schemas.count,
  origin: z.object({
    path: z.string().nullable(),
    format: z.string().nullable(),
    digest: z.string().nullable(),
    isRicher: z.boolean(),
    linkFolder: z.string().nullable(),
  }) satisfies z.ZodType<Origin>,
});

type Header = z.infer<typeof headerSchema>;

export interface Replayed {
  readonly origin: Origin;
  readonly configuration: Configuration;
  readonly warnings: readonly string[];
}

export function* snapshotLines(origin: Origin, { regions, ...settings }: Configuration): Iterable<string> {
  const header: Header = { journal: VERSION, pid: process.pid, regionCount: regions.length, origin };
  yield `${exactJson(header)}\n${exactJson(settings)}\n`;
  for (const region of regions) yield `${exactJson(region)}\n`;
}

export function editLine(edit: Edit): string {
  return `${exactJson(edit)}\n`;
}

/** Undefined for a file that is no journal, or one from a later release. */
export async function readHeader(path: string): Promise<Header | undefined> {
  try {
    for await (const line of wholeLines(path)) return headerSchema.parse(JSON.parse(line));
  } catch {
    // It stays on disk for the release that can read it.
  }
  return undefined;
}

export async function replayJournal(path: string): Promise<Replayed> {
  const lines = wholeLines(path);
  let line = 0;
  let replayed: Replayed | undefined;
  const next = async () => (line++, JSON.parse((await lines.next()).value ?? ''));
  try {
    const { origin, regionCount } = headerSchema.parse(await next());
    const settings = await next();
    const regions = [];
    while (regions.length < regionCount) regions.push(await next());
    replayed = { origin, configuration: schemas.configuration.parse({ ...settings, regions }), warnings: [] };
    for await (const text of lines) {
      line++;
      const { configuration } = applyEdit(replayed.configuration, schemas.edit.parse(JSON.parse(text)));
      replayed = { ...replayed, configuration };
    }
    return replayed;
  } catch {
    if (!replayed) throw new InputError('This recovery journal is damaged.', { file: path, line });
    return { ...replayed, warnings: [`The recovery journal is damaged at line ${line}. Later edits are missing.`] };
  } finally {
    await lines.return(undefined);
  }
}

/** Leaves out a last line that lacks its end. */
async function* wholeLines(path: string): AsyncGenerator<string, undefined> {
  const handle = await open(path);
  let pieces: Buffer[] = [];
  for await (const chunk of handle.createReadStream() as AsyncIterable<Buffer>) {
    let start = 0;
    for (let end; (end = chunk.indexOf(NEWLINE, start)) >= 0; start = end + 1) {
      yield Buffer.concat([...pieces, chunk.subarray(start, end)]).toString();
      pieces = [];
    }
    pieces.push(chunk.subarray(start));
  }
}
