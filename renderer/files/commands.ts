import { ChevronLeft, ChevronRight, FilePlus, FlipVertical2, FolderOpen, Image, Save } from 'lucide-react';
import type { FileEntry } from '../../host/contract.ts';
import type { Command } from '../commands/command.ts';
import { useFile } from '../store/file.ts';
import { host, hostInfo } from '../store/host.ts';
import { exportDocument } from './export.tsx';
import { chooseAndImport } from './import-regions.ts';
import { refreshLists } from './lists.ts';
import { locateImage } from './locate-image.ts';
import { chooseAndOpen, closeDocument, newDocument, openFile, openWithOptions } from './open.ts';
import { showRecoveries } from './Recoveries.tsx';
import { save, saveAs } from './save.ts';
import { canStep, stepImage } from './stepping.ts';
import { flipYAxis } from './y-axis.ts';

const inMenu = (group: string) => ({ menu: 'File', group, watch: [useFile] }) as const;
const opening = { ...inMenu('open'), global: true } as const;

export const newCommand: Command = {
  ...opening,
  id: 'file.new',
  label: 'New',
  icon: FilePlus,
  shortcuts: ['Mod+N'],
  run: newDocument,
};

export const openCommand: Command = {
  ...opening,
  id: 'file.open',
  label: 'Open file…',
  icon: FolderOpen,
  shortcuts: ['Mod+O'],
  run: () => chooseAndOpen('file'),
};

export const openImageCommand: Command = {
  ...opening,
  id: 'file.openImage',
  label: 'Open image…',
  icon: Image,
  shortcuts: ['Mod+I'],
  run: () => chooseAndOpen('image'),
};

export const saveCommand: Command = {
  ...inMenu('save'),
  id: 'file.save',
  label: 'Save',
  icon: Save,
  shortcuts: ['Mod+S'],
  run: save,
};

export const reopenCommand: Command = {
  ...inMenu('source'),
  id: 'file.reopen',
  label: 'Reopen with options…',
  enabled: () => Boolean(useFile.getState().state?.format),
  run() {
    const { request, state } = useFile.getState();
    return state?.path && openWithOptions(request?.path === state.path ? request : { path: state.path });
  },
};

export const locateImageCommand: Command = {
  ...inMenu('source'),
  id: 'file.locateImage',
  label: 'Locate image…',
  run: locateImage,
};

export const stepCommands: Command[] = [
  {
    ...inMenu('folder'),
    id: 'file.previousImage',
    label: 'Previous image',
    icon: ChevronLeft,
    shortcuts: ['PageUp'],
    enabled: canStep,
    run: () => stepImage(-1),
  },
  {
    ...inMenu('folder'),
    id: 'file.nextImage',
    label: 'Next image',
    icon: ChevronRight,
    shortcuts: ['PageDown'],
    enabled: canStep,
    run: () => stepImage(1),
  },
];

function openers(submenu: string, files: readonly FileEntry[]): Command[] {
  return files.map(({ name, path }) => ({
    ...opening,
    id: `${submenu} ${path}`,
    label: name,
    submenu,
    run: () => openFile({ path }),
  }));
}

export function fileCommands(): Command[] {
  const { recent } = useFile.getState();
  return [
    // A browser keeps Ctrl+N for itself.
    hostInfo().kind === 'served' ? { ...newCommand, shortcuts: undefined } : newCommand,
    openCommand,
    openImageCommand,
    { ...opening, id: 'file.openMask', label: 'Open PNG mask…', run: () => chooseAndOpen('mask') },
    ...openers('Open recent', recent),
    {
      ...opening,
      id: 'file.clearRecent',
      label: 'Clear the list',
      submenu: 'Open recent',
      group: recent.length > 0 ? 'clear' : 'open',
      enabled: () => recent.length > 0,
      run: () => host().clearRecent().then(refreshLists),
    },
    ...openers('Open example', hostInfo().examples),
    { ...opening, id: 'file.recover', label: 'Recover unsaved work…', run: showRecoveries },
    saveCommand,
    { ...inMenu('save'), id: 'file.saveAs', label: 'Save as…', shortcuts: ['Mod+Shift+S'], run: saveAs },
    { ...inMenu('source'), id: 'file.import', label: 'Add regions from a file…', run: chooseAndImport },
    reopenCommand,
    locateImageCommand,
    { ...inMenu('export'), id: 'file.export', label: 'Export regions…', shortcuts: ['Mod+E'], run: exportDocument },
    ...stepCommands,
    { ...inMenu('close'), id: 'file.close', label: 'Close document', run: closeDocument },
    { id: 'edit.flipYAxis', label: 'Flip y axis', menu: 'Edit', group: 'close', icon: FlipVertical2, run: flipYAxis },
  ];
}
