import { app, dialog } from 'electron';
import { messageOf } from '../core/errors.ts';
import { ChosenAccess } from '../host/files/access.ts';
import { removeUnfinishedFiles } from '../host/files/atomic-file.ts';
import { findInstallation, stateFolder } from '../host/installation.ts';
import { launchRequests } from '../host/launch.ts';
import { Workspace } from '../host/workspace.ts';
import { confine, registerScheme, servePage } from './security.ts';
import { Windows } from './windows.ts';

/** As in electron-builder.yml. */
const APP_ID = 'app.cardirect.desktop';

async function createWindows(): Promise<Windows> {
  await app.whenReady();
  const installation = findInstallation(app.getAppPath());
  servePage(installation.page);
  const access = new ChosenAccess();
  const startFolder = app.getPath('home');
  const workspace = await Workspace.create({
    installation,
    stateFolder: stateFolder(),
    startFolder,
    access: () => access,
  });
  await workspace.resumeLastFolder();
  return new Windows(workspace, access);
}

function failToStart(error: unknown): void {
  dialog.showErrorBox('CARDIRECT could not start', messageOf(error));
  app.exit(1);
}

/**
 * Chromium moves a second instance's switches to the front, which does no harm since each holds its own value. The
 * bare Electron binary takes the app's own folder as its first file.
 */
function requestsOf(argv: readonly string[], workingFolder: string) {
  return launchRequests(argv.slice(1), workingFolder).slice(process.defaultApp ? 1 : 0);
}

function start(): void {
  registerScheme();
  // The taskbar joins a window to the installer's shortcut by this id.
  if (process.platform === 'win32' && app.isPackaged) app.setAppUserModelId(APP_ID);
  const atLaunch = requestsOf(process.argv, process.cwd());
  let windows: Windows | undefined;
  const show = (requests: typeof atLaunch) => (windows ? windows.show(requests) : atLaunch.push(...requests));

  // macOS reports a double-clicked file in this event, which may come before the app is ready.
  app.on('open-file', (event, path) => {
    event.preventDefault();
    show([{ path }]);
  });
  app.on('second-instance', (_event, argv, workingFolder) => show(requestsOf(argv, workingFolder)));
  app.on('activate', (_event, hasVisibleWindows) => hasVisibleWindows || show([]));
  app.on('web-contents-created', (_event, contents) => confine(contents));
  // Without a listener Electron would quit here, also on macOS. `Windows` decides that.
  app.on('window-all-closed', () => {});
  app.on('will-quit', removeUnfinishedFiles);
  createWindows()
    .then((created) => (windows = created).show(atLaunch))
    .catch(failToStart);
}

// Without additional data: in some releases it arrives as null, or makes the second instance kill the first.
if (app.requestSingleInstanceLock()) start();
else app.quit();
