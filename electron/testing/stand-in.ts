/**
 * Runs the built main script in plain Node, against as much of the `electron` module as it uses. The stand-in is typed
 * by Electron's declarations and refuses calls that come too early or too late, but it is no proof of Electron itself.
 */
import { EventEmitter } from 'node:events';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { FakeWindow, isPrevented, type Part } from './fake-window.ts';
import { loadBundle } from './load-bundle.ts';

type Template = Electron.MenuItemConstructorOptions;

export interface Launch {
  /** The app's folder, with its package.json. */
  readonly root: string;
  readonly home: string;
  /** The working folder. */
  readonly folder: string;
  readonly parameters?: readonly string[];
  readonly platform?: NodeJS.Platform;
  /** Installed, as opposed to `electron <root>`. */
  readonly isPackaged?: boolean;
  readonly isSecondInstance?: boolean;
}

export class StandIn {
  readonly app = new EventEmitter();
  readonly windows: FakeWindow[] = [];
  readonly nativeTheme: Part<Electron.NativeTheme> = { themeSource: 'system', shouldUseDarkColors: false };
  /** The user's next answers to dialogs: a button's label, a path, or null to cancel. */
  readonly answers: (string | null)[] = [];
  readonly dialogs: object[] = [];
  readonly recentDocuments: string[] = [];
  menu: Template[] = [];
  schemes: Electron.CustomScheme[] = [];
  userModelId?: string;
  hasQuit = false;
  serve?: Parameters<Electron.Protocol['handle']>[1];
  requestPermission?: Parameters<Electron.Session['setPermissionRequestHandler']>[0];
  checkPermission?: Parameters<Electron.Session['setPermissionCheckHandler']>[0];
  readonly #ipcMain = new EventEmitter();
  #isReady = false;

  /** The app becomes ready only after this has returned, as it does in Electron. */
  constructor(launch: Launch) {
    const { root, home, folder, parameters = [], platform = 'linux', isPackaged = false } = launch;
    const main = join(root, JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).main);
    const electron = this.#module(launch);
    const own = {
      platform,
      argv: ['electron', ...(isPackaged ? [] : ['--inspect=0', root]), ...parameters],
      defaultApp: isPackaged ? undefined : true,
      env: { CARDIRECT_STATE: join(home, '.state') },
      cwd: () => folder,
    };
    loadBundle(main, {
      require: (name: string) => (name === 'electron' ? electron : createRequire(main)(name)),
      process: Object.create(process, Object.getOwnPropertyDescriptors(own)),
    });
  }

  /** Closes the windows, and gives up if one stays open. */
  quit(): void {
    if (isPrevented(this.app, 'before-quit')) return;
    for (const window of this.windows.slice()) window.close();
    this.hasQuit = this.windows.length === 0 && !isPrevented(this.app, 'will-quit');
  }

  menuItem(...labels: string[]): Template | undefined {
    let item: Template | undefined = { submenu: this.menu };
    for (const label of labels) {
      const items = (item?.submenu ?? []) as Template[];
      item = items.find((candidate) => candidate.label?.replace(/&(.)/g, '$1') === label);
    }
    return item;
  }

  /** False if there is no such item, or if it is disabled. */
  clickMenu(...labels: string[]): boolean {
    const item = this.menuItem(...labels);
    if (!item?.click || item.enabled === false) return false;
    if (item.type === 'checkbox') item.checked = !item.checked;
    item.click(item as unknown as Electron.MenuItem, undefined, {});
    return true;
  }

  #module(launch: Launch) {
    const protocol: Part<Electron.Protocol> = {
      registerSchemesAsPrivileged: (schemes) => this.#when(false, () => (this.schemes = schemes)),
      handle: (_scheme, handler) => this.#when(true, () => (this.serve = handler)),
    };
    const defaultSession: Part<Electron.Session> = {
      setPermissionRequestHandler: (handler) => this.#when(true, () => (this.requestPermission = handler)),
      setPermissionCheckHandler: (handler) => this.#when(true, () => (this.checkPermission = handler)),
      setSpellCheckerEnabled() {},
    };
    const screen: Part<Electron.Screen> = {
      getPrimaryDisplay: () =>
        this.#when(true, () => ({ workAreaSize: { width: 1280, height: 1000 } }) as Electron.Display),
    };
    const Menu: Part<typeof Electron.Menu> = {
      buildFromTemplate: (items) => ({ items }) as Electron.Menu,
      setApplicationMenu: (menu) => this.#when(true, () => (this.menu = menu?.items as unknown as Template[])),
      sendActionToFirstResponder() {},
    };
    const create = (options: Electron.BrowserWindowConstructorOptions) => this.#when(true, () => this.#open(options));
    function BrowserWindow(options: Electron.BrowserWindowConstructorOptions) {
      return create(options);
    }
    BrowserWindow.getFocusedWindow = () => this.windows.at(-1) ?? null;
    const { nativeTheme } = this;
    const parts = {
      app: this.#app(launch),
      dialog: this.#dialog(),
      ipcMain: this.#ipcMain,
      session: { defaultSession },
    };
    return { ...parts, protocol, screen, Menu, BrowserWindow, nativeTheme };
  }

  #app({ root, home, isPackaged = false, isSecondInstance }: Launch) {
    const ready = new Promise(setImmediate).then(() => void (this.#isReady = true));
    const members: Part<Electron.App> = {
      isPackaged,
      whenReady: () => ready,
      requestSingleInstanceLock: () => !isSecondInstance,
      getAppPath: () => root,
      getPath: () => home,
      setAppUserModelId: (id) => (this.userModelId = id),
      addRecentDocument: (path) => this.recentDocuments.push(path),
      quit: () => this.quit(),
      exit: () => (this.hasQuit = true),
    };
    return Object.assign(this.app, members);
  }

  #dialog(): Part<Electron.Dialog> {
    const answerTo = (options: object) => {
      this.dialogs.push(options);
      return this.answers.shift() ?? null;
    };
    return {
      showErrorBox(title, content) {
        throw new Error(`${title}: ${content}`);
      },
      async showMessageBox(_window: unknown, options: Electron.MessageBoxOptions = { message: '' }) {
        const answer = answerTo(options);
        const response = answer === null ? options.cancelId : options.buttons?.indexOf(answer);
        return { response: response ?? 0, checkboxChecked: false };
      },
      async showOpenDialog(_window: unknown, options: Electron.OpenDialogOptions = {}) {
        const path = answerTo(options);
        return { canceled: path === null, filePaths: path === null ? [] : [path] };
      },
      async showSaveDialog(_window: unknown, options: Electron.SaveDialogOptions = {}) {
        const path = answerTo(options);
        return { canceled: path === null, filePath: path ?? '' };
      },
    };
  }

  #open(options: Electron.BrowserWindowConstructorOptions): FakeWindow {
    const window = new FakeWindow(options, this.#ipcMain);
    this.windows.push(window);
    window.on('closed', () => {
      this.windows.splice(this.windows.indexOf(window), 1);
      if (this.windows.length === 0 && !this.app.emit('window-all-closed')) this.quit();
    });
    this.app.emit('web-contents-created', {}, window.webContents);
    return window;
  }

  #when<T>(isReady: boolean, work: () => T): T {
    if (this.#isReady !== isReady) throw new Error(`Electron allows this only ${isReady ? 'after' : 'before'} ready.`);
    return work();
  }
}
