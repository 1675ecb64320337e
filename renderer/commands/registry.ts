import { create } from 'zustand';
import type { Command } from './command.ts';

/** Every command of the window. The list changes with the recent files. */
export const useCommands = create<{ readonly commands: readonly Command[] }>(() => ({ commands: [] }));

export function findCommand(id: string): Command | undefined {
  return useCommands.getState().commands.find((command) => command.id === id);
}
