import { grown } from '../typed-arrays.ts';

const WORD = 4;
const encoder = new TextEncoder();

/**
 * Builds UTF-8 output from pieces of text that recur. A piece is encoded once and then copied a word at a time, which
 * for short pieces is several times faster than joining strings or calling `set`.
 */
export class ByteWriter {
  /** Each piece is its length in bytes, then its bytes, padded to whole words. */
  #poolBytes = new Uint8Array(1 << 16);
  #pool = new DataView(this.#poolBytes.buffer);
  #poolLength = 0;
  #bytes = new Uint8Array(1 << 16);
  #view = new DataView(this.#bytes.buffer);
  #length = 0;

  get length(): number {
    return this.#length;
  }

  /** Gives the number by which `writePiece` knows the text. */
  addPiece(text: string): number {
    const piece = this.#poolLength;
    const mostWords = piece + 2 + Math.ceil((3 * text.length) / WORD);
    if (mostWords * WORD > this.#poolBytes.length) {
      this.#poolBytes = grown(this.#poolBytes, mostWords * WORD);
      this.#pool = new DataView(this.#poolBytes.buffer);
    }
    const start = (piece + 1) * WORD;
    const written = copyAscii(text, this.#poolBytes, start)
      ? text.length
      : encoder.encodeInto(text, this.#poolBytes.subarray(start)).written;
    this.#pool.setInt32(piece * WORD, written, true);
    this.#poolLength = piece + 1 + Math.ceil(written / WORD);
    return piece;
  }

  writePiece(piece: number): void {
    const pool = this.#pool;
    const end = this.#length + pool.getInt32(piece * WORD, true);
    if (end + WORD > this.#bytes.length) this.#grow(end + WORD);
    const view = this.#view;
    for (let at = this.#length, word = piece + 1; at < end; at += WORD)
      view.setInt32(at, pool.getInt32(word++ * WORD, true), true);
    this.#length = end;
  }

  writeAscii(text: string): void {
    const end = this.#length + text.length;
    if (end > this.#bytes.length) this.#grow(end);
    copyAscii(text, this.#bytes, this.#length);
    this.#length = end;
  }

  /** What was written since the last call. It is valid only until the next write. */
  take(): Uint8Array<ArrayBuffer> {
    const written = this.#bytes.subarray(0, this.#length);
    this.#length = 0;
    return written;
  }

  #grow(least: number): void {
    this.#bytes = grown(this.#bytes, least);
    this.#view = new DataView(this.#bytes.buffer);
  }
}

/** False if the text is not ASCII. For a short text this is quicker than a call of the encoder. */
function copyAscii(text: string, bytes: Uint8Array, start: number): boolean {
  let bits = 0;
  for (let i = 0; i < text.length; i++) bits |= bytes[start + i] = text.charCodeAt(i);
  return bits < 0x80;
}
