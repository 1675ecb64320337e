/** The numeric tags of a TIFF's first directory. EXIF blocks have the same layout. */
export type TiffTags = (tag: number) => number[];

const TYPE_SIZES: Readonly<Record<number, number>> = { 1: 1, 3: 2, 4: 4, 12: 8, 16: 8 };
const ENOUGH_VALUES = 1024;

/** Reading past the end of the bytes throws a RangeError, here or in the function returned. */
export function readTiffTags(bytes: Uint8Array): TiffTags {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const little = view.getUint8(0) === 0x49;
  const unsigned = (at: number, size: number): number => {
    if (size === 1) return view.getUint8(at);
    if (size === 2) return view.getUint16(at, little);
    return size === 4 ? view.getUint32(at, little) : Number(view.getBigUint64(at, little));
  };

  // BigTIFF widens every offset and count.
  const word = unsigned(2, 2) === 43 ? 8 : 4;
  const countSize = word === 8 ? 8 : 2;
  const directory = unsigned(word, word);
  const entries = new Map<number, number>();
  for (let i = 0, count = unsigned(directory, countSize); i < count; i++) {
    const entry = directory + countSize + i * (4 + 2 * word);
    entries.set(unsigned(entry, 2), entry);
  }

  return (tag) => {
    const entry = entries.get(tag);
    if (entry === undefined) return [];
    const type = unsigned(entry + 2, 2);
    const size = TYPE_SIZES[type];
    if (!size) return [];
    const count = unsigned(entry + 4, word);
    const field = entry + 4 + word;
    const start = count * size <= word ? field : unsigned(field, word);
    return Array.from({ length: Math.min(count, ENOUGH_VALUES) }, (_, i) =>
      type === 12 ? view.getFloat64(start + i * size, little) : unsigned(start + i * size, size),
    );
  };
}
