import type { CallOptions, FileContent } from '../../host/contract.ts';
import type { Client } from './client.ts';

const CHUNK_SIZE = 1 << 20;

export async function writeFile(
  client: Client,
  path: string,
  content: FileContent,
  options?: CallOptions,
): Promise<void> {
  const { transfer } = await client.call('beginWrite', { path });
  await send(client, transfer, chunksOf(content), options);
}

/** A browser never tells a dropped file's path, so the host gets a copy. */
export async function copyDropped(client: Client, drop: string, file: File): Promise<string> {
  const { transfer, path } = await client.call('beginDrop', { drop, name: file.name });
  await send(client, transfer, slicesOf(file));
  return path;
}

async function send(client: Client, transfer: number, chunks: AsyncIterable<Uint8Array>, options?: CallOptions) {
  let keep = false;
  try {
    for await (const bytes of chunks) await client.call('writeChunk', { transfer, bytes }, options);
    keep = true;
  } finally {
    await client.call('endWrite', { transfer, keep });
  }
}

async function* slicesOf(blob: Blob): AsyncIterable<Uint8Array> {
  for (let at = 0; at < blob.size; at += CHUNK_SIZE) {
    yield new Uint8Array(await blob.slice(at, at + CHUNK_SIZE).arrayBuffer());
  }
}

async function* chunksOf(content: FileContent): AsyncIterable<Uint8Array> {
  if (content instanceof Uint8Array) {
    for (let at = 0; at < content.length; at += CHUNK_SIZE) yield content.subarray(at, at + CHUNK_SIZE);
    return;
  }
  const encoder = new TextEncoder();
  let text = '';
  for await (const piece of typeof content === 'string' ? [content] : content) {
    text += piece;
    if (text.length < CHUNK_SIZE) continue;
    yield encoder.encode(text);
    text = '';
  }
  yield encoder.encode(text);
}
