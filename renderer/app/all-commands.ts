import type { Command } from '../commands/command.ts';
import { fileCommands } from '../files/commands.ts';
import { repairAllCommand } from '../problems/commands.ts';
import { queryCommands } from '../query/commands.ts';
import { regionCommands } from '../regions/commands.ts';
import { pairCommands } from '../relations/commands.ts';
import { canvasCommands } from '../tools/commands.ts';
import { tracingCommands } from '../tracing/commands.tsx';
import { appCommands } from './commands.ts';

/** Where two enabled commands share a shortcut, the earlier one runs. */
export function allCommands(): Command[] {
  return [
    ...fileCommands(),
    ...canvasCommands,
    ...tracingCommands,
    ...pairCommands,
    ...queryCommands,
    ...regionCommands,
    repairAllCommand,
    ...appCommands,
  ];
}
