import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import type { WebSocket } from 'ws';
import { encodeMessage } from '../../core/wire/message.ts';
import type { OpenRequest } from '../../host/contract.ts';
import { Conversation } from '../../host/conversation.ts';
import type { HostMessage } from '../../host/protocol.ts';
import { Session } from '../../host/session.ts';
import type { Workspace } from '../../host/workspace.ts';

/** Closed tabs are kept in case they come back. Beyond this many, the oldest lives on in its journal alone. */
const MOST_DETACHED = 8;
const PING_MS = 2000;
const GOING_AWAY = 1001;
const PROTOCOL_ERROR = 1002;

interface BrowserWindow {
  readonly name: string;
  readonly session: Session;
  page?: { readonly name: string; readonly conversation: Conversation };
  socket?: WebSocket;
}

/** Gives each browser tab its session, and the same one after a reload or a dropped connection. */
export class BrowserWindows {
  readonly #workspace: Workspace;
  /** The longest detached come first. */
  readonly #windows = new Map<string, BrowserWindow>();
  #launchFile: OpenRequest | undefined;

  constructor(workspace: Workspace, launchFile?: OpenRequest) {
    this.#workspace = workspace;
    this.#launchFile = launchFile;
  }

  async accept(socket: WebSocket, windowName: string, pageName: string): Promise<void> {
    socket.on('error', () => socket.terminate());
    const known = this.#windows.get(windowName);
    // A duplicated tab inherits the window's name while the first still uses it.
    const isTaken = known?.socket && known.page?.name !== pageName && (await answersPing(known.socket));
    if (socket.readyState !== socket.OPEN) return;
    const window = known && !isTaken ? known : this.#create();

    const replaced = window.socket;
    window.socket = socket;
    replaced?.terminate();
    if (window.page?.name !== pageName) {
      window.page?.conversation.end();
      window.page = { name: pageName, conversation: new Conversation(window.session) };
    }
    const { conversation } = window.page;
    socket.on('message', (data) => {
      if (window.socket === socket && !conversation.receive(data)) socket.close(PROTOCOL_ERROR);
    });
    socket.on('close', (code) => window.socket === socket && this.#detach(window, code));
    socket.send(encodeMessage<HostMessage>({ type: 'welcome', window: window.name }));
    conversation.connect((message) => socket.send(message));
  }

  async closeAll(): Promise<void> {
    const windows = [...this.#windows.values()];
    this.#windows.clear();
    await Promise.all(windows.map(dispose));
  }

  #create(): BrowserWindow {
    const window = { name: randomUUID(), session: new Session(this.#workspace) };
    this.#windows.set(window.name, window);
    if (this.#launchFile) window.session.requestOpen(this.#launchFile);
    this.#launchFile = undefined;
    return window;
  }

  #detach(window: BrowserWindow, code: number): void {
    window.socket = undefined;
    if (code === GOING_AWAY) window.page?.conversation.end();
    else window.page?.conversation.disconnect();
    this.#windows.delete(window.name);
    this.#windows.set(window.name, window);
    const detached = [...this.#windows.values()].filter(({ socket }) => !socket);
    for (const old of detached.slice(0, -MOST_DETACHED)) {
      this.#windows.delete(old.name);
      void dispose(old);
    }
  }
}

async function dispose(window: BrowserWindow): Promise<void> {
  const { socket, page, session } = window;
  window.socket = undefined;
  socket?.terminate();
  page?.conversation.end();
  await session.call('close', {});
}

async function answersPing(socket: WebSocket): Promise<boolean> {
  const signal = AbortSignal.timeout(PING_MS);
  socket.ping();
  const answers = [
    once(socket, 'pong', { signal }).then(() => true),
    once(socket, 'close', { signal }).then(() => false),
  ];
  return Promise.any(answers).catch(() => false);
}
