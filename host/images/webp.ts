import decode, { init } from '@jsquash/webp/decode.js';
import wasm from '@jsquash/webp/codec/dec/webp_dec.wasm';
import type { Pixels } from '../../core/images/pixels.ts';

/** libwebp, compiled to WebAssembly. */
export async function decodeWebp(bytes: Uint8Array): Promise<Pixels> {
  await init({ wasmBinary: wasm.buffer, locateFile: (name: string) => name });
  const { width, height, data } = await decode(new Uint8Array(bytes).buffer);
  return { width, height, data };
}
