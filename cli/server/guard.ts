import { timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';

/** Any port, because a tunnel from another machine may end on another. Rebinding DNS cannot bring these names. */
const LOOPBACK_HOST = /^(?:127\.0\.0\.1|localhost|\[::1\])(?::\d{1,5})?$/i;

export type Verdict = { readonly refusal: string } | { readonly path: string; readonly query: URLSearchParams };

/**
 * Lets a request in only from a page of this server. The token is the first segment of every address: a cookie would
 * be sent to every other port of this machine too. `path` is what follows the token, with its leading slash.
 */
export function admit({ headers: { host = '', origin }, url = '' }: IncomingMessage, token: string): Verdict {
  if (!LOOPBACK_HOST.test(host)) return { refusal: 'This server answers only under the name 127.0.0.1 or localhost.' };
  if (origin !== undefined && origin !== `http://${host}`) return { refusal: 'Other sites may not use this server.' };
  const [, given = '', path, query] = /^\/([^/?]*)([^?]*)(.*)$/s.exec(url) ?? [];
  const [expected, actual] = [Buffer.from(token), Buffer.from(given)];
  if (expected.length !== actual.length || !timingSafeEqual(expected, actual)) {
    return {
      refusal: 'Open the full address that "cardirect serve" printed. It holds a token that changes each time.',
    };
  }
  return { path, query: new URLSearchParams(query) };
}
