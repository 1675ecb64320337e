import { setFlagsFromString } from 'node:v8';

/** Above this, a large young generation pays for itself. */
const SMALL_FILE = 32e6;

/**
 * What is read stays, which V8 takes as a sign to enlarge its young generation again and again. For a small file,
 * touching that fresh memory costs a tenth of the whole command. Flags differ between engines, so only Node 20's is told.
 */
export async function withSteadyHeap<T>(fileBytes: number, read: () => Promise<T>): Promise<T> {
  if (fileBytes > SMALL_FILE || !process.versions.v8.startsWith('11.')) return read();
  setFlagsFromString('--semi-space-growth-factor=1');
  return read().finally(() => setFlagsFromString('--semi-space-growth-factor=2'));
}
