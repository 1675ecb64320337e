/** What each method of the contract does, given a request that has been checked. */
import { mkdir, rm } from 'node:fs/promises';
import { dirname, join, sep } from 'node:path';
import { createConfiguration } from '../core/document/configuration.ts';
import { InputError } from '../core/errors.ts';
import { WRITABLE_FORMATS } from '../core/formats/table.ts';
import { readStoredQuery } from '../core/query/stored-query.ts';
import type { FileChoice, Menu, Method, OpenRequest, ProgressOf, RequestOf, ResultOf, Theme } from './contract.ts';
import { findImage, readImage } from './document/image-files.ts';
import { loadDocument, loadFile } from './document/load.ts';
import { UNTITLED } from './document/origin.ts';
import { isQueryFile } from './document/query-files.ts';
import { fileError, Refusal } from './failure.ts';
import { listFolder, listImages } from './files/folders.ts';
import { readFileBytes } from './files/read-file.ts';
import type { Job } from './queries/queries.ts';
import { replayJournal } from './recovery/journal-format.ts';
import { journalPath, listRecoveries } from './recovery/journal.ts';
import type { WindowState } from './window-state.ts';
import type { Workspace } from './workspace.ts';

/** The native side of a window. The served app has none. */
export interface Desktop {
  chooseFile(choice: FileChoice): Promise<string | null>;
  setMenu(menus: readonly Menu[]): void;
  setTheme(theme: Theme): void;
}

export interface Context {
  readonly workspace: Workspace;
  readonly window: WindowState;
  readonly desktop: Desktop | undefined;
  /** The file that is waiting for the page to start. */
  takeLaunchFile(): OpenRequest | null;
}

export type Handlers = {
  readonly [M in Method]: (request: RequestOf<M>, job: Job<ProgressOf<M>>) => ResultOf<M> | Promise<ResultOf<M>>;
};

export function handlersFor(context: Context): Handlers {
  return {
    ...appHandlers(context),
    ...documentHandlers(context),
    ...recoveryHandlers(context),
    ...fileHandlers(context),
    ...queryHandlers(context),
  };
}

function appHandlers({ workspace, window, desktop, takeLaunchFile }: Context) {
  const { settings, installation } = workspace;
  return {
    async start() {
      // A page that starts takes the host's copy, so the two are in step whatever went before.
      window.setMissedAnEdit(false);
      const kind = desktop ? 'electron' : 'served';
      return {
        info: { kind, version: installation.version, separator: sep, examples: await workspace.listExamples() },
        preferences: (await settings.read()).preferences,
        document: window.copy?.describe() ?? null,
        open: takeLaunchFile(),
      };
    },
    setPreference: ({ name, value }) => settings.setPreference(name, value),
    listRecent: () => workspace.listRecent(),
    clearRecent: () => settings.clearRecent(),
    setMenu: ({ menus }) => desktop?.setMenu(menus),
    setTheme: ({ theme }) => desktop?.setTheme(theme),
  } satisfies Partial<Handlers>;
}

function documentHandlers({ workspace, window }: Context) {
  const { access } = workspace;
  return {
    async open({ discard, ...request }) {
      const opened = await window.open(await loadFile(request, workspace), { discard });
      await workspace.remember(opened.state.path ?? request.path);
      return opened;
    },
    create: ({ discard }) =>
      window.open({ configuration: createConfiguration(), warnings: [], lines: [], origin: UNTITLED }, { discard }),
    close: ({ discard }) => window.close(discard),
    async importFile(request) {
      const { configuration, warnings, lines, encoding } = await loadDocument(request, workspace);
      return { configuration, warnings, lines, encoding };
    },
    async edit({ edit }) {
      await window.edit(edit);
      return window.current().state;
    },
    async resync({ configuration }) {
      await window.resync(configuration);
      return window.current().state;
    },
    async save(request) {
      const copy = window.current();
      const { savePath } = copy.state;
      // Whoever may open a file may save it, but a link can have been turned elsewhere since.
      if (request.path !== undefined && request.path !== savePath) await access.checkWrite(request.path);
      else if (savePath !== null) await access.checkRead(savePath);
      const written = await copy.save(request);
      await workspace.remember(written.path);
      return { ...written, state: copy.state };
    },
    async exportDocument({ path, format, relations }) {
      const writable = WRITABLE_FORMATS.find((id) => id === format);
      if (!writable) throw new InputError(`"${format}" cannot be written. Choose ${WRITABLE_FORMATS.join(', ')}.`);
      await access.checkWrite(path);
      return window.current().export(path, writable, { relations });
    },
  } satisfies Partial<Handlers>;
}

