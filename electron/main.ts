import { app, dialog } from 'electron';
import { messageOf } from '../core/errors.ts';
import { ChosenAccess } from '../host/files/access.ts';
import { removeUnfinishedFiles } from '../host/files/atomic-file.ts';
import { findInstallation, stateFolder } from '../host/installation.ts';
import { launchRequests } from '../host/launch.ts';
import { Workspace } from '../host/workspace.ts';
import { confine, registerScheme, servePage } from './security.ts';
import { Windows } from './windows.ts';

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

/** Switches may stand before the app's own folder, which the bare Electron binary takes as its first file. */
function requestsOf({ argv, folder }: Launch) {
  return launchRequests(argv.slice(1), folder).slice(process.defaultApp ? 1 : 0);
}

interface Launch {
  readonly argv: readonly string[];
  readonly folder: string;
}

function start(launch: Launch): void {
  registerScheme();
  const atLaunch = requestsOf(launch);
  let windows: Windows | undefined;
  const show = (requests: typeof atLaunch) => (windows ? windows.show(requests) : atLaunch.push(...requests));

  // macOS reports a double-clicked file in this event, which may come before the app is ready.
  app.on('open-file', (event, path) => {
    event.preventDefault();
    show([{ path }]);
  });
  app.on('second-instance', (_event, _argv, _folder, other) => show(requestsOf(other as Launch)));
  app.on('activate', (_event, hasVisibleWindows) => hasVisibleWindows || show([]));
  app.on('web-contents-created', (_event, contents) => confine(contents));
  // Without a listener Electron would quit here, also on macOS. `Windows` decides that.
  app.on('window-all-closed', () => {});
  app.on('will-quit', removeUnfinishedFiles);
  createWindows()
    .then((created) => (windows = created).show(atLaunch))
    .catch(failToStart);
}

// The arguments go along as data, because Chromium reorders those that it reports for a second instance.
const launch: Launch = { argv: process.argv, folder: process.cwd() };
if (app.requestSingleInstanceLock(launch)) start(launch);
else app.quit();
