import { setTimeout as delay } from 'node:timers/promises';
import { app, BrowserWindow, Menu as NativeMenu, nativeTheme, screen } from 'electron';
import type { DocumentState, Menu, MenuCommand } from '../host/contract.ts';
import { Conversation } from '../host/conversation.ts';
import type { ChosenAccess } from '../host/files/access.ts';
import { Session } from '../host/session.ts';
import type { Workspace } from '../host/workspace.ts';
import { CHANNELS } from './channels.ts';
import { Dialogs } from './dialogs.ts';
import { showMenus } from './menu.ts';
import { PAGE_URL } from './security.ts';

/** A page that stops again this soon would only stop again after another reload. */
const CRASH_LOOP_MS = 10_000;
const HUNG_PAGE_MS = 500;

const IS_TYPING = `{
  let focused = document.activeElement;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  Boolean(focused?.matches(':read-write'));
}`;
const IS_TYPING_OR_SELECTING = `if (String(getSelection())) true; else ${IS_TYPING}`;
/** A field commits what was typed in it when it loses the focus. */
const FINISH_TYPING = 'document.activeElement?.blur()';

export interface Shell {
  readonly workspace: Workspace;
  readonly access: ChosenAccess;
  newWindow(): void;
  /** The user kept a window that was asked to close. */
  onKeptOpen(): void;
}

/** One native window, with the session behind it. */
export class AppWindow {
  readonly window: BrowserWindow;
  readonly session: Session;
  readonly #shell: Shell;
  readonly #dialogs: Dialogs;
  #page: { readonly name: unknown; readonly conversation: Conversation } | undefined;
  #menus: readonly Menu[] | undefined;
  #shownPath: string | null = null;
  #isClosing = false;
  #lastCrash = -Infinity;

  constructor(shell: Shell) {
    this.#shell = shell;
    const window = (this.window = createWindow(shell.workspace));
    this.#dialogs = new Dialogs(window, shell.workspace, shell.access);
    this.session = new Session(shell.workspace, {
      chooseFile: (choice) => this.#dialogs.chooseFile(choice),
      setMenu: (menus) => {
        this.#menus = menus;
        if ((BrowserWindow.getFocusedWindow() ?? window) === window) this.#showMenus();
      },
      setTheme: (theme) => void (nativeTheme.themeSource = theme),
    });
    this.session.onDocument = (state) => this.#showDocument(state);

    window.on('focus', () => this.#showMenus());
    window.on('page-title-updated', (event) => event.preventDefault());
    window.on('close', (event) => {
      event.preventDefault();
      void this.#close();
    });
    window.on('closed', () => this.#endPage());
    window.webContents.on('render-process-gone', () => void this.#afterCrash());
    // It rejects when a reload or a close overtakes it, and neither needs anything more.
    window.loadURL(PAGE_URL).catch(() => {});
  }

  startPage(name: unknown): void {
    this.#endPage();
    this.#page = { name, conversation: new Conversation(this.session) };
    this.#page.conversation.connect((message) => {
      if (!this.window.isDestroyed()) this.window.webContents.send(CHANNELS.message, name, message);
    });
  }

  receive(page: unknown, message: unknown): void {
    if (this.#page && this.#page.name === page) this.#page.conversation.receive(message);
  }

  bringToFront(): void {
    if (this.window.isMinimized()) this.window.restore();
    this.window.focus();
  }

  #endPage(): void {
    this.#page?.conversation.end();
    this.#page = undefined;
  }

  #showMenus(): void {
    showMenus(this.#menus, { choose: (command) => void this.#choose(command), newWindow: this.#shell.newWindow });
  }

  /** Undo, Copy and their kin act on text while the user is typing, and on regions otherwise. */
  async #choose({ id, textRole }: MenuCommand): Promise<void> {
    if (this.#dialogs.isChoosingFile) {
      if (textRole && process.platform === 'darwin') NativeMenu.sendActionToFirstResponder(`${textRole}:`);
    } else if (textRole && (await this.#runInPage(textRole === 'copy' ? IS_TYPING_OR_SELECTING : IS_TYPING))) {
      this.window.webContents[textRole]();
    } else {
      this.session.sendCommand(id);
    }
  }

  async #runInPage(script: string): Promise<unknown> {
    if (this.window.isDestroyed()) return undefined;
    return Promise.race([this.window.webContents.executeJavaScript(script), delay(HUNG_PAGE_MS)]).catch(() => {});
  }

  #showDocument(state: DocumentState | null): void {
    if (this.window.isDestroyed()) return;
    const isMac = process.platform === 'darwin';
    this.window.setTitle(state ? `${state.dirty && !isMac ? '• ' : ''}${state.name} – CARDIRECT` : 'CARDIRECT');
    if (isMac) {
      this.window.setDocumentEdited(state?.dirty ?? false);
      this.window.setRepresentedFilename(state?.savePath ?? '');
    }
    const path = state?.savePath ?? null;
    if (path !== null && path !== this.#shownPath && process.platform !== 'linux') app.addRecentDocument(path);
    this.#shownPath = path;
  }

  async #close(): Promise<void> {
    if (this.#isClosing) return;
    this.#isClosing = true;
    try {
      await this.#runInPage(FINISH_TYPING);
      await this.session.settled();
      const wasDirty = this.session.document?.dirty ?? false;
      if (!(await this.#dialogs.confirmClose(this.session))) return this.#shell.onKeptOpen();
      // An edit that slipped in after a clean check was never asked about, and stays among the recoveries.
      await this.session.call('close', { discard: wasDirty });
      this.window.destroy();
    } finally {
      this.#isClosing = false;
    }
  }

  async #afterCrash(): Promise<void> {
    this.#endPage();
    const isLooping = performance.now() - this.#lastCrash < CRASH_LOOP_MS;
    this.#lastCrash = performance.now();
    // Reloading from inside the event that reports the crash is not safe.
    await delay(0);
    if (this.window.isDestroyed()) return;
    if (!isLooping || (await this.#dialogs.confirmReload())) this.window.webContents.reload();
    else this.window.close();
  }
}

function createWindow({ installation }: Workspace): BrowserWindow {
  const room = screen.getPrimaryDisplay().workAreaSize;
  return new BrowserWindow({
    title: 'CARDIRECT',
    width: Math.min(1440, room.width),
    height: Math.min(900, room.height),
    minWidth: 800,
    minHeight: 560,
    // Shown at once, in the page's own colour: waiting for the first paint can wait for ever on Wayland.
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#17191d' : '#f6f7f9',
    ...(process.platform === 'linux' && { icon: installation.icon }),
    webPreferences: {
      preload: installation.preload,
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      webSecurity: true,
      spellcheck: false,
    },
  });
}
