import { CommanderError } from 'commander';
import { toFailure } from '../host/failure.ts';
import { removeUnfinishedFiles } from '../host/files/atomic-file.ts';
import { adviceOn, say, UsageError } from './messages.ts';
import { createProgram } from './program.ts';

const BAD_INPUT = 1;
const WRONG_CALL = 2;

function exitStatusAfter(error: unknown): number {
  // Commander has already printed its own complaint, or the help that was asked for.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : WRONG_CALL;
  say(`error: ${error instanceof UsageError ? error.message : toFailure(error).message}`);
  adviceOn(error).forEach(say);
  return error instanceof UsageError ? WRONG_CALL : BAD_INPUT;
}

process.on('exit', removeUnfinishedFiles);
process.on('uncaughtException', (error) => process.exit(exitStatusAfter(error)));

createProgram()
  .parseAsync()
  .catch((error) => (process.exitCode = exitStatusAfter(error)));
