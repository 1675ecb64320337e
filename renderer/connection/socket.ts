import type { Client } from './client.ts';

const WINDOW_KEY = 'cardirect.window';
const FIRST_RETRY_MS = 100;
const LONGEST_RETRY_MS = 2000;

/**
 * Keeps the client connected to the server that served this page. The window's name outlives a reload, which is how
 * the document comes back. The page's name does not, which is how the server tells a reload from a dropped connection.
 */
export function connectOverSocket(client: Client): void {
  const page = crypto.randomUUID();
  let retryMs = FIRST_RETRY_MS;

  function open(): void {
    const url = new URL('socket', location.href);
    url.protocol = 'ws:';
    url.search = String(new URLSearchParams({ page, window: sessionStorage.getItem(WINDOW_KEY) ?? '' }));
    const socket = new WebSocket(url);
    socket.binaryType = 'arraybuffer';
    socket.addEventListener('message', ({ data }) => {
      const message = client.receive(new Uint8Array(data));
      if (message.type !== 'welcome') return;
      sessionStorage.setItem(WINDOW_KEY, message.window);
      retryMs = FIRST_RETRY_MS;
      client.connect((encoded) => socket.send(encoded));
    });
    socket.addEventListener('close', () => {
      client.disconnect();
      setTimeout(open, retryMs);
      retryMs = Math.min(2 * retryMs, LONGEST_RETRY_MS);
    });
  }
  open();
}
