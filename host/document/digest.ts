import { createHash } from 'node:crypto';
import { createReadStream, statSync } from 'node:fs';
import { isFile } from '../files/read-file.ts';

export function createDigest() {
  return createHash('sha256');
}

/** Undefined where there is no file to read. */
export async function digestOfFile(path: string): Promise<string | undefined> {
  if (!(await isFile(path))) return undefined;
  const hash = createDigest();
  try {
    for await (const chunk of createReadStream(path)) hash.update(chunk);
  } catch {
    return 'unreadable';
  }
  return hash.digest('hex');
}

/** Cheap to take, and different after any write. */
export function stampOfFile(path: string): string {
  try {
    const { ino, size, mtimeNs, ctimeNs } = statSync(path, { bigint: true });
    return [ino, size, mtimeNs, ctimeNs].join();
  } catch {
    return '';
  }
}
