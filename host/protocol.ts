/** The messages that carry the contract, encoded by core/wire. Types alone, so that the page can import them. */
import type { Events, Failure, Method } from './contract.ts';

export type PageMessage =
  /** `oldest` is the lowest id that the page still waits for: the host may forget its replies to earlier calls. */
  | {
      readonly type: 'call';
      readonly id: number;
      readonly oldest: number;
      readonly method: Method;
      readonly body?: unknown;
    }
  | { readonly type: 'cancel'; readonly id: number };

export type HostMessage =
  | { readonly type: 'result' | 'progress'; readonly id: number; readonly body?: unknown }
  | { readonly type: 'failure'; readonly id: number; readonly body: Failure }
  | { readonly type: 'event'; readonly event: keyof Events; readonly body: unknown }
  /** The server's first message: the name under which a reloaded page finds its document again. */
  | { readonly type: 'welcome'; readonly window: string };

/** What Electron's preload script gives the page, as `window.cardirect`. */
export interface Bridge {
  /** Begins this page's conversation. */
  listen(listener: (message: Uint8Array) => void): void;
  send(message: Uint8Array): void;
  /** Empty for a file that is not on disk. */
  pathOf(file: File): string;
}