function recoveryHandlers({ workspace: { stateFolder }, window }: Context) {
  async function offeredJournal(id: string): Promise<string> {
    if ((await listRecoveries(stateFolder)).some((recovery) => recovery.id === id)) return journalPath(stateFolder, id);
    throw new Refusal('not-found', 'This work has already been recovered or discarded in another window.');
  }
  return {
    listRecoveries: () => listRecoveries(stateFolder),
    async recover({ id, discard }) {
      const path = await offeredJournal(id);
      const opened = await window.open({ ...(await replayJournal(path)), lines: [] }, { isSaved: false, discard });
      // The old journal goes only once the new one is safe.
      if (opened.state.journalProblem === null) await rm(path, { force: true });
      return opened;
    },
    discardRecovery: async ({ id }) => rm(await offeredJournal(id), { force: true }),
  } satisfies Partial<Handlers>;
}

function fileHandlers({ workspace, window, desktop }: Context) {
  const { access } = workspace;
  const makeFolder = (path: string, options?: { recursive: boolean; mode: number }) =>
    mkdir(path, options).catch((error) => Promise.reject(fileError(error, 'written', path)));
  return {
    readImage: ({ file }) => readImage(file, window.copy?.linkFolder ?? null, access),
    async listFolderImages() {
      const { copy } = window;
      const link = copy?.configuration.image.file;
      const image = link && (await findImage(link, copy.linkFolder, access));
      const images = image ? await listImages(dirname(image), access) : [];
      return { images, position: images.findIndex(({ path }) => path === image) };
    },
    async listFolder({ path = workspace.lastFolder }) {
      if (desktop) throw new Refusal('forbidden', "The desktop app browses with the system's dialogs.");
      return listFolder(path, access);
    },
    async createFolder({ path }) {
      await access.checkWrite(path);
      await makeFolder(path);
    },
    chooseFile(choice) {
      if (!desktop) throw new Refusal('forbidden', "The served app cannot show the system's dialogs.");
      return desktop.chooseFile(choice);
    },
    async beginWrite({ path }) {
      await access.checkWrite(path);
      return { transfer: await window.transfers.begin(path) };
    },
    async beginDrop({ drop, name }) {
      const path = join(workspace.ownFolders[0], drop, name);
      await makeFolder(dirname(path), { recursive: true, mode: 0o700 });
      return { transfer: await window.transfers.begin(path), path };
    },
    writeChunk: ({ transfer, bytes }) => window.transfers.write(transfer, bytes),
    endWrite: ({ transfer, keep }) => window.transfers.end(transfer, keep),
  } satisfies Partial<Handlers>;
}

function queryHandlers({ workspace: { access }, window }: Context) {
  const { queries } = window;
  return {
    runQuery: ({ text, limit }, job) => queries.run(window.current().configuration, text, limit, job),
    queryRows: ({ run, start, count }) => queries.rows(run, start, count),
    queryMatches: ({ run }) => queries.matches(run),
    async exportQuery({ text, path }, job) {
      await access.checkWrite(path);
      return queries.export(window.current().configuration, text, path, job);
    },
    async readQuery({ path, alone }) {
      await access.checkRead(path);
      if (alone && !(await isQueryFile(path))) throw new InputError('This is not a query file.', { file: path });
      return readStoredQuery(await readFileBytes(path), path);
    },
  } satisfies Partial<Handlers>;
}
