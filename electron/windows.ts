import { app, ipcMain, type IpcMainEvent } from 'electron';
import type { OpenRequest } from '../host/contract.ts';
import type { ChosenAccess } from '../host/files/access.ts';
import type { Workspace } from '../host/workspace.ts';
import { AppWindow, type Shell } from './app-window.ts';
import { CHANNELS } from './channels.ts';
import { showMenus } from './menu.ts';
import { isFromPage } from './security.ts';

/** The open windows, and the one gate through which their pages' messages pass. */
export class Windows {
  readonly #all = new Set<AppWindow>();
  readonly #shell: Shell;
  #isQuitting = false;

  constructor(workspace: Workspace, access: ChosenAccess) {
    const onKeptOpen = () => (this.#isQuitting = false);
    this.#shell = { workspace, access, newWindow: () => this.#create(), onKeptOpen };
    this.#showBareMenus();
    ipcMain.on(CHANNELS.hello, (event, page) => this.#senderOf(event)?.startPage(page));
    ipcMain.on(CHANNELS.message, (event, page, message) => this.#senderOf(event)?.receive(page, message));
    app.on('before-quit', () => (this.#isQuitting = true));
  }

  /** Each file goes to the window that has it, to an empty one or to a new one. Without files, some window is shown. */
  show(requests: readonly OpenRequest[]): void {
    if (requests.length === 0) ([...this.#all].at(-1) ?? this.#create()).bringToFront();
    const given = new Set<AppWindow>();
    for (const request of requests) {
      const windows = [...this.#all];
      const holder = windows.find(({ session }) => session.document?.path === request.path);
      const isEmpty = (window: AppWindow) => window.session.isVacant && !given.has(window);
      const window = holder ?? windows.find(isEmpty) ?? this.#create();
      if (!holder) window.session.requestOpen(request);
      given.add(window);
      window.bringToFront();
    }
  }

  #create(): AppWindow {
    const created = new AppWindow(this.#shell);
    this.#all.add(created);
    created.window.on('closed', () => {
      this.#all.delete(created);
      if (this.#all.size > 0) return;
      // Holding a window open for its question cancelled the quit, so it is taken up again here.
      if (this.#isQuitting || process.platform !== 'darwin') app.quit();
      else this.#showBareMenus();
    });
    return created;
  }

  #showBareMenus(): void {
    showMenus(undefined, { choose() {}, newWindow: this.#shell.newWindow });
  }

  #senderOf(event: IpcMainEvent): AppWindow | undefined {
    return isFromPage(event) ? [...this.#all].find(({ window }) => window.webContents === event.sender) : undefined;
  }
}
