import type { DocumentState, Events, Method, OpenRequest, ProgressOf, ResultOf } from './contract.ts';
import { type Desktop, type Handlers, handlersFor } from './handlers.ts';
import type { Job } from './queries/queries.ts';
import { checkRequest } from './requests.ts';
import { WindowState } from './window-state.ts';
import type { Workspace } from './workspace.ts';

const DISK_CHECK_MS = 1500;
const UNWATCHED: Job<unknown> = { signal: new AbortController().signal, report() {} };

/** These wait for the calls before them, like all others, but later calls do not wait for them. */
const CONCURRENT = new Set<Method>([
  'importFile',
  'readImage',
  'listFolderImages',
  'listFolder',
  'listRecent',
  'chooseFile',
  'runQuery',
  'queryRows',
  'queryMatches',
  'exportQuery',
  'readQuery',
]);

type Emit = <E extends keyof Events>(event: E, payload: Events[E]) => void;

/** The host's side of one window. It outlives the pages that come and go in that window. */
export class Session {
  /** Hears what the page hears in `document` events, whether or not there is a page. */
  onDocument: ((state: DocumentState | null) => void) | undefined;
  readonly #window: WindowState;
  readonly #handlers: Handlers;
  #queue: Promise<unknown> = Promise.resolve();
  #emit: Emit | undefined;
  #hasStarted = false;
  #launchFile: OpenRequest | null = null;
  #announced: string | undefined;
  #diskCheck: NodeJS.Timeout | undefined;

  constructor(workspace: Workspace, desktop?: Desktop) {
    this.#window = new WindowState(workspace);
    const takeLaunchFile = () => {
      const file = this.#launchFile;
      this.#launchFile = null;
      this.#hasStarted = true;
      return file;
    };
    this.#handlers = handlersFor({ workspace, window: this.#window, desktop, takeLaunchFile });
  }

  get document(): DocumentState | null {
    return this.#window.copy?.state ?? null;
  }

  /** No document is open or about to be. */
  get isVacant(): boolean {
    return !this.#window.copy && !this.#launchFile;
  }

  attach(emit: Emit): void {
    this.detach();
    this.#emit = emit;
    this.#window.setShown(true);
    const checkDisk = () => void this.#inTurn(() => this.#window.copy?.checkDisk());
    this.#diskCheck = setInterval(checkDisk, DISK_CHECK_MS).unref();
    // A page that was out of reach has missed what happened meanwhile.
    this.#announced = undefined;
    if (this.#hasStarted) this.#announce();
  }

  detach(): void {
    clearInterval(this.#diskCheck);
    this.#emit = undefined;
    this.#window.setShown(false);
  }

  /** Drops what belonged to a page that will not come back. The document stays for the next. */
  forgetPage(): void {
    this.detach();
    this.#hasStarted = false;
    void this.#inTurn(() => {
      this.#window.queries.stop();
      return this.#window.transfers.abandonAll();
    });
  }

  /** Has the page open a file, now or as soon as it starts. */
  requestOpen(request: OpenRequest): void {
    if (this.#hasStarted && this.#emit) this.#emit('open', request);
    else this.#launchFile = request;
  }

  sendCommand(id: string): void {
    this.#emit?.('command', id);
  }

  /** Resolves when every edit and save asked for so far has ended. */
  settled(): Promise<void> {
    return this.#inTurn(() => {});
  }

  async call<M extends Method>(method: M, body: unknown, job: Job<ProgressOf<M>> = UNWATCHED): Promise<ResultOf<M>> {
    const handle = async () => {
      try {
        return await this.#handlers[method](checkRequest(method, body), job);
      } catch (error) {
        if (method === 'edit') this.#window.setMissedAnEdit(true);
        throw error;
      }
    };
    if (!CONCURRENT.has(method)) return this.#inTurn(handle);
    // Wrapped, so that the turn ends when the work has begun.
    return (await this.#inTurn(() => ({ running: handle() }))).running;
  }

  #inTurn<T>(work: () => T | Promise<T>): Promise<T> {
    const turn = this.#queue.then(work).finally(() => this.#announce());
    this.#queue = turn.catch(() => {});
    return turn;
  }

  #announce(): void {
    const state = this.document;
    const text = JSON.stringify(state);
    if (text === this.#announced) return;
    this.#announced = text;
    this.#emit?.('document', state);
    this.onDocument?.(state);
  }
}
