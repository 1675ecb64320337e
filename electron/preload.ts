import { contextBridge, ipcRenderer, webUtils } from 'electron';
import type { Bridge } from '../host/protocol.ts';
import { CHANNELS } from './channels.ts';

const page = Math.random().toString(36).slice(2);

const bridge: Bridge = {
  listen(listener) {
    // The event stays here: it would hand the page all of ipcRenderer.
    ipcRenderer.on(CHANNELS.message, (_event, addressee: string, message: Uint8Array) => {
      if (addressee === page) listener(message);
    });
    ipcRenderer.send(CHANNELS.hello, page);
  },
  send: (message) => ipcRenderer.send(CHANNELS.message, page, message),
  pathOf: (file) => webUtils.getPathForFile(file),
};

contextBridge.exposeInMainWorld('cardirect', bridge);
