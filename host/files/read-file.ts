import { constants } from 'node:fs';
import { type FileHandle, open, stat } from 'node:fs/promises';
import { InputError } from '../../core/errors.ts';
import { checkLimit } from '../../core/limits.ts';
import { fileError } from '../failure.ts';

/** Reads a whole file, refusing one that is too large before it is read. */
export async function readFileBytes(path: string): Promise<Uint8Array> {
  return withFile(path, async (handle) => {
    checkLimit('fileBytes', (await handle.stat()).size, { file: path });
    return handle.readFile();
  });
}

export async function readFileStart(path: string, length: number): Promise<Uint8Array> {
  return withFile(path, async (handle) => {
    const { buffer, bytesRead } = await handle.read(new Uint8Array(length), 0, length, 0);
    return buffer.subarray(0, bytesRead);
  });
}

/** Reads a pipe to its end, or until it has brought too much. */
export async function readStreamBytes(stream: AsyncIterable<Uint8Array>, file: string): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let length = 0;
  try {
    for await (const chunk of stream) {
      checkLimit('fileBytes', (length += chunk.length), { file });
      chunks.push(chunk);
    }
  } catch (error) {
    throw fileError(error, 'read', file);
  }
  return Buffer.concat(chunks);
}

export async function isFile(path: string): Promise<boolean> {
  return (await stat(path).catch(() => undefined))?.isFile() ?? false;
}

/** A pipe or a device, which a document could name as its image, would never come to an end. */
async function withFile<T>(path: string, read: (handle: FileHandle) => Promise<T>): Promise<T> {
  try {
    const handle = await open(path, constants.O_RDONLY | constants.O_NONBLOCK);
    try {
      const stats = await handle.stat();
      if (stats.isFile()) return await read(handle);
      throw new InputError(`Cannot be read: it is ${stats.isDirectory() ? 'a folder' : 'no ordinary file'}.`, {
        file: path,
      });
    } finally {
      await handle.close();
    }
  } catch (error) {
    throw fileError(error, 'read', path);
  }
}
