/** Standard output and error. Node takes milliseconds to set up a stream, so neither is touched until it is needed. */
import { fstatSync } from 'node:fs';

type StreamName = 'stdout' | 'stderr';

const used = new Set<NodeJS.WriteStream>();

/** Failed writes are handled where they are made, and a reader that has left is no reason to stop talking to others. */
export function standardStream(name: StreamName): NodeJS.WriteStream {
  if (!used.has(process[name])) used.add(process[name].on('error', () => {}));
  return process[name];
}

/** Left to itself, Node would first finish compiling and then tidy its memory, which takes longer than many commands. */
export async function exitOnceWritten(): Promise<never> {
  const waiting = [...used].filter((stream) => stream.writableLength > 0);
  await Promise.all(waiting.map((stream) => new Promise((resolve) => stream.write('', resolve))));
  process.exit();
}

export function isTerminal(name: StreamName): boolean {
  // Some versions of Windows cannot describe a console.
  const mayBe = process.platform === 'win32' || fstatSync(name === 'stdout' ? 1 : 2).isCharacterDevice();
  return mayBe && Boolean(process[name].isTTY);
}
