import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { WebSocket } from 'ws';
import { Client } from '../../renderer/connection/client.ts';

/** A browser tab without the browser: the page's own client on a socket that a test can cut. */
export class Tab {
  readonly client = new Client();
  readonly call = this.client.call.bind(this.client);
  socket!: WebSocket;
  readonly #page = randomUUID();

  /** A reloaded or duplicated tab has the `window` of the one before. */
  constructor(
    private readonly url: string,
    public window = '',
  ) {}

  async connect(): Promise<this> {
    const socket = (this.socket = new WebSocket(`${this.url}socket?page=${this.#page}&window=${this.window}`));
    socket.on('error', () => {});
    socket.on('close', () => this.client.disconnect());
    socket.on('message', (data: Buffer) => {
      const message = this.client.receive(data);
      if (message.type !== 'welcome') return;
      this.window = message.window;
      this.client.connect((encoded) => socket.send(encoded));
    });
    await once(socket, 'message');
    return this;
  }

  async drop(): Promise<void> {
    if (this.socket.readyState === WebSocket.CLOSED) return;
    const closed = new Promise((resolve) => this.socket.on('close', resolve));
    this.socket.terminate();
    await closed;
  }
}
