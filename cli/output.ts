import { fstatSync, writeFileSync } from 'node:fs';
import { fileError, systemCodeOf } from '../host/failure.ts';
import { batched, type Chunk, writeAtomically } from '../host/files/atomic-file.ts';
import { standardStream } from './streams.ts';

const STDOUT = 1;

/**
 * Writes to a file, whole or not at all, or else to standard output until its reader leaves. Each chunk has been
 * written before the next is asked for, so memory stays flat and a producer may reuse its buffer.
 */
export async function writeOutput(path: string | undefined, chunks: Iterable<Chunk> | AsyncIterable<Chunk>) {
  if (path !== undefined && path !== '-') return writeFile(path, chunks);
  // Node's stream for a redirected file takes a short write, as on a full disk, for a whole one.
  const write = fstatSync(STDOUT).isFile() ? (chunk: Chunk) => writeFileSync(STDOUT, chunk) : writeToPipe;
  try {
    for await (const chunk of Symbol.iterator in chunks ? batched(chunks) : chunks) await write(chunk);
  } catch (error) {
    const code = systemCodeOf(error);
    if (code !== 'EPIPE' && code !== 'ECONNRESET' && code !== 'EOF')
      throw fileError(error, 'written', 'standard output');
  }
}

function writeToPipe(chunk: Chunk): Promise<void> {
  return new Promise((resolve, reject) =>
    standardStream('stdout').write(chunk, (error) => (error ? reject(error) : resolve())),
  );
}

async function writeFile(path: string, chunks: Iterable<Chunk> | AsyncIterable<Chunk>): Promise<void> {
  // An orderly exit takes the unfinished file away.
  const interrupt = () => process.exit(130);
  const terminate = () => process.exit(143);
  process.on('SIGINT', interrupt).on('SIGTERM', terminate);
  await writeAtomically(path, chunks).finally(() => process.off('SIGINT', interrupt).off('SIGTERM', terminate));
}
