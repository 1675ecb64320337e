import { Fragment } from 'react';
import { fitCommand } from '../canvas/commands.ts';
import type { Command } from '../commands/command.ts';
import { CommandButton } from '../ui/Button.tsx';
import { snapCommand, toolCommands, sharedVerticesCommand } from './commands.ts';
import './tools.css';

const buttons = (commands: readonly Command[], className?: string) =>
  commands.map((command) => <CommandButton key={command.id} command={command} side="right" className={className} />);

export function Toolbar() {
  return (
    <div className="toolbar" role="group" aria-label="Tools">
      {toolCommands.map((group) => (
        <Fragment key={group[0].id}>
          {buttons(group, 'toolbar-tool')}
          <hr />
        </Fragment>
      ))}
      {buttons([snapCommand, sharedVerticesCommand])}
      <span className="spacer" />
      {buttons([fitCommand])}
    </div>
  );
}
