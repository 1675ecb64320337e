import { EventEmitter } from 'node:events';
import type { Bridge } from '../../host/protocol.ts';
import { loadBundle } from './load-bundle.ts';

/** Some members of one of Electron's own types. A wrong name or signature does not compile. */
export type Part<T> = Partial<Omit<T, keyof EventEmitter>>;

/** Emits an event that listeners can prevent, and tells whether one did. */
export function isPrevented(emitter: EventEmitter, name: string, fields = {}, ...parameters: unknown[]): boolean {
  let prevented = false;
  emitter.emit(name, { ...fields, preventDefault: () => (prevented = true) }, ...parameters);
  return prevented;
}

type Frame = Pick<Electron.WebFrameMain, 'origin' | 'parent'>;

/** IPC copies its values, and delivers them later and in order. */
function deliver(values: unknown[], receive: (copies: unknown[]) => void): void {
  setImmediate(receive, structuredClone(values));
}

class FakeContents extends EventEmitter implements Part<Electron.WebContents> {
  readonly renderer = new EventEmitter();
  /** The native editing commands and reloads that were asked for. */
  readonly actions: string[] = [];
  windowOpenHandler?: Parameters<Electron.WebContents['setWindowOpenHandler']>[0];
  executeJavaScript: Electron.WebContents['executeJavaScript'] = async () => false;
  undo = () => void this.actions.push('undo');
  redo = () => void this.actions.push('redo');
  cut = () => void this.actions.push('cut');
  copy = () => void this.actions.push('copy');
  paste = () => void this.actions.push('paste');
  selectAll = () => void this.actions.push('selectAll');
  reload = () => void this.actions.push('reload');

  setWindowOpenHandler(handler: NonNullable<FakeContents['windowOpenHandler']>): void {
    this.windowOpenHandler = handler;
  }

  send(channel: string, ...values: unknown[]): void {
    deliver(values, (copies) => this.renderer.emit(channel, { sender: this.renderer }, ...copies));
  }
}

export class FakeWindow extends EventEmitter implements Part<Electron.BaseWindow> {
  readonly webContents = new FakeContents();
  url = '';
  title = '';
  documentEdited = false;
  representedFilename = '';
  #isDestroyed = false;

  constructor(
    readonly options: Electron.BrowserWindowConstructorOptions,
    private readonly ipcMain: EventEmitter,
  ) {
    super();
  }

  loadURL: Electron.BrowserWindow['loadURL'] = async (url) => void (this.url = url);
  isDestroyed = () => this.#isDestroyed;
  isMinimized = () => false;
  focus = () => this.#whileAlive(() => this.emit('focus'));
  setTitle = (title: string) => this.#whileAlive(() => (this.title = title));
  setDocumentEdited = (edited: boolean) => this.#whileAlive(() => (this.documentEdited = edited));
  setRepresentedFilename = (path: string) => this.#whileAlive(() => (this.representedFilename = path));
  close = () => this.#whileAlive(() => isPrevented(this, 'close') || this.destroy());

  destroy(): void {
    this.#whileAlive(() => (this.#isDestroyed = true));
    this.emit('closed');
  }

  /** Runs the window's preload script as the sandbox would for a new page, and gives what it exposed there. */
  loadPage(frame: Partial<Frame> | null = {}): { cardirect: Bridge } {
    const { protocol, host } = new URL(this.url);
    const senderFrame: Frame | null = frame && { origin: `${protocol}//${host}`, parent: null, ...frame };
    const event = { sender: this.webContents, senderFrame };
    const send: Electron.IpcRenderer['send'] = (channel, ...values) =>
      deliver(values, (copies) => this.ipcMain.emit(channel, event, ...copies));
    const world = {};
    const contextBridge: Part<Electron.ContextBridge> = {
      exposeInMainWorld: (name, api) => Object.assign(world, { [name]: api }),
    };
    const webUtils: Electron.WebUtils = { getPathForFile: (file) => ('onDisk' in file ? String(file.onDisk) : '') };
    const ipcRenderer = { send, on: this.webContents.renderer.on.bind(this.webContents.renderer) };
    function require(name: string) {
      if (name !== 'electron') throw new Error(`A sandboxed preload script cannot require "${name}".`);
      return { contextBridge, ipcRenderer, webUtils };
    }
    const absent = { Buffer: undefined, setImmediate: undefined, process: undefined };
    loadBundle(this.options.webPreferences!.preload!, { require, ...absent });
    return world as { cardirect: Bridge };
  }

  #whileAlive(work: () => unknown): void {
    if (this.#isDestroyed) throw new TypeError('Object has been destroyed');
    work();
  }
}
