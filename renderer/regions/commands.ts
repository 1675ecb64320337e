import { Eye, EyeOff, Lock, LockOpen, Palette, Search, TextCursorInput, Trash2 } from 'lucide-react';
import type { Command } from '../commands/command.ts';
import { currentConfiguration } from '../store/document.ts';
import { highlight, select, selectedRegions, useSelection } from '../store/selection.ts';
import { focusField } from '../ui/focus.ts';
import { deleteRegions, setHidden, setLocked } from './actions.ts';
import { colorBy } from './color-by.tsx';

export const SEARCH_FIELD = 'region-search';
export const NAME_FIELD = 'region-name';

const selectionSize = () => useSelection.getState().selected.size;
const allRegions = () => currentConfiguration().regions;

export const showAllCommand: Command = {
  id: 'region.showAll',
  label: 'Show all regions',
  menu: 'Region',
  group: 'state',
  icon: Eye,
  shortcuts: ['Alt+H'],
  enabled: () => allRegions().some((region) => region.hidden),
  run: () =>
    setHidden(
      allRegions().filter((region) => region.hidden),
      false,
    ),
};

export const deleteCommand: Command = {
  id: 'region.delete',
  label: 'Delete',
  menu: 'Edit',
  group: 'delete',
  icon: Trash2,
  shortcuts: ['Delete', 'Backspace'],
  contextual: true,
  enabled: () => selectionSize() > 0,
  run: () => deleteRegions(selectedRegions()),
};

export const regionCommands: Command[] = [
  {
    id: 'region.rename',
    label: 'Rename',
    menu: 'Region',
    group: 'state',
    icon: TextCursorInput,
    shortcuts: ['F2'],
    contextual: true,
    enabled: () => selectionSize() === 1,
    run: () => focusField(NAME_FIELD),
  },
  {
    id: 'region.colorBy',
    label: 'Colour by…',
    menu: 'Region',
    group: 'state',
    icon: Palette,
    enabled: () => allRegions().length > 1,
    run: colorBy,
  },
  {
    id: 'region.hide',
    label: 'Hide or show',
    menu: 'Region',
    group: 'state',
    icon: EyeOff,
    shortcuts: ['Shift+H'],
    contextual: true,
    enabled: () => selectionSize() > 0,
    run: () =>
      setHidden(
        selectedRegions(),
        selectedRegions().some((region) => !region.hidden),
      ),
  },
  {
    id: 'region.lock',
    label: 'Lock or unlock',
    menu: 'Region',
    group: 'state',
    icon: Lock,
    shortcuts: ['Shift+L'],
    contextual: true,
    enabled: () => selectionSize() > 0,
    run: () =>
      setLocked(
        selectedRegions(),
        selectedRegions().some((region) => !region.locked),
      ),
  },
  showAllCommand,
  {
    id: 'region.unlockAll',
    label: 'Unlock all regions',
    menu: 'Region',
    group: 'state',
    icon: LockOpen,
    enabled: () => allRegions().some((region) => region.locked),
    run: () =>
      setLocked(
        allRegions().filter((region) => region.locked),
        false,
      ),
  },
  deleteCommand,
  {
    id: 'edit.selectAll',
    label: 'Select all',
    menu: 'Edit',
    group: 'selection',
    shortcuts: ['Mod+A'],
    contextual: true,
    enabled: () => allRegions().length > 0,
    run: () => select(allRegions().flatMap((region) => (region.hidden ? [] : region.id))),
  },
  {
    id: 'edit.selectNone',
    label: 'Select none',
    menu: 'Edit',
    group: 'selection',
    shortcuts: ['Escape'],
    enabled: () => selectionSize() > 0 || useSelection.getState().highlighted.size > 0,
    run() {
      select([]);
      highlight([]);
    },
  },
  {
    id: 'edit.find',
    label: 'Find region',
    menu: 'Edit',
    group: 'selection',
    icon: Search,
    shortcuts: ['Mod+F'],
    run: () => focusField(SEARCH_FIELD),
  },
];
