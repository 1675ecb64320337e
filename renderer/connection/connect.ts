import type { CallOptions, Calls, Host, Methods, ProgressOf, RequestOf } from '../../host/contract.ts';
import type { Bridge } from '../../host/protocol.ts';
import { Client } from './client.ts';
import { connectOverSocket } from './socket.ts';
import { copyDropped, writeFile } from './transfer.ts';

declare global {
  interface Window {
    readonly cardirect?: Bridge;
  }
}

/** The host of this page: Electron's main process if the preload bridge is there, otherwise the server. Call it once. */
export function connect(): Host {
  const client = new Client();
  const bridge = window.cardirect;
  if (bridge) {
    bridge.listen((message) => client.receive(message));
    client.connect(bridge.send);
  } else {
    connectOverSocket(client);
    askBeforeLeavingUnsaved(client);
  }
  return {
    ...callsOf(client),
    on: (event, listener) => client.on(event, listener),
    writeFile: (path, content, options) => writeFile(client, path, content, options),
    pathsOf(files) {
      const drop = crypto.randomUUID();
      return Promise.all(files.map((file) => bridge?.pathOf(file) || copyDropped(client, drop, file)));
    },
  };
}

/** Electron's main process asks for itself. */
function askBeforeLeavingUnsaved(client: Client): void {
  let dirty = false;
  client.on('document', (state) => (dirty = state?.dirty ?? false));
  window.addEventListener('beforeunload', (event) => {
    if (dirty || client.isWaitingFor('edit')) event.preventDefault();
  });
}

function callsOf(client: Client): Calls<keyof Methods> {
  const to =
    <M extends keyof Methods>(method: M) =>
    (request: RequestOf<M>, options?: CallOptions<ProgressOf<M>>) =>
      client.call(method, request, options);
  return {
    start: to('start'),
    setPreference: to('setPreference'),
    open: to('open'),
    create: to('create'),
    close: to('close'),
    importFile: to('importFile'),
    edit: to('edit'),
    resync: to('resync'),
    save: to('save'),
    exportDocument: to('exportDocument'),
    listRecoveries: to('listRecoveries'),
    recover: to('recover'),
    discardRecovery: to('discardRecovery'),
    listRecent: to('listRecent'),
    clearRecent: to('clearRecent'),
    readImage: to('readImage'),
    listFolderImages: to('listFolderImages'),
    listFolder: to('listFolder'),
    createFolder: to('createFolder'),
    chooseFile: to('chooseFile'),
    runQuery: to('runQuery'),
    queryRows: to('queryRows'),
    queryMatches: to('queryMatches'),
    exportQuery: to('exportQuery'),
    readQuery: to('readQuery'),
    setMenu: to('setMenu'),
    setTheme: to('setTheme'),
  };
}
