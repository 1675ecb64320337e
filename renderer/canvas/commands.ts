import { Focus, Scan, ZoomIn, ZoomOut } from 'lucide-react';
import type { Command } from '../commands/command.ts';
import { exportPng, exportSvg } from '../export/export-view.ts';
import { useSelection } from '../store/selection.ts';
import { zoomTo } from '../store/view.ts';
import { useDisplay } from './display.ts';
import { zoomBy, zoomToFit } from './navigation.ts';

export type Entry = Omit<Command, 'menu' | 'group'>;

export const inMenu = (menu: Command['menu'], group: string, entries: readonly Entry[]): Command[] =>
  entries.map((entry) => ({ ...entry, menu, group }));

export const fitCommand: Command = {
  id: 'view.fit',
  label: 'Zoom to fit',
  menu: 'View',
  group: 'zoom',
  icon: Scan,
  shortcuts: ['0', 'Mod+0'],
  run: zoomToFit,
};

const zoomCommands = inMenu('View', 'zoom', [
  {
    id: 'view.zoomIn',
    label: 'Zoom in',
    icon: ZoomIn,
    shortcuts: ['+', '=', 'Mod+=', 'Mod++'],
    run: () => zoomBy(1.5),
  },
  { id: 'view.zoomOut', label: 'Zoom out', icon: ZoomOut, shortcuts: ['-', 'Mod+-'], run: () => zoomBy(1 / 1.5) },
  { ...fitCommand, contextual: true },
  {
    id: 'view.zoomToSelection',
    label: 'Zoom to selection',
    icon: Focus,
    shortcuts: ['Z'],
    contextual: true,
    enabled: () => useSelection.getState().selected.size > 0,
    run: () => zoomTo({ kind: 'regions', ids: [...useSelection.getState().selected] }),
  },
]);

function display(name: 'names' | 'filled') {
  const checked = () => useDisplay.getState()[name];
  return { id: `view.${name}`, checked, watch: [useDisplay], run: () => useDisplay.setState({ [name]: !checked() }) };
}

export const viewCommands: readonly Command[] = [
  ...zoomCommands,
  ...inMenu('View', 'display', [
    { ...display('names'), label: 'Show names', shortcuts: ['N'] },
    { ...display('filled'), label: 'Fill regions', shortcuts: ['Shift+F'] },
  ]),
  ...inMenu('File', 'export', [
    { id: 'file.exportPng', label: 'Export view as PNG…', run: exportPng },
    { id: 'file.exportSvg', label: 'Export view as SVG…', run: exportSvg },
  ]),
];
