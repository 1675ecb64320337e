/** Standard output and error. Node takes milliseconds to set up a stream, so neither is touched until it is needed. */
import { fstatSync } from 'node:fs';

type StreamName = 'stdout' | 'stderr';

const ignore = () => {};

/** Failed writes are handled where they are made, and a reader that has left is no reason to stop talking to others. */
export function standardStream(name: StreamName): NodeJS.WriteStream {
  return process[name].off('error', ignore).on('error', ignore);
}

export function isTerminal(name: StreamName): boolean {
  // Some versions of Windows cannot describe a console.
  const mayBe = process.platform === 'win32' || fstatSync(name === 'stdout' ? 1 : 2).isCharacterDevice();
  return mayBe && Boolean(process[name].isTTY);
}
