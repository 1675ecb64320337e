const WORD = 4;
const encoder = new TextEncoder();

/**
 * Builds UTF-8 output from pieces of text that recur. A piece is encoded once and then copied a word at a time, which
 * for short pieces is several times faster than joining strings or calling `set`.
 */
export class ByteWriter {
  /** Each piece is its length in bytes, then its bytes, padded to whole words. */
  #pool = new Uint32Array(1 << 12);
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
    if (mostWords > this.#pool.length) {
      const full = this.#pool;
      (this.#pool = new Uint32Array(2 * mostWords)).set(full);
    }
    const { written } = encoder.encodeInto(text, new Uint8Array(this.#pool.buffer, (piece + 1) * WORD));
    const view = new DataView(this.#pool.buffer);
    this.#pool[piece] = written;
    this.#poolLength = piece + 1 + Math.ceil(written / WORD);
    // So that the little-endian writes below give the same bytes on any machine.
    for (let word = piece + 1; word < this.#poolLength; word++) this.#pool[word] = view.getUint32(word * WORD, true);
    return piece;
  }

  writePiece(piece: number): void {
    const pool = this.#pool;
    const end = this.#length + (pool[piece] | 0);
    if (end + WORD > this.#bytes.length) this.#grow(end + WORD);
    const view = this.#view;
    for (let at = this.#length, word = piece + 1; at < end; at += WORD) view.setUint32(at, pool[word++], true);
    this.#length = end;
  }

  writeAscii(text: string): void {
    const end = this.#length + text.length;
    if (end > this.#bytes.length) this.#grow(end);
    for (let i = 0; i < text.length; i++) this.#bytes[this.#length + i] = text.charCodeAt(i);
    this.#length = end;
  }

  /** What was written since the last call. It is valid only until the next write. */
  take(): Uint8Array<ArrayBuffer> {
    const written = this.#bytes.subarray(0, this.#length);
    this.#length = 0;
    return written;
  }

  #grow(least: number): void {
    const full = this.#bytes;
    (this.#bytes = new Uint8Array(2 * least)).set(full);
    this.#view = new DataView(this.#bytes.buffer);
  }
}
