import type { LucideIcon } from 'lucide-react';
import { useCallback, useSyncExternalStore } from 'react';
import { hasDocument, useDocument } from '../store/document.ts';
import { attempt } from '../store/notifications.ts';
import { useSelection } from '../store/selection.ts';
import { useView } from '../store/view.ts';

export const MENUS = ['File', 'Edit', 'Region', 'Tools', 'Relations', 'View', 'Help'] as const;

interface Store {
  subscribe(listener: () => void): () => void;
}

/** Defined once; feeds the menus, the shortcuts, the palette, the shortcut sheet and buttons. */
export interface Command {
  /** Such as `file.save`. */
  readonly id: string;
  /** In sentence case, ending in … when it asks for more. */
  readonly label: string;
  readonly menu: (typeof MENUS)[number];
  /** Commands of one group stay together in their menu, between separators. */
  readonly group: string;
  readonly submenu?: string;
  /** Left out of the menus, as nudging is. */
  readonly unlisted?: boolean;
  /** Also in the context menu of the map and the region list, while it is enabled. */
  readonly contextual?: boolean;
  readonly icon?: LucideIcon;
  /** Such as `P`, `Mod+Shift+Z`, `Delete` or `Shift+ArrowLeft`. Mod is Ctrl, or ⌘ on a Mac. The first is shown. */
  readonly shortcuts?: readonly string[];
  /** Works on the start screen too. Other commands need an open document. */
  readonly global?: boolean;
  readonly enabled?: () => boolean;
  readonly checked?: () => boolean;
  /** Stores that `enabled` and `checked` read, besides the document, the selection and the view. */
  readonly watch?: readonly Store[];
  /** May throw or reject: the message is shown. */
  readonly run: () => unknown;
}

export function isEnabled(command: Command): boolean {
  return (command.global || hasDocument()) && (command.enabled?.() ?? true);
}

export function runCommand(command: Command): void {
  if (isEnabled(command)) void attempt(command.run);
}

/** Calls back whenever one of these commands may have become enabled, disabled, checked or unchecked. */
export function watchCommands(commands: readonly Command[], listener: () => void): () => void {
  const stores = new Set<Store>([useDocument, useSelection, useView, ...commands.flatMap(({ watch }) => watch ?? [])]);
  const stops = [...stores].map((store) => store.subscribe(listener));
  return () => stops.forEach((stop) => stop());
}

export function useCommandState(command: Command): { enabled: boolean; checked: boolean | undefined } {
  const subscribe = useCallback((listener: () => void) => watchCommands([command], listener), [command]);
  return {
    enabled: useSyncExternalStore(subscribe, () => isEnabled(command)),
    checked: useSyncExternalStore(subscribe, () => command.checked?.()),
  };
}
