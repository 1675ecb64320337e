/**
 * How values travel between the page and its host, and into the journal: one line of JSON, then raw bytes if the
 * message's body has a `bytes` field. Coordinates arrive bit for bit.
 */
const NEWLINE = 10;

/** `JSON.stringify`, except that -0 stays -0, which `JSON.parse` reads back. */
export function exactJson(value: unknown): string {
  if (!holdsNegativeZero(value)) return JSON.stringify(value) ?? 'null';
  if (typeof value === 'number') return '-0';
  if (Array.isArray(value)) return `[${value.map(exactJson).join(',')}]`;
  const fields = Object.entries(value as object).filter(([, field]) => field !== undefined);
  return `{${fields.map(([name, field]) => `${JSON.stringify(name)}:${exactJson(field)}`).join(',')}}`;
}

function holdsNegativeZero(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return Object.is(value, -0);
  return (Array.isArray(value) ? value : Object.values(value)).some(holdsNegativeZero);
}

export function encodeMessage<M extends object>(message: M & { body?: unknown }): Uint8Array<ArrayBuffer> {
  const { body } = message;
  const bytes = typeof body === 'object' && body !== null && 'bytes' in body ? body.bytes : undefined;
  if (!(bytes instanceof Uint8Array)) return new TextEncoder().encode(exactJson(message));
  const head = new TextEncoder().encode(
    `${exactJson({ ...message, body: { ...(body as object), bytes: undefined } })}\n`,
  );
  const encoded = new Uint8Array(head.length + bytes.length);
  encoded.set(head);
  encoded.set(bytes, head.length);
  return encoded;
}

export function decodeMessage(encoded: Uint8Array): unknown {
  const end = encoded.indexOf(NEWLINE);
  const message = JSON.parse(new TextDecoder().decode(end < 0 ? encoded : encoded.subarray(0, end)));
  return end < 0 ? message : { ...message, body: { ...message.body, bytes: encoded.slice(end + 1) } };
}
