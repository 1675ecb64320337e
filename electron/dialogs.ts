import { dirname, resolve } from 'node:path';
import { type BrowserWindow, dialog } from 'electron';
import { messageOf } from '../core/errors.ts';
import type { DocumentState, FileChoice } from '../host/contract.ts';
import { toFailure } from '../host/failure.ts';
import type { ChosenAccess } from '../host/files/access.ts';
import type { Session } from '../host/session.ts';
import type { Workspace } from '../host/workspace.ts';

/** The system's dialogs for one window. */
export class Dialogs {
  /** A file dialog has the keyboard, not the page. */
  isChoosingFile = false;

  constructor(
    private readonly window: BrowserWindow,
    private readonly workspace: Workspace,
    private readonly access: ChosenAccess,
  ) {}

  async chooseFile(choice: FileChoice): Promise<string | null> {
    this.isChoosingFile = true;
    const path = await this.#showFileDialog(choice).finally(() => (this.isChoosingFile = false));
    if (!path) return null;
    if (choice.mode === 'save') this.access.allowWrite(resolve(path));
    this.workspace.lastFolder = dirname(path);
    void this.workspace.settings.setFolder(dirname(path));
    return path;
  }

  /** Whether the window may close. The host holds the document, so this works even when the page hangs. */
  async confirmClose(session: Session): Promise<boolean> {
    const { document } = session;
    if (!document?.dirty) return true;
    const buttons = ['Save', "Don't save", 'Cancel'] as const;
    const detail = "Your changes will be lost if you don't save them.";
    const answer = await this.#ask(`Save the changes to ${document.name}?`, detail, buttons);
    if (answer !== 'Save') return answer === "Don't save";
    try {
      return await this.#save(session, document);
    } catch (error) {
      await dialog.showMessageBox(this.window, { type: 'error', message: 'Not saved', detail: messageOf(error) });
      return false;
    }
  }

  async confirmReload(): Promise<boolean> {
    const detail = 'Your document is safe, and comes back with a reload.';
    return (await this.#ask('The window keeps stopping.', detail, ['Reload', 'Close'])) === 'Reload';
  }

  async #save(session: Session, { savePath, suggestedPath }: DocumentState): Promise<boolean> {
    const filters = [{ name: 'CARDIRECT XML', extensions: ['xml', 'cardirect'] }];
    const saveAs = () => this.chooseFile({ mode: 'save', title: 'Save as', defaultPath: suggestedPath, filters });
    const save = async (path: string | null, overwrite = false) =>
      path !== null && Boolean(await session.call('save', { path, overwrite }));
    try {
      return await save(savePath ?? (await saveAs()));
    } catch (error) {
      const { code, message } = toFailure(error);
      if (code !== 'changed-on-disk') throw error;
      const answer = await this.#ask('The file has changed.', message, ['Save as…', 'Overwrite', 'Cancel']);
      return answer !== 'Cancel' && save(answer === 'Overwrite' ? savePath : await saveAs(), true);
    }
  }

  /** The first button is the default, and the last is what Escape means. */
  async #ask<Button extends string>(message: string, detail: string, buttons: readonly Button[]): Promise<Button> {
    const keys = { defaultId: 0, cancelId: buttons.length - 1 };
    const options = { type: 'warning' as const, message, detail, buttons: [...buttons], noLink: true, ...keys };
    return buttons[(await dialog.showMessageBox(this.window, options)).response];
  }

  async #showFileDialog({ mode, title, defaultPath = '', filters = [] }: FileChoice): Promise<string | undefined> {
    const options = {
      title,
      // Electron would otherwise start in Downloads every time.
      defaultPath: resolve(this.workspace.lastFolder, defaultPath),
      filters: filters.map(({ name, extensions }) => ({
        name,
        extensions: extensions.length ? [...extensions] : ['*'],
      })),
    };
    if (mode === 'open') {
      const { canceled, filePaths } = await dialog.showOpenDialog(this.window, {
        ...options,
        properties: ['openFile'],
      });
      return canceled ? undefined : filePaths[0];
    }
    const properties = ['createDirectory' as const, 'showOverwriteConfirmation' as const];
    const { canceled, filePath } = await dialog.showSaveDialog(this.window, { ...options, properties });
    return canceled ? undefined : filePath;
  }
}
