type NumberArray = Uint8Array<ArrayBuffer> | Int32Array<ArrayBuffer> | Float64Array<ArrayBuffer>;

/** A copy with room for twice `needed` items, so that growing step by step takes linear time. */
export function grown<T extends NumberArray>(array: T, needed = array.length): T {
  const copy = new (array.constructor as new (length: number) => T)(2 * needed);
  copy.set(array);
  return copy;
}
