import type { Configuration } from '../document/configuration.ts';
import { InputError } from '../errors.ts';
import { readDocument as readBytes } from '../formats/read.ts';
import { WRITABLE_FORMATS, type WritableFormatId } from '../formats/table.ts';
import type { ReadChoices, ReadOptions, ReadResult, WriteOptions, WriteResult } from '../formats/types.ts';
import { writeDocument as writeChunks } from '../formats/write.ts';
import { checkGeometry } from '../geometry/checks.ts';

/** Reads a file in any format, which its content decides. Bad input is an InputError. */
export async function readDocument(
  content: Uint8Array | string,
  options: ReadChoices & Pick<ReadOptions, 'file' | 'sibling'> = {},
): Promise<Pick<ReadResult, 'configuration' | 'format' | 'warnings' | 'lines'>> {
  // Text is decoded already, whatever encoding it declares.
  const { configuration, format, warnings, lines } = await (typeof content === 'string'
    ? readBytes(new TextEncoder().encode(content), { ...options, encoding: 'utf-8' })
    : readBytes(content, options));
  return { configuration, format, warnings, lines };
}

/** A document as the text of a file, with what the format cannot hold named in the warnings. */
export function writeDocument(
  configuration: Configuration,
  format: WritableFormatId,
  options: Pick<WriteOptions, 'relations'> = {},
): WriteResult {
  if (!WRITABLE_FORMATS.includes(format)) {
    throw new InputError(`"${format}" is not a format that can be written. Use ${WRITABLE_FORMATS.join(', ')}.`);
  }
  const ids = new Set<string>();
  for (const { id, geometry } of configuration.regions) {
    if (ids.has(id)) throw new InputError(`Two regions have the id "${id}".`);
    ids.add(id);
    checkGeometry(geometry);
  }
  return writeChunks(configuration, format, options);
}
